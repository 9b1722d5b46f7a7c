// Conformance cases for rules 1 to 6 of the record contract: a line's level, time, name and message, and the level
// filter.
import { LEVELS } from "@logseam/core/protocol";
import { check, same } from "./expect.js";
import { type Case, messagesOf } from "./trial.js";

const MESSAGES = ["%s and %d", "GET /a%d0", "100%%", "{} {name}", `"double" 'single' \\`, "🙂 naïve 订单", ""];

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
];
