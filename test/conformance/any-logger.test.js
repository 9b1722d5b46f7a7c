// Loggers that have no adapter, as the backend. Each prints into a line of JSON here, so that the suite can read it.
import { Console } from "node:console";
import { createRequire } from "node:module";
import { format } from "node:util";
import { createConsola } from "consola";
import loglevel from "loglevel";
import { factoryFor } from "logseam";
import { describe, expect, test } from "vitest";
import { linesOf, runScript } from "../support/process.js";
import { conforms } from "../support/suite.js";

const log4js = createRequire(new URL("../libraries/", import.meta.url))("log4js");

const FOUR = { trace: "debug", fatal: "error" };

/** Each makes a logger at info that hands `print` a level and the arguments of a call. */
const LOGGERS = {
  consola: (print) =>
    createConsola({ level: 3, throttle: 0, reporters: [{ log: ({ type, args }) => print(type, args) }] }),
  loglevel(print) {
    const logger = loglevel.getLogger(Symbol());
    logger.methodFactory =
      (level) =>
      (...args) =>
        print(level, args);
    logger.setLevel("info", false);
    return logger;
  },
  log4js(print) {
    const configure = () => (event) => print(event.level.levelStr.toLowerCase(), event.data);
    const categories = { default: { appenders: ["out"], level: "info" } };
    log4js.configure({ disableClustering: true, appenders: { out: { type: { configure } } }, categories });
    return log4js.getLogger();
  },
  console(print) {
    const logger = new Console(process.stdout);
    for (const level of ["debug", "info", "warn", "error"]) logger[level] = (...args) => print(level, args);
    return logger;
  },
};

/** The rules that the manual says such a backend cannot keep: levels below its own, and whatever needs encoding. */
const CANNOT = /^rule (?:4|6|10|1[1-9]|20|2[5-8]):|^rule 8: a field named|^rule 9: the caller's/;

for (const [name, make] of Object.entries(LOGGERS)) {
  const start = () => {
    const lines = [];
    const print = (level, args) => {
      const { logger, ...fields } = args.at(-1);
      lines.push(JSON.stringify({ time: Date.now(), level, logger, msg: format(...args.slice(0, -1)), fields }));
    };
    return { factory: factoryFor(make(print)), lines: () => lines };
  };
  conforms(
    `factoryFor(${name})`,
    { start, levels: name === "log4js" ? {} : FOUR, fieldsOf: (line) => line.fields },
    CANNOT,
  );
}

test("a rule quiets such a backend, and does not go below its level", () => {
  const factory = factoryFor(LOGGERS.consola(() => {}));
  expect([factory("a", "error").enabled("warn"), factory("a", "debug").enabled("debug")]).toEqual([false, false]);
});

describe.each([
  ["console", "console"],
  ["consola", 'require("consola").createConsola({ level: 3, fancy: false })'],
  ["loglevel", 'require("loglevel")'],
  ["log4js", 'Object.assign(require("log4js").getLogger(), { level: "info" })'],
  ["an object that calls the console", "{ warn: (...args) => console.warn(...args) }"],
])("setup({ backend }) with %s", (_name, make) => {
  test("gets masked records, and its own calls are not captured", async () => {
    const { stdout, stderr } = await runScript(
      `const { SECRETS, setup } = require("logseam"), backend = ${make};
      setup({ backend, redact: SECRETS });
      getLogger("queue").warn("late", { password: "tulip-9" });
      backend.warn("direct");`,
      { cwd: new URL("../libraries/", import.meta.url) },
    );
    expect(linesOf(stdout + stderr)).toEqual([
      expect.stringMatching(/late \{ logger: 'queue', password: '\[Redacted]' }$/),
      expect.stringMatching(/direct$/),
    ]);
  });
});
