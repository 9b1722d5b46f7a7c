// The exemptions from capture, and the reading of printed text. None of these depends on the backend.
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { linesOf, recordsOf, run } from "../support/process.js";
import { PRELOAD, project } from "../support/project.js";

async function underFlag(source, { env, packages, flags = [] } = {}) {
  const cwd = project({ "main.cjs": source }, packages);
  const result = await run(process.execPath, [...flags, ...PRELOAD, "main.cjs"], { cwd, env });
  return { ...result, cwd, records: recordsOf(result.stderr) };
}

const ALL = { LOGSEAM_CAPTURE: "all" };

test.each([
  ["the console", "console.log(JSON.stringify(metrics, null, 1))"],
  ["a dependency's pino", 'require("pino")({ base: null }).info(metrics)'],
  ["a write to stdout", 'process.stdout.write(JSON.stringify(metrics) + "\\n")'],
])("a metric line from %s stays on stdout, as one line and masked", async (_way, print) => {
  const source = `const metrics = { _aws: { Timestamp: 1, CloudWatchMetrics: [] }, orders: 3, password: "tulip-9" }; ${print}`;
  const { stdout, records } = await underFlag(source, { env: ALL, packages: ["pino"] });
  expect([recordsOf(stdout), records]).toMatchObject([
    [{ _aws: { Timestamp: 1 }, orders: 3, password: "[Redacted]" }],
    [],
  ]);
});

test("binary data exempts only its own write", async () => {
  const { stdout, records } = await underFlag(
    'process.stdout.write(Buffer.from([0, 1, 2, 10])); process.stdout.write(Buffer.from("password=tulip-9\\n"));',
    { env: ALL },
  );
  expect([stdout, records.map(({ msg }) => msg)]).toEqual(["\0\x01\x02\n", ["password=[Redacted]"]]);
});

test("an archive stays whole, also where a piece of it looks like text", async () => {
  const head = gzipSync("x").subarray(0, 4).toString("hex");
  const { stdout, records } = await underFlag(
    `process.stdout.write(Buffer.from("${head}", "hex")); process.stdout.write(Buffer.from("plain\\n"));`,
    { env: ALL },
  );
  expect([stdout.slice(-6), records]).toEqual(["plain\n", []]);
});

test.each([
  ["JSON", `'{"rows":[' + Buffer.alloc(5e7, '{"id":1},').toString() + "0]}"`],
  ["colours", 'Buffer.alloc(5e7, "\\x1b[32mok\\x1b[0m\\n").toString()'],
])("50 MB of %s on the console fit a heap of 256 MB, and the cut is marked", async (_what, text) => {
  const { code, records } = await underFlag(`console.log(${text});`, { flags: ["--max-old-space-size=256"] });
  expect([code, records.map(({ msg }) => msg.slice(-11))]).toEqual([0, ["[Truncated]"]]);
});

test.each([
  ["Error rate is 0", "info", "Error rate is 0"],
  ["http proxy error: /prices", "info", "http proxy error: /prices"],
  ["ERROR rate is high", "error", "rate is high"],
  ["error: rate is high", "error", "rate is high"],
  ["[error] rate is high", "error", "rate is high"],
  ["error   rate is high", "error", "rate is high"],
])("after a time stamp, %j is read as %s", async (text, level, msg) => {
  const { records } = await underFlag(`console.log("[2026-01-02T03:04:05.678Z] ${text}");`);
  expect(records).toMatchObject([{ level, msg }]);
});

test("signale's prefix of several words stays in the message", async () => {
  const source = 'require("signale").error({ prefix: "[FRONT DESK] get /prices", message: "till jammed" });';
  const { stdout, records } = await underFlag(source, { packages: ["signale"] });
  expect([stdout, records]).toMatchObject(["", [{ level: "error", msg: "[FRONT DESK] get /prices till jammed" }]]);
});

test("frames below a code excerpt get the report's first line as their message", async () => {
  const report = "Cannot resolve ./a.js\n  1 | import a\n    |        ^\n    at load (/srv/build.js:1:1)";
  const { records } = await underFlag(`console.error(${JSON.stringify(report)});`);
  expect(records).toMatchObject([{ err: { message: "Cannot resolve ./a.js" } }]);
});

test.each(["debug2", "debug3"])("an instance of %s that the program has switched off stays off", async (alias) => {
  const source = 'const log = require("debug")("till"); log("on"); log.enabled = false; log("off");';
  const { records } = await underFlag(source, { env: { DEBUG: "till" }, packages: [["debug", alias]] });
  expect(records.map(({ msg }) => msg)).toEqual(["on"]);
});

test.each([
  ["lazy details", 'log.info("outer", () => (console.log("password=tulip-9"), {}))'],
  ["toJSON", 'log.info("outer", { till: { toJSON: () => (console.log("password=tulip-9"), 1) } })'],
])("what %s prints is a masked record", async (_where, call) => {
  const { stdout, records } = await underFlag(`const log = require("logseam").getLogger("shop"); ${call};`);
  expect([stdout, ...new Set(records.map(({ msg }) => msg))]).toEqual(["", "password=[Redacted]", "outer"]);
});

test.each([
  "{ name: 'auth', args: [ 'ann', 'tulip]garden' ] }",
  '{"command":{"name":"auth","args":["tulipgarden"]}}',
  '"{\\"name\\":\\"auth\\",\\"args\\":[\\"tulipgarden\\"]}"',
  "{ name: 'hello', args: [ 3, 'AUTH', 'ann', 'tulipgarden' ] }",
  "write command[127.0.0.1:6379]: 0 -> auth([ 'tulipgarden' ])",
  "*2\r\n$4\r\nAUTH\r\n$11\r\ntulipgarden\r\n",
])("Redis's password is masked in %j", async (text) => {
  const { stderr } = await underFlag(`console.log("sent %s", ${JSON.stringify(text)});`);
  expect(linesOf(stderr)).toEqual([expect.stringContaining("[Redacted]")]);
  expect(stderr).not.toMatch(/tulip|garden/);
});

test.each(["severe", "notice", "emerg", "verbose"])(
  "the flag and the command read the level %s alike",
  async (word) => {
    const line = JSON.stringify({ level: word, msg: "m" });
    const { records, cwd } = await underFlag(`console.log(${JSON.stringify(line)});`);
    const command = ["node_modules/logseam/dist/esm/command.js", "--format", "json"];
    const { stdout } = await run(process.execPath, command, { cwd, input: line });
    expect(recordsOf(stdout)).toMatchObject([{ level: records[0].level }]);
  },
);
