import { runInNewContext } from "node:vm";
import { createLogger, getLogger, noopLogger, setLevel, setLoggerFactory } from "@logseam/core";
import { withLevel } from "@logseam/core/protocol";
import { expect, onTestFinished, test, vi } from "vitest";
import { explode, useBackend } from "./support.js";

const log = getLogger("lib");

test("a record has the time, level, name, literal message and fields", () => {
  const { records } = useBackend();
  log.child({ a: 1, b: 1 }).named("part").warn("%s {}", { b: 2 });
  expect(records).toEqual([
    {
      time: expect.closeTo(Date.now(), -4),
      level: "warn",
      logger: "lib.part",
      message: "%s {}",
      fields: { a: 1, b: 2 },
    },
  ]);
});

test("methods work detached, and any name is a name", () => {
  const { records } = useBackend();
  const { info, log: at, child, enabled } = getLogger("constructor");
  info("a");
  at("fatal", "b");
  child({ id: 1 }).error("c");
  getLogger("").named("top").info("d");
  expect(enabled("info")).toBe(true);
  expect(records.map(({ logger, level }) => `${logger} ${level}`)).toEqual([
    "constructor info",
    "constructor fatal",
    "constructor error",
    "top info",
  ]);
});

const error = new Error("disk");
const foreign = runInNewContext('new Error("far")');
const map = new Map([["a", 1]]);
class Order {
  id = 7;
}
class Guarded {
  secret = 1;
  toJSON() {}
}
const guarded = new Guarded();

const wrapper = Object.assign(new Order(), { raw: { pipe() {} } });
const selfish = { a: 1 };
selfish.self = selfish;

test.each([
  ["an Error as details", ["m", error], "m", { err: error }],
  ["an Error alone", [error], "disk", { err: error }],
  ["an Error from another realm", [foreign], "far", { err: foreign }],
  ["an Error, then text", [error, "m"], "m", { err: error }],
  ["an Error, then fields", [error, { a: 1 }], "disk", { err: error, a: 1 }],
  ["pino's order", [{ a: 1 }, "m"], "m", { a: 1 }],
  ["fields alone", [{ a: 1 }], "", { a: 1 }],
  ["a string as details", ["m", "text"], "m", { value: "text" }],
  ["zero as details", ["m", 0], "m", { value: 0 }],
  ["an array as details", ["m", [1]], "m", { value: [1] }],
  ["a Map as details", ["m", map], "m", { value: map }],
  ["an instance as details", ["m", new Order()], "m", { id: 7 }],
  ["an instance whose toJSON gives no fields", ["m", guarded], "m", { value: guarded }],
  [
    "an instance whose toJSON hides a field",
    ["m", Object.assign(new Order(), { secret: 1, toJSON: () => ({ id: 8 }) })],
    "m",
    { id: 8 },
  ],
  ["a Buffer as details", ["m", Buffer.of(1)], "m", { value: Buffer.of(1) }],
  ["a wrapper of a stream as details", ["m", wrapper], "m", { value: wrapper }],
  ["details that hold themselves", ["m", selfish], "m", { a: 1, self: "[Circular]" }],
  ["null as details", ["m", null], "m", {}],
  ["a number as the message", [42], "42", {}],
  ["a symbol as the message", [Symbol("s")], "Symbol(s)", {}],
  ["nothing", [], "", {}],
  ["a lazy function", ["m", () => ({ a: 1 })], "m", { a: 1 }],
  ["a lazy Error", ["m", () => error], "m", { err: error }],
  [
    "a getter that throws",
    ["m", Object.defineProperty({ a: 1 }, "b", { enumerable: true, get: explode })],
    "m",
    { a: 1, b: "[Thrown: boom]" },
  ],
  ["a Proxy that throws", ["m", new Proxy({}, { getPrototypeOf: explode })], "m", { value: "[Thrown: boom]" }],
])("%s logs what was meant", (_name, args, message, fields) => {
  const { records, failures } = useBackend();
  log.info(...args);
  expect(records.map((record) => [record.message, record.fields])).toEqual([[message, fields]]);
  expect(failures).toEqual([]);
});

test("an unknown level is logged at info, and is never enabled", () => {
  const { records } = useBackend();
  log.log("loud", "m");
  expect(records).toMatchObject([{ level: "info", message: "m" }]);
  expect([log.enabled("loud"), log.enabled("silent")]).toEqual([false, false]);
});

test("a disabled call runs no lazy function and no getter", () => {
  const { records } = useBackend();
  const touched = vi.fn();
  log.debug("m", touched);
  log.debug("m", Object.defineProperty({}, "a", { enumerable: true, get: touched }));
  noopLogger.child({}).named("a").fatal("m", touched);
  expect(touched).not.toHaveBeenCalled();
  expect(records).toEqual([]);
});

test("a child keeps the fields that it was given, whatever happens to the object", () => {
  const { records } = useBackend();
  const fields = { id: 1 };
  const child = log.child(fields);
  fields.id = 2;
  child.info("m");
  expect(records[0].fields).toEqual({ id: 1 });
});

test("a lazy function that throws is reported, and its message is logged", () => {
  const { records, failures } = useBackend();
  log.info("m", explode);
  expect(records).toMatchObject([{ message: "m", fields: { value: "[Thrown: boom]" } }]);
  expect(failures).toEqual([["boom", "m"]]);
});

