// Both entries of resolveLogger, with each real logger that a library's user may pass.
import { Console } from "node:console";
import { format } from "node:util";
import * as full from "@logseam/inject";
import * as light from "@logseam/inject/light";
import * as logtape from "@logtape/logtape";
import bunyan from "bunyan";
import bunyan2 from "bunyan2";
import { createConsola } from "consola";
import Fastify from "fastify";
import log4js from "log4js";
import { BlankTransport, LogLayer } from "loglayer";
import loglevel from "loglevel";
import pino from "pino";
import pino9 from "pino9";
import { ROARR, Roarr } from "roarr";
import { Logger as Tslog5 } from "tslog";
import { Logger as Tslog4 } from "tslog4";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import winston from "winston";
import { memory, winstonTo } from "../support/backends.js";
import { compile, runScript } from "../support/process.js";
import { here } from "./support.js";

// roarr reads this as it loads, and is otherwise silent.
vi.hoisted(() => vi.stubEnv("ROARR_LOG", "true"));

const LEVELS = ["trace", "debug", "info", "warn", "error", "fatal"];
const NUMBERS = [10, 20, 30, 40, 50, 60];
const FOUR = ["debug", "debug", "info", "warn", "error", "error"];
const NPM = ["silly", ...FOUR.slice(1)];

/** A logger that writes JSON. `make` gets a stream and a level, and `read` takes a line apart. */
const jsonLogger = (name, levels, make, read) => ({
  name,
  levels,
  start(level) {
    const out = memory();
    return [make(out, level), () => out.records().map(read)];
  },
});
const readPino = ({ level, msg, ...fields }) => ({ level, message: msg, fields });
const readWinston = ({ level, message, ...fields }) => ({ level, message, fields });
const npmLevel = (level) => NPM[LEVELS.indexOf(level)];

/** A logger that hands its arguments to `util.format`. `make` gets a function for the level and those arguments. */
const printfLogger = (name, levels, make) => ({
  name,
  levels,
  start(threshold) {
    const records = [];
    const print = (level, args) => {
      const message = format(...args.slice(0, -1), "END").slice(0, -" END".length);
      records.push({ level, message, fields: args.at(-1) });
    };
    return [make(print, threshold), () => records];
  },
});

