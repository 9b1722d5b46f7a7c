import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import {
  classic,
  discard,
  Llongfile,
  Lmicroseconds,
  Lmsgprefix,
  Lshortfile,
  LstdFlags,
  Ltime,
  LUTC,
  multiOutput,
  StdLogger,
  std,
  toStdLogger,
} from "@logseam/stdlog";
import { createRecorder } from "@logseam/testing";
import { afterEach, expect, test, vi } from "vitest";
import { readRecords, runScript, scratch } from "../../../test/support/process.js";

afterEach(() => vi.unstubAllEnvs());

function logger(prefix = "", flags = 0, options = {}) {
  const writes = [];
  return [new StdLogger({ write: (text) => writes.push(text) }, prefix, flags, options), writes];
}

test("every line is the one that Go 1.19 printed, in one write", () => {
  const rows = readRecords(new URL("fixtures/go-log-lines.jsonl", import.meta.url));
  expect(rows).toHaveLength(256);
  for (const { flags, prefix, tz, micros, file, line, message, want } of rows) {
    vi.stubEnv("TZ", tz);
    const [log, writes] = logger(prefix, flags, { now: () => micros / 1000 });
    runInNewContext("log.print(message)", { log, message }, { filename: file, lineOffset: line - 1 });
    expect(writes).toEqual([want]);
  }
});

test("operands are joined as Go joins them", () => {
  const [log, writes] = logger();
  log.print("a", 1, 2, "b", "%s", { c: 3 });
  log.println("a", 1, new Error("e"));
  log.printf("%s=%d", "a", 1);
  log.printf("100%d");
  log.print();
  expect(writes).toEqual(["a1 2b%s{ c: 3 }\n", "a 1 Error: e\n", "a=1\n", "100%d\n", "\n"]);
});

test("output names the caller at a depth, and ??? past the stack", () => {
  const [log, writes] = logger("", Lshortfile);
  const source = 'function helper(depth) {\nlog.output(depth, "m") }\nhelper(1)\nhelper(2)\nhelper(500)';
  runInNewContext(source, { log }, { filename: "/srv/app.js" });
  expect(writes).toEqual(["app.js:2: m\n", "app.js:4: m\n", "???:0: m\n"]);
});

test("settings can be read and changed, apart from a clone's", () => {
  const [log, writes] = logger("a ");
  const clone = log.clone();
  log.setPrefix("b ");
  log.setFlags(Lmsgprefix);
  log.setOutput(discard);
  log.print("hidden");
  clone.print("shown");
  expect([log.prefix(), log.flags(), log.writer(), writes]).toEqual(["b ", Lmsgprefix, discard, ["a shown\n"]]);
  expect([std.writer(), std.flags(), std.prefix()]).toEqual([process.stderr, LstdFlags, ""]);
});

test("panic writes and throws", () => {
  const [log, writes] = logger();
  expect(() => log.panic("a", 1)).toThrow("a1");
  expect(() => log.panicf("%d", 2)).toThrow("2");
  expect(() => log.panicln("b", 3)).toThrow("b 3");
  expect(writes).toEqual(["a1\n", "2\n", "b 3\n"]);
});

test.each(["fatal", "fatalf", "fatalln"])("%s writes and exits 1 at once", async (method) => {
  const result = await runScript(`require("@logseam/stdlog").std.${method}("bye"); console.log("after")`);
  expect(result).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(/^\d{4}\/\d\d\/\d\d \d\d:\d\d:\d\d bye\n$/),
  });
});

test.each([
  ["a stream", "new StdLogger(multiOutput(stream), '', 0)", /^bye\n$/],
  [
    "the app's backend",
    "(setLoggerFactory(require('@logseam/console').consoleFactory({ output: stream })), toStdLogger(getLogger('app'), 'debug'))",
    /FATAL app +bye\n$/,
  ],
])("fatal waits for %s", async (_name, make, expected) => {
  const path = join(scratch(), "app.log");
  const { code } = await runScript(`
    const { StdLogger, multiOutput, toStdLogger } = require("@logseam/stdlog");
    const stream = require("node:fs").createWriteStream(${JSON.stringify(path)});
    (${make}).fatal("bye");
    setInterval(() => {}, 1000);`);
  expect([code, readFileSync(path, "utf8")]).toEqual([1, expect.stringMatching(expected)]);
});

test("multiOutput goes on past an output that fails", () => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  const write = vi.fn();
  multiOutput({ write: () => JSON.parse("{") }, { write }).write("m");
  expect([write.mock.calls, printed.mock.calls.length]).toEqual([[["m"]], 1]);
  printed.mockRestore();
});

test("toStdLogger makes records", () => {
  const { logger: log, records } = createRecorder();
  toStdLogger(log, "warn").printf("%d left\n", 2);
  expect(() => toStdLogger(log, "debug").panic("stop")).toThrow();
  expect(records).toMatchObject([
    { level: "warn", message: "2 left" },
    { level: "error", message: "stop" },
  ]);
});

const record = {
  time: Date.UTC(2009, 0, 23, 1, 23, 23, 123),
  level: "info",
  logger: "raft",
  message: "voted",
  fields: { term: 7 },
};
const called = { ...record, fields: { caller: { file: "/srv/vote.js", line: 12 } } };

test.each([
  [{ flags: LstdFlags | LUTC }, record, "2009/01/23 01:23:23 [INFO] raft: voted term=7"],
  [
    { flags: Lmicroseconds | LUTC, prefix: "shop ", contentPrefix: "> " },
    record,
    "shop 01:23:23.123000 [INFO] raft: > voted term=7",
  ],
  [{ flags: Ltime | LUTC }, called, "01:23:23 vote.js:12: [INFO] raft: voted"],
  [{ flags: Llongfile }, called, "/srv/vote.js:12: [INFO] raft: voted"],
  [{ flags: 0, suffix: "|" }, record, `[INFO] raft: ${"voted".padEnd(66)}| term=7`],
  [{ flags: 0, suffix: "|" }, { ...record, message: "订单" }, `[INFO] raft: 订单${" ".repeat(62)}| term=7`],
])("classic(%j)", (options, each, line) => {
  expect(classic(options)(each)).toBe(`${line}\n`);
});

test("after fatal the status is 1, even if the caller exits while the output is flushed", async () => {
  const { code } = await runScript(`
    const { StdLogger } = require("@logseam/stdlog");
    new StdLogger({ write() {}, flush: () => new Promise(() => {}) }).fatal("stop");
    process.exit(0);`);
  expect(code).toBe(1);
});

test("fatal on toStdLogger does not return if there is nothing to wait for", async () => {
  const result = await runScript(`
    setLoggerFactory(() => ({ enabled: () => true, write: (record) => console.log(record.level) }));
    require("@logseam/stdlog").toStdLogger(getLogger("app")).fatal("stop");
    console.log("went on");`);
  expect(result).toMatchObject({ code: 1, stdout: "fatal\n" });
});