test.each([["write"], ["enabled"]])("a sink whose %s throws is reported with the record", (method) => {
  const { failures } = useBackend({ [method]: explode });
  log.info("m");
  expect(failures).toEqual([["boom", "m"]]);
});

test("a write that rejects is reported", async () => {
  const { failures } = useBackend({ write: async () => explode() });
  log.info("m");
  await vi.waitFor(() => expect(failures).toEqual([["boom", "m"]]));
});

test.each([
  ["throws", explode, /boom/],
  ["returns no sink", () => ({}), /returns a Sink/],
])("a factory that %s is reported with the record", (_name, factory, problem) => {
  const onError = vi.fn();
  onTestFinished(setLoggerFactory(factory, { onError }));
  log.info("m");
  expect(() => log.enabled("info")).not.toThrow();
  expect(onError.mock.calls[0]).toMatchObject([{ message: expect.stringMatching(problem) }, { message: "m" }]);
});

test("by default a failure is printed once with its message, and repeats are counted", async () => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  const teardown = setLoggerFactory(() => ({ enabled: () => true, write: explode }), { onError: explode });
  for (let count = 0; count < 1000; count++) log.info(`order ${count}`);
  expect(printed.mock.calls.map(String)).toEqual([expect.stringMatching(/order 0.*boom/)]);
  await teardown();
  expect(String(printed.mock.calls[1])).toContain("999 more times: boom");
});

test("a sink that logs cannot loop, and the record that is cut off is reported", () => {
  const seen = [];
  const { failures } = useBackend({
    write(record) {
      seen.push(record.message);
      log.info("again");
    },
  });
  log.info("first");
  expect(seen).toEqual(["first", "again", "again"]);
  expect(failures).toEqual([["a log call loops", "again"]]);
});

test("a getter, lazy function, factory or onError that logs cannot loop", () => {
  let calls = 0;
  const again = () => {
    calls++;
    log.info("again", again);
    log.enabled("info");
  };
  for (const factory of [() => ({ enabled: () => true, write: explode }), again]) {
    const teardown = setLoggerFactory(factory, { onError: again });
    log.info("m", Object.defineProperty({}, "a", { enumerable: true, get: again }));
    teardown();
  }
  expect(calls).toBeLessThan(500);
  const backend = useBackend();
  log.info("still works");
  expect(backend.messages()).toEqual(["still works"]);
});

test("createLogger ignores the process's factory and rules", () => {
  const backend = useBackend();
  setLevel("", "silent");
  const calls = [];
  const own = createLogger(
    (name, level) => ({ enabled: () => true, write: (record) => calls.push([[name, level], record.message]) }),
    "own",
  );
  own.named("part").trace("m");
  expect(calls).toEqual([[["own.part", undefined], "m"]]);
  expect(backend.records).toEqual([]);
});

test("an async sink or lazy function that rejects is reported", async () => {
  const { failures } = useBackend({ write: async () => explode() });
  log.info("m", async () => explode());
  await vi.waitFor(() => expect(failures).toEqual(new Array(2).fill(["boom", "m"])));
});

test("an onError that logs to an async sink that rejects does not loop", async () => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  const write = vi.fn(async () => explode());
  onTestFinished(setLoggerFactory(() => ({ enabled: () => true, write }), { onError: () => log.error("failed") }));
  log.info("m");
  await vi.waitFor(() => expect(printed).toHaveBeenCalled());
  expect(write.mock.calls.map(([record]) => record.message)).toEqual(["m", "failed"]);
});

test("an empty part of a name adds no dot", () => {
  expect([getLogger("").named("raft").name, getLogger("raft").named("").name]).toEqual(["raft", "raft"]);
});

test.each([
  [{ pool: 1 }, "db"],
  [{ pool: 1 }, "silent"],
  [{ pool: 1 }, "error"],
  [{ pool: 1 }, "trace"],
  [{ pool: 1 }, { level: "silent" }],
  [{}, "db"],
  [{}, "silent"],
  [{}, "error"],
  [null, "db"],
])("child(%j, %j) ignores its second argument", (fields, stray) => {
  const { records } = useBackend();
  const child = log.child(fields, stray);
  child.debug("off");
  child.info("on");
  expect(records.map((record) => [record.message, record.fields])).toEqual([["on", { ...fields }]]);
});

test("withLevel raises or lowers a logger's level, and its children's", () => {
  const { records } = useBackend();
  withLevel(log.child({ id: 1 }), "debug")
    .named("part")
    .debug("on");
  withLevel(log, "error").child({}).warn("off");
  withLevel(log, "silent").fatal("off");
  expect(records).toMatchObject([{ logger: "lib.part", message: "on", fields: { id: 1 } }]);
});

test("the call that an older withLevel makes still turns a level on", () => {
  const backend = useBackend();
  log.child({}, "debug").debug("on");
  expect(backend.messages()).toEqual(["on"]);
});

test("the index and array from forEach or map are not logged", () => {
  const { records } = useBackend();
  ["a", "a"].forEach(log.info);
  [error].forEach(log.error);
  const [child] = [{ id: 1 }].map(log.child);
  const [named] = ["part"].map(child.named);
  named.info("m", 0, ["kept"]);
  expect(records.map((record) => [record.message, record.fields])).toEqual([
    ["a", {}],
    ["a", {}],
    ["disk", { err: error }],
    ["m", { id: 1, value: 0, more: ["kept"] }],
  ]);
});