const LOGGERS = [
  jsonLogger("pino", NUMBERS, (out, level) => pino({ level }, out), readPino),
  jsonLogger("pino 9", NUMBERS, (out, level) => pino9({ level }, out), readPino),
  jsonLogger("Fastify's", NUMBERS, (stream, level) => Fastify({ logger: { stream, level } }).log, readPino),
  jsonLogger("bunyan", NUMBERS, (stream, level) => bunyan.createLogger({ name: "app", stream, level }), readPino),
  jsonLogger(
    "bunyan 2 with serializers",
    NUMBERS,
    (stream, level) => bunyan2.createLogger({ name: "app", stream, level, serializers: bunyan2.stdSerializers }),
    readPino,
  ),
  jsonLogger("winston", NPM, (out, level) => winstonTo(out, { level: npmLevel(level) }), readWinston),
  jsonLogger("a winston child", NPM, (out, level) => winstonTo(out, { level: npmLevel(level) }).child({}), readWinston),
  jsonLogger(
    "the winston module",
    NPM,
    (stream, level) => {
      winston.configure({ level: npmLevel(level), transports: [new winston.transports.Stream({ stream })] });
      return winston;
    },
    readWinston,
  ),
  {
    ...jsonLogger(
      "roarr",
      NUMBERS,
      (out) => {
        ROARR.write = (line) => out.write(`${line}\n`);
        return Roarr.child({});
      },
      ({ message, context: { logLevel, ...fields } }) => ({ level: logLevel, message, fields }),
    ),
    hasNoLevel: true,
  },
  jsonLogger(
    "tslog 4",
    LEVELS,
    (out, level) => {
      const overwrite = { transportJSON: (json) => out.write(`${JSON.stringify(json)}\n`) };
      return new Tslog4({ type: "json", minLevel: LEVELS.indexOf(level) + 1, overwrite });
    },
    (line) => ({ level: line._meta.logLevelName.toLowerCase(), message: line[0], fields: line[1] }),
  ),
  jsonLogger(
    "tslog 5",
    LEVELS,
    (out, level) => {
      const logger = new Tslog5({ type: "hidden", minLevel: LEVELS.indexOf(level) + 1 });
      logger.attachTransport({ format: "json", write: (_record, line) => void out.write(`${line}\n`) });
      return logger;
    },
    ({ level, message, ...fields }) => ({ level: level.toLowerCase(), message, fields }),
  ),
  jsonLogger(
    "LogTape",
    ["TRACE", "DEBUG", "INFO", "WARN", "ERROR", "FATAL"],
    (out, level) => {
      const toLine = logtape.getJsonLinesFormatter();
      logtape.configureSync({
        reset: true,
        sinks: { out: (record) => out.write(toLine(record)) },
        loggers: [
          { category: "app", sinks: ["out"], lowestLevel: level === "warn" ? "warning" : level },
          { category: ["logtape", "meta"], sinks: [] },
        ],
      });
      return logtape.getLogger("app").with({});
    },
    ({ level, message, properties }) => ({ level, message, fields: properties }),
  ),
  jsonLogger(
    "LogLayer",
    LEVELS,
    (out, level) => {
      const shipToLogger = (entry) => out.write(`${JSON.stringify(entry)}\n`);
      const errorSerializer = ({ stack }) => ({ stack });
      return new LogLayer({ errorSerializer, transport: new BlankTransport({ shipToLogger }) }).setLevel(level);
    },
    ({ logLevel, messages, data }) => ({ level: logLevel, message: messages.join(" "), fields: data }),
  ),
  printfLogger("log4js", LEVELS, (print, level) => {
    const configure = () => (event) => print(event.level.levelStr.toLowerCase(), event.data);
    log4js.configure({
      disableClustering: true,
      appenders: { out: { type: { configure } } },
      categories: { default: { appenders: ["out"], level } },
    });
    return log4js.getLogger("app");
  }),
  printfLogger("consola", FOUR, (print, level) =>
    createConsola({
      level: [5, 4, 3, 1, 0][LEVELS.indexOf(level)],
      throttle: 0,
      reporters: [{ log: ({ type, args }) => print(type, args) }],
    }),
  ),
  printfLogger("loglevel", FOUR, (print, level) => {
    const logger = loglevel.getLogger(Symbol("app"));
    logger.methodFactory =
      (method) =>
      (...args) =>
        print(method, args);
    logger.setLevel(level, false);
    return logger;
  }),
  {
    ...printfLogger("the console", FOUR, (print) => {
      const logger = new Console(memory());
      for (const method of FOUR) logger[method] = (...args) => print(method, args);
      return logger;
    }),
    hasNoLevel: true,
  },
];

const MESSAGES = ["", "100%d %s %% %j", "C:\\%TEMP%", "/jobs/{id} {*}", "{{a}} {", '"b":2}}', "$& $1"];

