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
  "pino-pretty's customPrettifiers":
    'require("pino")(require("pino-pretty")({ customPrettifiers: { user: ({ id }) => "id: " + id + ", pin: ?" } })).info({ user: { id: 7, pin: "hunter2" } }, "paid");',
  "pino-pretty's include":
    'require("pino")({ transport: { target: "pino-pretty", options: { include: "level,user" } } }).info({ user: { id: 7 }, pin: "hunter2" }, "paid");',
  "pino-pretty's ignore, with an escaped dot":
    'require("pino")(require("pino-pretty")({ ignore: "a\\\\.pin" })).info({ user: { id: 7 }, "a.pin": "hunter2" }, "paid");',
  "a winston format that prints a mask with no key": `const { createLogger, transports, format } = require("winston");
    createLogger({ format: format.printf((info) => info.message + " by " + info.user.id + " with ****"), transports: [new transports.Console()] })
      .info("paid", { user: { id: 7, pin: "hunter2" } });`,
  "a winston replacer that hides an error's property": `const { createLogger, transports, format } = require("winston");
    createLogger({ format: format.json({ replacer: (key, value) => (key === "pin" ? undefined : value) }), transports: [new transports.Console()] })
      .info("paid", { user: { id: 7 }, err: Object.assign(new Error("late"), { pin: "hunter2" }) });`,
  "a log4js layout, in an array and in an error's message": `const log4js = require("log4js");
    log4js.addLayout("masked", () => ({ data }) => require("node:util").format(...data).replaceAll("hunter2", "?"));
    log4js.configure({ appenders: { out: { type: "stdout", layout: { type: "masked" } } }, categories: { default: { appenders: ["out"], level: "info" } } })
      .getLogger().info("paid", { user: { id: 7 }, pins: ["hunter2"] }, new Error("wrong pin hunter2"));`,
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

  test.each([
    [
      "log4js",
      `require("log4js").configure({ appenders: { file: { type: "fileSync", filename: "dep.log", layout: { type: "pattern", pattern: '{"src":{"file":"%f","line":%l}}' } } },
        categories: { default: { appenders: ["file"], level: "info", enableCallStack: true } } })
        .getLogger().info("m");`,
    ],
    [
      "bunyan",
      'require("bunyan").createLogger({ name: "dep", src: true, streams: [{ path: "dep.log" }] })\n\n.info("m");',
    ],
  ])("%s still finds the line that logged", async (_name, source) => {
    const { file } = await runDependency(node, source);
    expect(JSON.parse(file()).src).toMatchObject({ file: expect.stringMatching(/dep.index\.js$/), line: 3 });
  });

  const SPLIT = (
    target,
  ) => `const transport = require("pino").transport({ targets: [{ target: "pino-pretty" }, ${target}] });
    const log = require("pino")(transport);`;
  const TO_FILE = '{ target: "pino/file", options: { destination: "dep.log", sync: true } }';

  test("a pino transport's file gets first records that are made during the exit", async () => {
    const source = `${SPLIT(TO_FILE)} process.on("exit", () => { log.info("one"); log.info("two"); });`;
    const { records, file } = await runDependency(node, source);
    expect(records.map(brief)).toEqual(["dep info one", "dep info two"]);
    expect(recordsOf(file())).toMatchObject([{ msg: "one" }, { msg: "two" }]);
  });

  test("a pino transport's file gets a fatal record without the event loop", async () => {
    const source = `${SPLIT(TO_FILE)} log.fatal("last");
      const read = () => require("node:fs").readFileSync("dep.log", { encoding: "utf8", flag: "a+" });
      while (!read()) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
      console.log(JSON.parse(read()).msg);`;
    const { records } = await runDependency(node, source);
    expect(records.map(brief)).toEqual(["dep fatal last", "dep info last"]);
  });
});

test("the failure of a pino transport's other target reaches the listener on the transport", async () => {
  const source = `const target = require("node:path").resolve("failing.cjs");
    require("node:fs").writeFileSync(target, 'module.exports = () => new (require("node:stream").Writable)({ write() { setImmediate(() => { throw new Error("refused"); }); } });');
    const transport = require("pino").transport({ targets: [{ target: "pino-pretty" }, { target }] });
    const alive = setInterval(() => {}, 1000);
    transport.once("error", (error) => { console.log(error.message); clearInterval(alive); }).on("error", () => {});
    require("pino")(transport).info("m");`;
  const { records } = await runDependency(process.execPath, source);
  expect(records.map(brief)).toEqual(["dep info m", "dep info refused"]);
});

test("a pino transport is no pretty printer for being in a folder of that name", async () => {
  const source = `const fs = require("node:fs"); fs.mkdirSync("pretty-shop");
    fs.writeFileSync("pretty-shop/ship.cjs", 'module.exports = () => ${FILE};');
    require("pino")({ transport: { target: require("node:path").resolve("pretty-shop/ship.cjs") } }).info("shipped");`;
  const { records, file } = await runDependency(process.execPath, source);
  expect([records, JSON.parse(file()).msg]).toEqual([[], "shipped"]);
});

test("pino-pretty's minimumLevel and hideObject apply", async () => {
  const source = `const log = require("pino")(require("pino-pretty")({ minimumLevel: "warn", hideObject: true }));
    log.info("too low"); log.warn({ pin: "hunter2" }, "shown");`;
  const { records } = await runDependency(process.execPath, source);
  expect(records).toEqual([{ time: expect.any(String), level: "warn", logger: "dep", msg: "shown" }]);
});
