// Only what a dependency meant for the terminal is taken, and only as much of it as it would have shown.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { linesOf, recordsOf, run } from "../support/process.js";
import { brief, NODES, PRELOAD, project } from "../support/project.js";

const PACKAGES = [
  "pino",
  "pino8",
  "pino-pretty",
  "winston",
  "bunyan",
  "log4js",
  "consola",
  "loglevel",
  "npmlog",
  "morgan",
  "@logtape/logtape",
];

async function runDependency(node, source, env) {
  const cwd = project({ "node_modules/dep/index.js": source, "main.cjs": 'require("dep");' }, PACKAGES);
  const { code, stdout, stderr } = await run(node, [...PRELOAD, "main.cjs"], { cwd, env });
  expect([code, stdout], stderr).toEqual([0, ""]);
  return { records: recordsOf(stderr), stderr, file: () => readFileSync(join(cwd, "dep.log"), "utf8") };
}

const FILE = 'require("node:fs").createWriteStream("dep.log")';
const SAY = 'log.info("shown"); log.debug("only in the file");';
const pinoStreams = (name) => `const pino = require("${name}");
  const log = pino({ level: "debug" }, pino.multistream([process.stdout, { level: "debug", stream: pino.destination({ dest: "dep.log", sync: true }) }]));${SAY}`;

const WITH_A_FILE = {
  "pino's multistream": pinoStreams("pino"),
  "pino 8's multistream": pinoStreams("pino8"),
  "pino's transport": `const log = require("pino")({ level: "debug", transport: { targets: [
    { target: "pino-pretty", level: "info" }, { target: "pino/file", level: "debug", options: { destination: "dep.log" } }] } });${SAY}`,
  winston: `const { createLogger, transports } = require("winston");
    const log = createLogger({ transports: [new transports.Console(), new transports.File({ filename: "dep.log", level: "debug" })] });${SAY}`,
  bunyan: `const log = require("bunyan").createLogger({ name: "dep", streams: [{ stream: process.stdout }, { path: "dep.log", level: "debug" }] });${SAY}`,
  log4js: `const log = require("log4js").configure({
    appenders: { out: { type: "console" }, some: { type: "logLevelFilter", appender: "out", level: "info" }, file: { type: "file", filename: "dep.log" } },
    categories: { default: { appenders: ["some", "file"], level: "debug" } } }).getLogger();${SAY}`,
  consola: `const file = ${FILE}; const { createConsola } = require("consola");
    const log = createConsola({ level: 3 }).addReporter({ log: ({ args }) => file.write(args[0] + "\\n") });
    log.info("shown"); createConsola({ level: 4, stdout: file }).debug("only in the file");`,
  npmlog: `const file = ${FILE}; const log = require("npmlog"); log.on("log", ({ message }) => file.write(message + "\\n"));
    log.info("", "shown"); log.verbose("", "only in the file");`,
  morgan: `const file = ${FILE}; const morgan = require("morgan");
    for (const [format, stream] of [["shown"], ["shown", file], ["only in the file", file]])
      morgan(format, { stream, immediate: true })({ headers: {} }, {}, () => {});`,
  LogTape: `const file = ${FILE}; const tape = require("@logtape/logtape");
    tape.configureSync({ sinks: { console: tape.withFilter(tape.getConsoleSink(), "info"), file: ({ message }) => file.write(message[0] + "\\n") },
      loggers: [{ category: "dep", sinks: ["console", "file"] }, { category: ["logtape", "meta"], sinks: [], lowestLevel: "fatal" }] });
    const log = tape.getLogger("dep");${SAY}`,
};

// The key is none that SECRETS knows, so only the dependency's own redaction can hide it.
const WITH_REDACTION = {
  "pino's redact": 'require("pino")({ redact: ["user.pin"] }).info({ user: { id: 7, pin: "hunter2" } }, "paid");',
  "pino 8's serializers":
    'require("pino8")({ serializers: { user: ({ id }) => ({ id }) } }).child({ user: { id: 7, pin: "hunter2" } }).info("paid");',
  "pino-pretty's ignore":
    'require("pino")(require("pino-pretty")({ ignore: "user.pin" })).info({ user: { id: 7, pin: "hunter2" } }, "paid");',
  "bunyan's serializers":
    'require("bunyan").createLogger({ name: "dep", serializers: { user: ({ id }) => ({ id }) } }).info({ user: { id: 7, pin: "hunter2" } }, "paid");',
  "a winston format": `const { createLogger, transports, format } = require("winston");
    createLogger({ format: format.combine(format((info) => ({ ...info, user: { id: info.user.id } }))(), format.simple()), transports: [new transports.Console()] })
      .info("paid", { user: { id: 7, pin: "hunter2" } });`,
  "a winston format that masks the text": `const { createLogger, transports, format } = require("winston");
    createLogger({ format: format.printf((info) => (info.message + " " + JSON.stringify(info.user)).replace("hunter2", "***")), transports: [new transports.Console()] })
      .info("paid", { user: { id: 7, pin: "hunter2" } });`,
  "a log4js layout": `const log4js = require("log4js");
    log4js.addLayout("masked", () => ({ data }) => require("node:util").format(...data).replace("hunter2", "***"));
    log4js.configure({ appenders: { out: { type: "stdout", layout: { type: "masked" } } }, categories: { default: { appenders: ["out"], level: "info" } } })
      .getLogger().info("paid", { user: { id: 7, pin: "hunter2" } });`,
  "a loglevel plugin": `const log = require("loglevel"); const { methodFactory } = log;
    log.methodFactory = (...how) => (...args) => methodFactory(...how)(require("node:util").format(...args).replace("hunter2", "***"));
    log.setLevel("info"); log.info("paid", { user: { id: 7, pin: "hunter2" } });`,
};

describe.each(NODES)("on Node %i", (_major, node) => {
  test.each(Object.entries(WITH_A_FILE))("%s: its file goes on as before", async (_name, source) => {
    const { records, file } = await runDependency(node, source, { LOG_LEVEL: "trace" });
    expect(records.map(brief)).toEqual(["dep info shown"]);
    expect(linesOf(file())).toEqual([expect.stringContaining("shown"), expect.stringContaining("only in the file")]);
  });

  test.each(Object.entries(WITH_REDACTION))("%s: what it hides stays hidden", async (_name, source) => {
    const { records, stderr } = await runDependency(node, source);
    expect(records).toMatchObject([{ logger: "dep", msg: "paid", user: { id: 7 } }]);
    expect(stderr).not.toContain("hunter2");
  });
});