describe.each([
  ["full", full],
  ["light", light],
])("the %s entry", (entry, { resolveLogger }) => {
  describe.each(LOGGERS)("with $name", ({ start, levels, hasNoLevel }) => {
    /** A library's logger, and a function that gives its records. Nothing may be reported on the way. */
    function library(level) {
      const printed = vi.spyOn(console, "error");
      onTestFinished(() => {
        expect(printed).not.toHaveBeenCalled();
        printed.mockRestore();
      });
      const [logger, records] = start(level);
      return [resolveLogger(logger, "mylib"), records];
    }

    test("each level arrives as the logger's nearest", () => {
      const [log, records] = library("trace");
      for (const level of LEVELS) log[level](level);
      expect(records().map(({ level, message }) => [level, message])).toEqual(levels.map((own, n) => [own, LEVELS[n]]));
    });

    test("the message is literal, with the name and the fields beside it", () => {
      const [log, records] = library("info");
      for (const message of MESSAGES) log.child({ shard: 2 }).info(message, { id: 7 });
      const fields = { logger: "mylib", shard: 2, id: 7 };
      expect(records()).toMatchObject(MESSAGES.map((message) => ({ message, fields })));
    });

    test("an error's stack arrives", () => {
      const [log, records] = library("info");
      log.error("failed", new Error("disk"));
      const [{ message, fields }] = records();
      const stack = fields.err?.stack ?? (entry === "light" && fields.stack);
      expect([message, stack]).toEqual(["failed", expect.stringMatching(/^Error: disk\n +at /)]);
    });

    test("a field neither replaces a part of the record nor is lost", () => {
      const [log, records] = library("info");
      const keys = ["level", "logLevel", "message", "msg", "time", "logger"];
      log.info("m", Object.fromEntries(keys.map((key) => [key, `my ${key}`])));
      const [{ level, message, fields }] = records();
      expect([level, message, fields.logger]).toEqual([levels[2], "m", "mylib"]);
      expect(keys.filter((key) => (fields[`fields.${key}`] ?? fields[key]) !== `my ${key}`)).toEqual([]);
    });

    if (!hasNoLevel) {
      test.each(LEVELS.slice(1, -1))("at %s, nothing is built for a lower level", (threshold) => {
        const [log] = library(threshold);
        const built = [];
        for (const level of LEVELS) log[level]("m", () => void built.push(level));
        expect(built).toEqual(LEVELS.slice(LEVELS.indexOf(threshold)));
      });
    }
  });

  test("winston with syslog's levels gets warn as warning", () => {
    const out = memory();
    const log = resolveLogger(winstonTo(out, { levels: winston.config.syslog.levels, level: "debug" }), "mylib");
    log.trace("low");
    log.warn("odd");
    expect(out.records()).toMatchObject([{ level: "debug" }, { level: "warning" }]);
  });

  test("a winston whose levels have no usual name gets info and above at the level that it is set to", () => {
    const out = memory();
    const logger = winstonTo(out, { levels: { bad: 0, meh: 1, ok: 2 }, level: "ok" });
    const log = resolveLogger(logger, "mylib");
    for (const level of LEVELS) log[level](level, { id: 7 });
    logger.level = "meh";
    log.error("later", new Error("disk"));
    expect(out.records()).toMatchObject([
      ...LEVELS.slice(2).map((message) => ({ level: "ok", message, logger: "mylib", id: 7 })),
      { level: "meh", message: "later", stack: expect.stringContaining("Error: disk") },
    ]);
  });

  test("a winston with some usual levels gets those by their names", () => {
    const out = memory();
    const log = resolveLogger(winstonTo(out, { levels: { error: 0, ok: 1 }, level: "ok" }), "mylib");
    for (const level of LEVELS) log[level](level);
    expect(out.records().map(({ level }) => level)).toEqual(["ok", "error", "error", "error"]);
  });

  test("a pino with custom levels gets the usual ones that it has, and is refused if it has none", () => {
    const out = memory();
    const pinoWith = (customLevels) => pino({ customLevels, useOnlyCustomLevels: true, level: "ok" }, out);
    resolveLogger(pinoWith({ ok: 1, error: 9 }), "mylib").warn("odd", { id: 7 });
    expect(out.records()).toMatchObject([{ level: 9, msg: "odd", id: 7 }]);
    expect(() => resolveLogger(pinoWith({ ok: 1, bad: 9 }), "mylib")).toThrow(/^resolveLogger: .*Pass a .*info/);
  });

  test("Fastify's request.log adds the request's id, and a Fastify with no logger is silent", async () => {
    const stream = memory();
    for (const logger of [{ stream }, false]) {
      const handler = async (request) => resolveLogger(request.log, "mylib").fatal("m") ?? "ok";
      expect((await Fastify({ logger }).get("/", handler).inject("/")).body).toBe("ok");
    }
    expect(stream.records()[1]).toMatchObject({ logger: "mylib", reqId: "req-1", msg: "m" });
  });

  test("loggers that print for people print the message as it was written", async () => {
    const { stdout, stderr } = await runScript(
      `const { resolveLogger } = require("@logseam/inject${entry === "light" ? "/light" : ""}");
      const pretty = await Promise.all(["tslog4", "tslog"].map(async (name) => new (await import(name)).Logger({ type: "pretty" })));
      for (const logger of [console, ...pretty]) resolveLogger(logger, "mylib").info("100%d full", { jobs: 7 });`,
      { cwd: here, env: { NO_COLOR: "1" } },
    );
    expect([stderr, stdout.match(/100%d full \{[^}]*jobs: \S*7/g).length]).toEqual(["", 3]);
  });
});

test("a real logger of each library has the light entry's type", async () => {
  expect(await compile(here, "--noEmit", "--skipLibCheck", "--types", "node", "inject-types.ts")).toBe("");
});

test("the full entry refuses a winston that is set to none of its custom levels, and says how to map them", () => {
  const logger = winston.createLogger({ levels: { bad: 0, ok: 1 } });
  expect(() => full.resolveLogger(logger, "mylib")).toThrow(
    /^resolveLogger: .* from logseam, and pass createLogger\(winstonFactory\(logger, \{ levels \}\), name\)/,
  );
});
