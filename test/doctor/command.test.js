// The doctor runs a command as it is given, however that ends.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "../support/process.js";
import { PRELOAD, project } from "../support/project.js";
import { COMMAND, doctor, rowsOf, startDoctor } from "./support.js";

test.each([
  ["sets a status", "process.exitCode = 3;", [3, null], []],
  ["exits at once", "process.exit(4);", [4, null], []],
  ["crashes", 'throw new Error("jammed");', [1, null], ["process logseam 1"]],
  ["is killed", 'process.kill(process.pid, "SIGKILL");', [null, "SIGKILL"], []],
])("a program that %s", async (_name, end, ending, more) => {
  const cwd = project({ "main.cjs": `console.log("one"); console.log("two"); ${end}` });
  const { code, signal, report } = await doctor([...PRELOAD, "main.cjs"], { cwd });
  expect([code, signal]).toEqual(ending);
  expect(rowsOf(report)).toEqual(["app console 2", ...more]);
});

test.each(["SIGTERM", "SIGINT", "SIGHUP"])(
  "%s reaches the program, and ends the doctor as it ends that",
  async (sent) => {
    const cwd = project({ "main.cjs": 'console.log("ready"); setInterval(() => {}, 1000);' });
    const child = startDoctor([...PRELOAD, "main.cjs"], { cwd });
    child.stderr.once("data", () => child.kill(sent));
    const { signal, report } = await child.examined;
    expect([signal, rowsOf(report)]).toEqual([sent, ["app console 1"]]);
  },
);

test("workers and children are in the report, and a worker's escaped line counts once", async () => {
  const main = `const { isMainThread, Worker } = require("node:worker_threads");
    console.log("here");
    if (!isMainThread) require("banner");
    else if (!process.send) { new Worker(__filename); require("node:child_process").fork(__filename); }`;
  const cwd = project({ "main.cjs": main, "node_modules/banner/index.js": 'process.stdout.write("hello\\n");' });
  const { report } = await doctor([...PRELOAD, "main.cjs"], { cwd });
  expect(rowsOf(report)).toEqual(["app console 3"]);
  expect(report.escaped).toMatchObject([{ source: "banner", lines: 1 }]);
});

test("stdin and the arguments reach the program, and it gets no flag", async () => {
  const source =
    'console.log(JSON.stringify([fs.readFileSync(0, "utf8"), process.argv.slice(1), process.env.NODE_OPTIONS]))';
  const args = [COMMAND, "doctor", process.execPath, "-e", source, "--", "--json", "a b"];
  const { stdout } = await run(process.execPath, args, { input: "typed" });
  expect(JSON.parse(stdout)).toEqual(["typed", ["--json", "a b"], null]);
});

test.each([
  [[], 2, "Name the command to run"],
  [["--", "no-such-program"], 127, "no-such-program: no such command"],
  [["--json", "missing/report.json", "--", "touch", "ran"], 2, "missing/report.json: no such file or directory"],
  [["--json", "--", "touch", "ran"], 2, "--json needs a file"],
  [["--colour", "--", "touch", "ran"], 2, "--colour is not a flag"],
])("%j is refused before the program starts", async (args, status, message) => {
  const cwd = project({});
  const { code, stderr } = await run(process.execPath, [COMMAND, "doctor", ...args], { cwd });
  expect([code, existsSync(join(cwd, "ran"))]).toEqual([status, false]);
  expect(stderr).toMatch(new RegExp(`^logseam: ${message}.*\n$`));
});

test("a saved log that is called doctor is still shown", async () => {
  const { stdout } = await run(process.execPath, [COMMAND, "doctor"], { cwd: project({ doctor: "a line\n" }) });
  expect(stdout).toBe("a line\n");
});

test("a child that outlives the doctor starts Logseam as usual", async () => {
  const cwd = project({ "main.cjs": 'console.log("on");' });
  const { stderr } = await run(process.execPath, [...PRELOAD, "main.cjs"], {
    cwd,
    env: { LOGSEAM_DOCTOR: join(cwd, "gone.cjs") },
  });
  expect(JSON.parse(stderr).msg).toBe("on");
});
