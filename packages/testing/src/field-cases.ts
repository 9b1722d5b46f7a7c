// Conformance cases for rules 7 to 10 of the record contract: the fields.
import { check, same } from "./expect.js";
import { type Case, type Data, type Line, messagesOf } from "./trial.js";

/** Keys that some backend writes or acts on. */
const SPECIAL_KEYS = `level time timestamp msg message logger name pid hostname v src splat exception rejection padding
  label ms metadata stack cause err error serializers formatters customLevels stream streams severity`.split(/\s+/);

export const fieldCases: Case[] = [
  [
    7,
    "a call's field beats a child's",
    async (trial) => {
      trial.log.child({ a: "child", b: "child" }).info("m", { b: "call" });
      const { a, b } = (await trial.line()).fields;
      same([a, b], ["child", "call"], "a and b");
    },
  ],
  [
    7,
    "a child's or call's field beats the backend's default, for that record alone",
    async (trial) => {
      trial.log.child({ region: "child" }).info("m");
      trial.log.info("m", { region: "call" });
      trial.log.info("m");
      same(
        (await trial.lines()).map((line) => line.fields.region),
        ["child", "call", "eu"],
        "region",
      );
    },
    "configured",
  ],
  [
    8,
    "a field named like the level, time, message or name is kept under fields.<key>",
    async (trial) => {
      const { level = "level", time = "time", message = "msg" } = trial.harness.keys ?? {};
      const keys = [level, time, message, "logger"];
      trial.log.info("kept", Object.fromEntries(keys.map((key) => [key, "gold"])));
      const line = await trial.line();
      same(
        [line.level, line.message, line.logger],
        [trial.written("info"), "kept", "suite"],
        "level, message and logger",
      );
      check(line.time !== "gold", "a field replaced the time");
      // If the backend nests fields in an object of their own, they cannot collide with its keys and are not renamed.
      for (const key of keys) same(line.fields[trial.harness.fieldsOf ? key : `fields.${key}`], "gold", key);
    },
  ],
  [
    8,
    "no field changes, hides or loses a record, whatever its key",
    async (trial) => {
      const cases = SPECIAL_KEYS.flatMap((key) => [true, "gold", { a: 1 }].map((value) => [key, value] as const));
      for (const [key, value] of cases) trial.log.warn("kept", { [key]: value });
      const lines = await trial.lines();
      same(lines.length, cases.length, "the number of records");
      cases.forEach(([key, value], index) => {
        const { level, message, logger, fields } = lines[index] as Line;
        same([level, message, logger], [trial.written("warn"), "kept", "suite"], `the record with a field ${key}`);
        same(fields[`fields.${key}`] ?? fields[key], value, key);
      });
    },
  ],
  [
    8,
    "a field that was moved does not replace one that has that key already",
    async (trial) => {
      trial.log.info("m", { logger: "first", "fields.logger": "second" });
      const { text } = await trial.line();
      check(text.includes('"first"') && text.includes('"second"'), `a field was lost: ${text}`);
    },
  ],
  [
    8,
    "fields that look like an HTTP request are still fields",
    async (trial) => {
      trial.log.info("m", { method: "GET", headers: { a: 1 }, socket: "s1", id: 7 });
      const { fields } = await trial.line();
      same(
        [fields.method, fields.headers, fields.socket ?? fields["fields.socket"], fields.id],
        ["GET", { a: 1 }, "s1", 7],
        "the fields",
      );
    },
  ],
  [
    9,
    "the caller's objects are not changed, and may be frozen",
    async (trial) => {
      const fields = { a: 1, nested: { b: [2] }, failure: new Error("disk") };
      trial.log.info("open", fields);
      same(Reflect.ownKeys(fields), ["a", "nested", "failure"], "the caller's keys");
      same(
        [fields.nested, Reflect.ownKeys(fields.failure).length],
        [{ b: [2] }, Reflect.ownKeys(new Error("x")).length],
        "the caller's values",
      );
      trial.log.info("frozen", Object.freeze({ a: 1, err: Object.freeze(new Error("disk")) }));
      const lines = await trial.lines();
      same(messagesOf(lines), ["open", "frozen"], "the messages");
      check(lines[1]?.text.includes('"disk"'), "the frozen error was lost");
    },
  ],
  [
    9,
    "changing an object after the call does not change the record",
    async (trial) => {
      const state = { step: 0, list: [0] };
      for (; state.step < 100; state.list[0] = ++state.step) trial.log.info("m", { state });
      const expected = Array.from({ length: 100 }, (_, step) => ({ step, list: [step] }));
      same(
        (await trial.lines()).map((line) => line.fields.state),
        expected,
        "the states",
      );
    },
  ],
  [
    10,
    "__proto__, constructor and toJSON are ordinary keys",
    async (trial) => {
      const fields: Data = JSON.parse('{"__proto__":{"a":1},"constructor":"c","toString":"s","hasOwnProperty":"h"}');
      fields.toJSON = function hijack() {
        return "gone";
      };
      trial.log.info("kept", fields);
      const line = await trial.line();
      const arrived = new Map(Object.entries(line.fields));
      same(line.message, "kept", "the message");
      same(arrived.get("__proto__") ?? arrived.get("fields.__proto__"), { a: 1 }, "__proto__");
      same(
        ["constructor", "toString", "hasOwnProperty", "toJSON"].map((key) => arrived.get(key)),
        ["c", "s", "h", "[Function: hijack]"],
        "the others",
      );
    },
  ],
];
