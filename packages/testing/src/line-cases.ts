// Rules 1 to 10: the line and its fields.
import { LEVELS } from "@logseam/core/protocol";
import { check, same } from "./expect.js";
import type { Case, Data, Line } from "./trial.js";

const MESSAGES = ["%s and %d", "GET /a%d0", "100%%", "{} {name}", `"double" 'single' \\`, "🙂 naïve 订单", ""];

/** Keys that some backend writes or acts on. */
const SPECIAL_KEYS = `level time timestamp msg message logger name pid hostname v src splat exception rejection padding
  label ms metadata stack cause err error serializers formatters customLevels stream streams severity`.split(/\s+/);

const messagesOf = (lines: Line[]): unknown[] => lines.map((line) => line.message);

export const lineCases: Case[] = [
  [
    1,
    "each call gives one record, in call order",
    async (trial) => {
      trial.log.info("one");
      trial.log.named("part").error("two");
      trial.log.child({ id: 1 }).warn("three");
      same(messagesOf(await trial.lines()), ["one", "two", "three"], "the messages");
    },
  ],
  [
    1,
    "a key that is both bound and passed is written once",
    async (trial) => {
      trial.log.child({ id: 1 }).child({ id: 2 }).info("m", { id: 3 });
      same((await trial.line()).fields.id, 3, "id");
    },
  ],
  [
    2,
    "level, time and message go under the backend's keys, and the name under logger",
    async (trial) => {
      const start = Date.now();
      trial.log.named("part").warn("hello");
      const { level, time, logger, message } = await trial.line();
      same([level, logger, message], [trial.written("warn"), "suite.part", "hello"], "level, logger and message");
      const ms = new Date(time as string).getTime();
      check(ms >= start - 1000 && ms <= Date.now() + 1000, `the time is not the time of the call: ${time}`);
    },
  ],
  [
    3,
    "the message arrives as written, and its fields with it",
    async (trial) => {
      for (const message of MESSAGES) trial.log.info(message, { id: 7 });
      same(
        (await trial.lines()).map((line) => [line.message, line.fields.id]),
        MESSAGES.map((message) => [message, 7]),
        "messages and ids",
      );
    },
  ],
  [
    4,
    "all six levels arrive, as the backend's nearest",
    async (trial) => {
      const log = trial.withRule("trace");
      for (const level of LEVELS) log.log(level, level);
      same(
        (await trial.lines()).map((line) => line.level),
        LEVELS.map((level) => trial.written(level)),
        "the levels",
      );
    },
  ],
  [
    5,
    "the app's masking, serializers and default fields apply, to child fields too",
    async (trial) => {
      const secrets = { password: "hunter2", user: { id: 7, token: "hunter2" } };
      trial.log.info("passed", secrets);
      trial.log.child(secrets).info("bound");
      const lines = await trial.lines();
      same(
        lines.map((line) => line.fields.user),
        [{ id: 7 }, { id: 7 }],
        "user",
      );
      for (const { text } of lines) {
        check(!text.includes("hunter2"), `a secret was written: ${text}`);
        check(text.includes('"region":"eu"'), `the default field is missing: ${text}`);
      }
    },
    "configured",
  ],
  [
    6,
    "without a rule, the backend's current level decides",
    async (trial) => {
      const { log, backend } = trial;
      same([log.enabled("debug"), log.enabled("info")], [false, true], "debug and info being enabled");
      log.debug("hidden");
      log.info("shown");
      if (backend.setLevel) {
        backend.setLevel("error");
        log.warn("hidden");
        backend.setLevel("debug");
        log.debug("shown too");
      }
      same(messagesOf(await trial.lines()), backend.setLevel ? ["shown", "shown too"] : ["shown"], "the messages");
    },
  ],
  [
    6,
    "a rule lowers or raises the level for its own name alone",
    async (trial) => {
      trial.withRule("debug").debug("lowered");
      trial.withRule("debug").trace("hidden");
      trial.withRule("error").warn("hidden");
      trial.withRule("silent").fatal("hidden");
      trial.log.debug("hidden");
      const { message, level } = await trial.line();
      same([message, level], ["lowered", trial.written("debug")], "message and level");
    },
  ],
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
      // Where fields have a place of their own, nothing needs to move.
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
