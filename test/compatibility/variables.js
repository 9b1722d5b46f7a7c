// Prints, as JSON, what one program does under each variable, with the flag of the checkout in the working folder's parent.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const folder = mkdtempSync(join(tmpdir(), "logseam-"));
const levelFile = join(folder, "levels");
writeFileSync(levelFile, "shop=debug\n");

const PROGRAM = `const log = require("logseam").getLogger("shop"), http = require("node:http");
  const server = http.createServer((request, response) => {
    const { "x-request-id": id } = request.headers;
    if (request.url === "/inner") return response.end(id === "r1" ? "forwarded" : "alone");
    log.debug("checked");
    log.error("failed");
    http.get({ ...server.address(), host: "127.0.0.1", path: "/inner", agent: false }, (inner) => inner.pipe(response));
  }).listen(0, "127.0.0.1", () => {
    console.log("printed");
    process.stdout.write("written\\n");
    http.get({ ...server.address(), host: "127.0.0.1", headers: { "x-request-id": "r1" }, agent: false }, (response) =>
      response.on("data", (body) => log.warn(body + " " + response.headers["x-request-id"])).on("end", () => server.close()));
  });`;

const SHARED = {
  LEVEL: "warn,shop=debug",
  FORMAT: "logfmt",
  OUTPUT: "stdout",
  CAPTURE: "all",
  REQUESTS: "respond",
  DEBUG_ON_ERROR: "1",
};
const SETTINGS = {
  ...Object.fromEntries(
    Object.entries(SHARED).flatMap(([key, value]) => ["LOGSEAM_", "LOG_"].map((prefix) => [prefix + key, value])),
  ),
  LOGSEAM_FIELDS: "service=shop",
  LOGSEAM_FORWARD: "127.0.0.1",
  LOGSEAM_LEVEL_FILE: levelFile,
  DEBUG: "shop",
};

const steady = (text) => text.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, "TIME").split("\n");
const effects = {};
for (const [name, value] of Object.entries(SETTINGS)) {
  const options = { env: { [name]: value }, encoding: "utf8" };
  const { stdout, stderr } = spawnSync(process.execPath, ["--require", "logseam/register", "-e", PROGRAM], options);
  effects[name] = { stdout: steady(stdout), stderr: steady(stderr) };
}
rmSync(folder, { recursive: true });
console.log(JSON.stringify(effects, null, 2));
