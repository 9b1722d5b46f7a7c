import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { datadog, ecs, gcp, json, logfmt, pretty } from "@logseam/console";
import bunyan from "bunyan";
import fc from "fast-check";
import pino from "pino";
import { describe, expect, test } from "vitest";
import winston from "winston";
import { memory, winstonTo } from "../support/backends.js";
import { linesOf, recordsOf, root, scratch, start } from "../support/process.js";
import { COMMAND, logseam, utf16be } from "./support.js";

const ID = "154c9714-7d0e-4c1b-9f57-3a1f0e6b2c88";
const time = Date.parse("2026-01-31T12:00:00Z");
const failure = (error) => Object.assign(error, { stack: `${error.name}: ${error.message}\n    at a.js:1` });
const err = Object.assign(failure(new RangeError("far", { cause: failure(new Error("why")) })), { code: "E_FAR" });
const RECORDS = [
  ["debug", "db.pool", "café 订单", { service: "shop", traceId: "t", requestId: ID, "a b": [1], level: "gold" }],
  ["info", "http", "served", { method: "GET", path: "/", status: 200, durationMs: 1.25, requestId: "r2" }],
  ["error", "dbus", "failed", { status: 402, message: "theirs", err }],
].map(([level, logger, message, fields], index) => ({ time: time + index * 60_000, level, logger, message, fields }));
const laidOut = (layout) => RECORDS.map((record) => layout(record)).join("");
const LOG = laidOut(json());

const asJson = async (input, ...args) => (await logseam(["--format", "json", ...args], input)).stdout;

describe("formats", () => {
  test.each([json, logfmt, gcp, ecs, datadog])("$name is read back to the same records", async (layout) => {
    expect(recordsOf(await asJson(laidOut(layout())))).toEqual(recordsOf(LOG));
  });

  test("a log is shown as pretty would have shown it", async () => {
    const { stdout } = await logseam([], LOG, { env: { TZ: process.env.TZ } });
    expect(stdout).toBe(laidOut(pretty({ color: false })));
  });

  test("pino, bunyan and winston", async () => {
    const out = memory();
    const stack = "    RangeError: far\n        at a.js:1\n";
    pino({ name: "p" }, out).warn({ id: 2n ** 63n + 1n, err: failure(new RangeError("far")) }, "one");
    bunyan.createLogger({ name: "b", stream: out }).fatal({ a: 1 }, "two");
    winstonTo(out, { level: "silly" }).verbose("three", { status: "error" });
    winstonTo(out, { format: winston.format.json() }).info("four");
    const { stdout } = await logseam([], out.text());
    expect(stdout.replace(/^[\d:.]{12} /gm, "").replace(/(?<=\S) +/g, " ")).toBe(
      `WARN p one id=9223372036854775809\n${stack}FATAL b two a=1\nDEBUG three status=error\n--:--:--.--- INFO four\n`,
    );
  });

  test("no time is made up for a record that has none", async () => {
    expect(await asJson('{"level":"info","message":"m"}')).toBe('{"level":"info","logger":"","msg":"m"}\n');
  });
});

describe("logs as they are saved", () => {
  test.each([
    ["with byte order marks and CRLF", LOG.replace(/.*\n/g, (line) => `\ufeff${line.trim()}\r\n`)],
    ["in UTF-16", Buffer.from(`\ufeff${LOG}`, "utf16le")],
    ["in big-endian UTF-16, compressed", gzipSync(utf16be(LOG))],
    ["after copytruncate", "\0".repeat(100_000) + LOG],
    ["by kubectl logs --timestamps", LOG.replace(/^\{/gm, "2026-02-01T00:00:00.123456789Z {")],
  ])("%s", async (_name, input) => {
    expect(await asJson(input)).toBe(LOG);
  });

  test("a prefix gives the container, and the time if the record has none", async () => {
    const line = '2026-01-31T12:00:00.000000001Z {"level":"info","message":"m"}\n';
    expect(recordsOf(await asJson(`\x1b[36mweb-1  | \x1b[0m${line}[pod/shop/web] ${line}`))).toMatchObject([
      { time: "2026-01-31T12:00:00.000Z", container: "web-1" },
      { time: "2026-01-31T12:00:00.000Z", container: "pod/shop/web" },
    ]);
  });

  test("other lines and a torn last one pass through, unless a filter is set", async () => {
    const others = '\tplain\n\n{"level":3,"player":"ann"}\n{"status":"error","message":"no"}\n{"time":"2026-01';
    expect(await asJson(LOG + others)).toBe(`${LOG}${others}\n`);
    expect(await asJson(LOG + others, "--level", "trace")).toBe(LOG);
  });

  test("filtering a log that has no records says so", async () => {
    const { stderr } = await logseam(["--level", "info"], laidOut(pretty()));
    expect(stderr).toContain("stdin: no line is a record");
  });

  test("a line past the limit is passed on whole, or is said to be left out", async () => {
    const input = `{"level":"info","msg":"${"x".repeat(2_200_000)}"}\n${LOG}`;
    expect((await asJson(input)) === input).toBe(true);
    expect(await logseam(["--level", "trace", "--format", "json"], input)).toMatchObject({
      stdout: LOG,
      stderr: "logseam: stdin: line 1 is left out, as it has more than 2097152 characters\n",
    });
  });

  test("no input fails it, and no control code reaches the terminal", async () => {
    const pieces = [...'{}[]":,\\= \t\r\x07\x1b\x9b\u202e', "\x1b]0;", "\\u001b", "level=info msg=", "web | "];
    const text = fc.string({ unit: fc.constantFrom(...pieces) });
    const keys = "time logger msg name err stack error.type httpRequest fields.msg caller __proto__".split(" ");
    const key = fc.oneof(text, fc.constantFrom(...keys));
    const value = fc.oneof(text, fc.jsonValue(), fc.dictionary(key, text), fc.record({ message: text, stack: text }));
    const heads = [{ level: 30 }, { severity: "INFO" }, { "log.level": "info", "@timestamp": 1 }];
    const record = fc.tuple(fc.constantFrom(...heads), fc.dictionary(key, value));
    const line = fc.oneof(
      text,
      record.map(([head, rest]) => JSON.stringify({ ...head, message: "m", ...rest })),
    );
    const lines = fc.sample(line, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 1000) });
    for (const format of ["pretty", "ecs"]) {
      const { stdout, stderr } = await logseam(["--format", format], lines.join("\n"));
      expect([stderr, stdout.match(/[^\P{Cc}\t\n]|\u202e/gu)]).toEqual(["", null]);
    }
  });
});

