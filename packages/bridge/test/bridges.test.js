import { spawn } from "node:child_process";
import { finished } from "node:stream/promises";
import { toConsole, toFunction, toKafkaJs, toKysely, toMongoDb, toNest, toPino, toTypeOrm } from "@logseam/bridge";
import { toWritable } from "@logseam/bridge/node";
import { createLogger, setLoggerFactory } from "@logseam/core";
import { createRecorder } from "@logseam/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const err = new Error("disk");
const other = new Error("net");

function logged(call) {
  const { logger, records } = createRecorder();
  call(logger);
  return records.map(({ message, fields }) => [message, fields]);
}

test.each([
  [["GET /a%d0 100%%"], "GET /a%d0 100%%", {}],
  [
    ["%s has %d, %i%% of %f: %j %o%c", "ada", "2", 5.9, "1.5", "x", { a: 1n }, "color: red"],
    'ada has 2, 5% of 1.5: "x" {"a":"1"}',
    {},
  ],
  [["%s and %s", "one"], "one and %s", {}],
  [["%s", new URL("https://example.com/")], "https://example.com/", {}],
  [["saved", { a: 1 }, 2, [3], null, { a: 4 }], "saved 2 [3] null", { a: 1, "fields.a": 4 }],
  [["failed:", err, other], "failed:", { err, "fields.err": other }],
  [["failed: %s", err], "failed: Error: disk", { err }],
  [["\x1b[31mred\x1b[39m"], "red", {}],
  [["\x1b[2K\x1b[?25lhalf"], "half", {}],
  [[{}], "{}", {}],
  [[{ userName: "ada", password: "x" }], "userName, password", { userName: "ada", password: "x" }],
  [["old", 0, ["old"]], "old", {}],
  [[err], "disk", { err }],
  [[{ message: "inner", id: 7 }], "inner", { id: 7 }],
  [[{ id: 7, ms: 2 }], "id, ms", { id: 7, ms: 2 }],
  [[42, new Map([["a", 1]])], '42 {"a":1}', {}],
])("toConsole reads %o", (args, message, fields) => {
  expect(logged((log) => toConsole(log).info(...args))).toEqual([[message, fields]]);
});

test.each([
  [[{ a: 1 }, "%s!", "hi"], "hi!", { a: 1 }],
  [["100%d"], "100%d", {}],
  [[err], "disk", { err }],
  [[err, "failed"], "failed", { err }],
  [[{ msg: "inner", a: 1 }], "inner", { a: 1 }],
  [[undefined, "text"], "text", {}],
  [[null, "text"], "text", {}],
])("toPino reads %o", (args, message, fields) => {
  expect(logged((log) => toPino(log).info(...args))).toEqual([[message, fields]]);
});

test("toPino's children inherit bindings and serializers, and have a level of their own", () => {
  const { logger, records } = createRecorder();
  const root = toPino(logger);
  const child = root
    .child({ user: { id: 1 } }, { serializers: { user: ({ id }) => id, bad: () => JSON.parse("{") } })
    .child({ b: 2 });
  child.level = "warn";
  child.info("hidden");
  child.warn({ user: { id: 3 }, bad: 1 }, "shown");
  expect(records).toMatchObject([{ fields: { user: 3, b: 2, bad: expect.stringMatching(/^\[Thrown/) } }]);
  expect([child.bindings(), child.isLevelEnabled("info"), root.level, root.levels.values.warn]).toEqual([
    { user: 1, b: 2 },
    false,
    "trace",
    40,
  ]);
  return new Promise((resolve) => child.flush(resolve));
});

const methodsOf = (log) => [
  ...[toConsole(log), toPino(log), toNest(log), toTypeOrm(log), toMongoDb(log)]
    .flatMap(Object.values)
    .filter((each) => typeof each === "function"),
  toFunction(log, "info"),
  toKafkaJs(log)(),
  toKysely(log),
];

test("no method of any bridge throws, detached and whatever it is handed", () => {
  onTestFinished(setLoggerFactory(createRecorder().factory, { onError() {} }));
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const values = [undefined, null, "%s %d %j", Symbol("s"), proxy, Object.create(null), { toString: null }, () => {}];
  const { logger, records } = createRecorder();
  for (const method of methodsOf(logger))
    for (const a of values) for (const b of values) expect(() => method(a, b, b)).not.toThrow();
  expect(records.length).toBeGreaterThan(1000);
});

test("a disabled call formats nothing", () => {
  const touched = vi.fn();
  const spy = { toString: touched, toJSON: touched };
  const log = createLogger(() => ({ enabled: () => false, write: touched }));
  for (const method of [toConsole(log).error, toNest(log).error, toFunction(log, "error")]) method("%s %j", spy, spy);
  toPino(log)
    .child({}, { serializers: { a: touched } })
    .error({ a: 1 }, "%s", spy);
  expect(touched).not.toHaveBeenCalled();
});

describe("toWritable", () => {
  async function messages(chunks, options) {
    const { logger, records } = createRecorder();
    const stream = toWritable(logger, "warn", options);
    for (const chunk of chunks) stream.write(chunk);
    await finished(stream.end());
    return records.map((record) => record.message);
  }
  const bytes = (buffer) => [...buffer].map((byte) => Buffer.of(byte));
  const TEXT = "\ufeffnaïve 🙂\r\n\r\n  two\rthree";

  test.each([
    ["text", [TEXT]],
    ["UTF-8, a byte at a time", bytes(Buffer.from(TEXT))],
    ["UTF-16LE", bytes(Buffer.from(TEXT, "utf16le"))],
    ["UTF-16BE", [Buffer.from(TEXT, "utf16le").swap16()]],
  ])("reads %s, with a byte-order mark, any line ending and no final one", async (_name, chunks) => {
    expect(await messages(chunks)).toEqual(["naïve 🙂", "  two", "three"]);
  });

  test("reads the encoding that it is told", async () => {
    expect(await messages([Buffer.from("café", "latin1")], { encoding: "windows-1252" })).toEqual(["café"]);
  });

  test("cuts a line with no end at the string limit, between characters, and loses none of it", async () => {
    const line = `x${"🙂".repeat(600_000)}`;
    const pieces = await messages([line.slice(0, 1001), line.slice(1001)]);
    expect(pieces.map((piece) => piece.length)).toEqual([1_048_575, 151_426]);
    expect(pieces.join("")).toBe(line);
  });

  test("takes a child's stderr", async () => {
    const { logger, records } = createRecorder();
    const child = spawn(process.execPath, ["-e", 'process.stderr.write("one\\ntwo")']);
    await finished(child.stderr.pipe(toWritable(logger, "error")));
    expect(records).toMatchObject([{ level: "error", message: "one" }, { message: "two" }]);
  });
});

test("toWritable says once that bytes are in another encoding, and still logs their lines", () => {
  const onError = vi.fn();
  onTestFinished(setLoggerFactory(createRecorder().factory, { onError }));
  const lines = logged((log) => toWritable(log).write(Buffer.from("café 1\ncafé 2\n", "latin1")));
  expect(lines.map(([message]) => message)).toEqual(["caf\ufffd 1", "caf\ufffd 2"]);
  expect(onError.mock.calls).toMatchObject([
    [{ message: expect.stringContaining("not utf-8. Pass their { encoding }") }, undefined],
  ]);
});
