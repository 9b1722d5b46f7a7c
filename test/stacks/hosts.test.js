// What is particular to one host, and the recipes of "Where it runs".

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { linesOf, range, recordsOf, run } from "../support/process.js";
import { brief, PRELOAD, project as scratchProject } from "../support/project.js";
import { BUNDLERS } from "./bundlers.js";
import { onTerminal, runPm2 } from "./hosts.js";
import { installed, project } from "./support.js";

describe("pm2", () => {
  const cwd = project("pm2");

  test("has every line in its file when flush() is true", async () => {
    const [app] = createRequire(import.meta.url)(join(cwd, "ecosystem.config.cjs")).apps;
    const { code, stderr } = await runPm2({ cwd, app });
    expect(code).toBe(0);
    expect(recordsOf(stderr)).toMatchObject(range(20).map((line) => ({ line, password: "[Redacted]" })));
  });
});

describe("worker threads", () => {
  const cwd = project("threads");

  test("each write their own records", async () => {
    const { stderr } = await run(process.execPath, ["main.js"], { cwd });
    expect(recordsOf(stderr).map(({ thread }) => thread)).toEqual(["main", "resizer"]);
  });

  test("do not tear each other's long lines", async () => {
    const source = `const { isMainThread, Worker } = require("node:worker_threads");
      if (isMainThread) for (let count = 0; count < 3; count++) new Worker(__filename);
      for (let line = 0; line < 20; line++) console.log("x ".repeat(50_000));`;
    const { stderr } = await run(process.execPath, [...PRELOAD, "main.cjs"], {
      cwd: scratchProject({ "main.cjs": source }),
    });
    expect(recordsOf(stderr)).toHaveLength(80);
  });

  test("print for a person on a terminal", async () => {
    const source = `const { isMainThread, Worker } = require("node:worker_threads");
      if (isMainThread) new Worker(__filename); else console.log("from a thread");`;
    const { stdout } = await onTerminal({
      cwd: scratchProject({ "main.cjs": source }),
      flags: PRELOAD,
      env: { NO_COLOR: "1" },
    });
    expect(stdout).toMatch(/INFO +app +from a thread\n$/);
  });
});

test("on a terminal, blank lines scroll and bytesWritten grows, by which Vite decides to clear the screen", async () => {
  const source = `console.log("first"); console.log("\\n\\n");
    process.exitCode = process.stdout.bytesWritten + process.stderr.bytesWritten > 0 ? 0 : 9;`;
  const { code, stdout } = await onTerminal({ cwd: scratchProject({ "main.cjs": source }), flags: PRELOAD });
  expect(code).toBe(0);
  expect(stdout).toMatch(/first.*\n\n\n\n$/);
});

describe("a child that has the flag from NODE_OPTIONS", () => {
  async function runChild(command) {
    const cwd = scratchProject({
      "parent.cjs": `require("node:child_process").execSync(${JSON.stringify(command)}, { stdio: "inherit" });`,
      "server.cjs": 'console.log("listening");',
    });
    await run(process.execPath, ["parent.cjs"], { cwd, env: { NODE_OPTIONS: PRELOAD.join(" ") } });
    return recordsOf(readFileSync(join(cwd, "app.log"), "utf8")).map(brief);
  }

  test("logs when both of its streams go to one file", async () => {
    expect(await runChild("node server.cjs >> app.log 2>&1")).toEqual(["app info listening"]);
  });

  test("logs into a pipe when it is given the flag again", async () => {
    expect(await runChild("node -r logseam/register server.cjs 2>&1 | cat > app.log")).toEqual(["app info listening"]);
  });
});

describe("Vitest", () => {
  const cwd = project("vitest");
  mkdirSync(join(cwd, "node_modules/mailer"));
  writeFileSync(
    join(cwd, "node_modules/mailer/index.js"),
    `const winston = require("winston");
    const logger = winston.createLogger({ transports: [new winston.transports.Console()] });
    exports.send = (to) => logger.warn("bounced", { to });`,
  );
  writeFileSync(join(cwd, "node_modules/mailer/package.json"), '{ "name": "mailer", "main": "index.js" }');
  writeFileSync(join(cwd, "vitest.config.js"), "export default {};");

  async function vitest(...args) {
    const command = [installed("vitest/vitest.mjs"), "run", "--reporter=default", ...args];
    const { code, stdout, stderr } = await run(process.execPath, command, { cwd, env: { NO_COLOR: "1" } });
    expect(code, stdout + stderr).toBe(0);
    return linesOf(stdout + stderr);
  }

  test.each(["forks", "threads"])("with %s, a recorder hears a dependency's winston", async (pool) => {
    expect((await vitest("orders.spec.js", `--pool=${pool}`)).join("\n")).toMatch(/Tests +1 passed/);
  });

  test("names the test that logged, and --silent hides the record", async () => {
    const lines = await vitest("console.spec.js");
    const index = lines.findIndex((line) => line.includes('"msg":"paid","password":"[Redacted]"'));
    expect(lines[index - 1]).toContain("console.spec.js > checkout");
    expect((await vitest("console.spec.js", "--silent")).join("\n")).not.toContain("paid");
  });
});

describe("a browser's bundle", () => {
  const cwd = project("browser");

  test.each([
    ["browser", "globalThis.document = {}"],
    ["react-native", 'Object.defineProperty(globalThis, "navigator", { value: { product: "ReactNative" } })'],
  ])("under the condition %s, leaves the developer's console alone", async (condition, globals) => {
    const options = { platform: "browser", conditions: [condition] };
    const { file } = await BUNDLERS.esbuild({ cwd, entry: "page.js", format: "esm", options });
    const spy = `${globals};
      for (const name of ["debug", "info"]) console[name] = (...args) => console.log(JSON.stringify([name, ...args]));
      await import(${JSON.stringify(file)});`;
    const { stdout } = await run(process.execPath, ["--input-type=module", "-e", spy], { cwd });
    expect(stdout).not.toContain("tulip");
    expect(recordsOf(stdout)).toEqual([expect.arrayContaining(["debug"]), ["info", "%cWelcome", "font-weight: bold"]]);
  });
});