test.each([
  ["--level info", "served,failed"],
  ["--level silent,db=debug", "café 订单"],
  ["--level dbus=silent", "served"],
  [`--where requestId=${ID}`, "café 订单"],
  ["--where requestId=154c9714", "café 订单"],
  ["--where requestId=r", ""],
  ["--where err.cause.message=why --where status=402", "failed"],
  ["--where logger=http --where status=402", ""],
  ["--where http.status_code=200", "served"],
  ["--since 2026-01-31T14:01 --until 2026-01-31T12:01:30Z", "served"],
  ["--until 2026-01-31", ""],
])("%s", async (args, messages) => {
  const records = recordsOf(await asJson(laidOut(datadog()), ...args.split(" ")));
  expect(records.map(({ msg }) => msg).join()).toBe(messages);
});

test("--where names a key that no record has, but not one that only lacks the value", async () => {
  const args = ["requestID=r2", "err.code=none", "msg=none"].flatMap((condition) => ["--where", condition]);
  expect(await logseam(args, LOG)).toMatchObject({
    code: 0,
    stdout: "",
    stderr: 'logseam: --where: no record has the field "requestID"\n',
  });
});

test("an age counts back from now", async () => {
  const input = [200, 80, 5].map((age) => JSON.stringify({ level: 30, time: Date.now() - age * 60_000, age }));
  expect(recordsOf(await asJson(input.join("\n"), "--since", "1h30m", "--until", "10m"))).toMatchObject([{ age: 80 }]);
});

test.each([
  ["--colour", "--colour is not a flag"],
  ["--where --level info", "--where needs a value"],
  ["--where r1", "KEY=VALUE"],
  ["--level loud", "has no such level"],
  ["--since 10", "no time or age"],
  ["--until 2026-02-30", "no time or age"],
  ["--format xml", "is not one of pretty"],
  ["app.log gone.log", "gone.log: no such file"],
  [".", "is a folder"],
])("%s gives one line and status 2", async (args, problem) => {
  const cwd = scratch();
  writeFileSync(join(cwd, "app.log"), LOG);
  const { code, stdout, stderr } = await logseam(args.split(" "), undefined, { cwd });
  expect([code, stdout, linesOf(stderr)]).toEqual([2, "", [expect.stringContaining(problem)]]);
});

test("a cut archive shows what it has, says so, and the next file is still read", async () => {
  const cwd = scratch();
  writeFileSync(join(cwd, "cut.gz"), gzipSync(LOG).subarray(0, -8));
  writeFileSync(join(cwd, "app.log"), LOG);
  expect(await logseam(["--format", "json", "cut.gz", "app.log"], undefined, { cwd })).toMatchObject({
    code: 2,
    stdout: LOG + LOG,
    stderr: "logseam: cut.gz: unexpected end of file\n",
  });
});

test("a closed pipe ends it quietly", async () => {
  const path = join(scratch(), "app.log");
  writeFileSync(path, LOG.repeat(5000));
  const child = start(process.execPath, [COMMAND, path]);
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await child.ended).toMatchObject({ code: 0, stderr: "" });
});

test("--help and --version", async () => {
  const { version } = JSON.parse(readFileSync(join(root, "packages/logseam/package.json"), "utf8"));
  expect((await logseam(["--version"])).stdout).toBe(`${version}\n`);
  expect((await logseam(["-h"])).stdout).toMatch(/^Usage: logseam/);
});
