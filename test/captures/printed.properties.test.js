// A captured record holds what the library would have printed. The oracle is the same program without the flag.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { linesOf, run } from "../support/process.js";
import { allOrSample, PRELOAD, project } from "../support/project.js";

const seed = Number(process.env.SEED ?? 20);
const LOGGERS = Math.ceil(Number(process.env.RUNS ?? 300) / 10);
const pick = fc.constantFrom;
const some = (...parts) => fc.subarray(parts).map((chosen) => chosen.join(", "));
const built = (parts, make) => fc.tuple(...parts).map((values) => make(...values));

// Every value that is logged has a token such as "k12q". `mask` hides those that end in q, and `file` is no terminal.
const PRELUDE = `const fs = require("node:fs"), util = require("node:util");
  const mask = (text) => String(text).replace(/k\\d+q/g, "?");
  const save = (text) => fs.appendFileSync("saved.txt", (String(text).match(/k\\d+[pq]/g) ?? []).join() + "\\n");
  const file = new (require("node:stream").Writable)({ write(chunk, _encoding, done) { save(chunk); done(); } });
  const masking = { write: (text) => process.stdout.write(mask(text)) };
  const first = (log) => (level, message, fields) => log[level](fields, message);
  const last = (log) => (level, message, fields) => log[level](message, fields);`;
const LEVEL = pick("debug", "info", "warn");

const pinoDestination = fc.oneof(
  pick("undefined", "process.stderr", "pino.destination({ dest: 1, sync: true })", "file", "masking"),
  pick('pino.multistream([{ level: "warn", stream: process.stdout }, { level: "debug", stream: file }])'),
  pick('pino.multistream([{ level: "warn", stream: file }, { stream: pino.destination(1) }], { dedupe: true })'),
  some(
    'ignore: "pin,user.pin"',
    'include: "level,user"',
    "hideObject: true",
    'minimumLevel: "warn"',
    "singleLine: true",
    "colorize: true",
    'messageFormat: "{pin}"',
    "customPrettifiers: { user: (user) => user.id }",
  ).map((options) => `require("pino-pretty")({ sync: true, ${options} })`),
);
const pinoOptions = some(
  'redact: { paths: ["pin", "user.pin"], remove: true }',
  "serializers: { user: ({ id }) => ({ id }) }",
  "formatters: { log: ({ pin, ...rest }) => rest }",
  "base: null",
  "timestamp: false",
  "hooks: { logMethod([fields, message], method) { method.call(this, fields, mask(message)); } }",
);
const pinoOf = (name) =>
  built(
    [LEVEL, pinoOptions, pinoDestination],
    (level, options, destination) =>
      `((pino) => first(pino({ level: "${level}", ${options} }, ${destination}).child({ part: 1 })))(require("${name}"))`,
  );

const winstonFormat = fc
  .tuple(
    some(
      "f.timestamp()",
      "f.colorize()",
      "f.ms()",
      "f.metadata()",
      "f(({ pin, ...rest }) => rest)()",
      '((info) => f((each) => each.level.includes("warn") ? false : each))()()',
    ),
    pick(
      "f.json()",
      "f.simple()",
      "f.prettyPrint()",
      "f.logstash()",
      "f.printf((info) => info.message)",
      "f.printf((info) => mask(JSON.stringify(info)))",
      "f.printf((info) => info.level + ': ' + mask(info.message) + ' ' + info.user?.id)",
    ),
  )
  .map((formats) => `f.combine(${formats.filter(Boolean).join(", ")})`);
const winstonOf = (name) =>
  built(
    [LEVEL, winstonFormat, fc.option(winstonFormat), pick("t.Console", "t.Stream"), fc.boolean()],
    (level, format, own, type, hasFile) =>
      `(({ createLogger, format: f, transports: t }) => last(createLogger({ level: "${level}", format: ${format}, transports: [
      new ${type}({ stream: process.stdout, format: ${own ?? "undefined"} }), ${hasFile ? "new t.Stream({ stream: file })" : ""}] })))(require("${name}"))`,
  );

const MAKERS = {
  "pino 10": pinoOf("pino"),
  "pino 8": pinoOf("pino8"),
  winston: winstonOf("winston"),
  "winston 3.0": winstonOf("winston30"),
  bunyan: built(
    [
      LEVEL,
      some("user: ({ id }) => ({ id })", "pin: () => undefined"),
      pick(
        "{ stream: process.stdout }",
        "{ stream: masking }",
        '{ type: "raw", stream: { write: ({ msg }) => console.log(mask(msg)) } }',
      ),
      pick("", '{ level: "debug", stream: file }'),
    ],
    (level, serializers, stream, other) =>
      `first(require("bunyan").createLogger({ name: "b", level: "${level}", serializers: { ${serializers} }, streams: [${stream}, ${other}] }))`,
  ),
  log4js: built(
    [
      LEVEL,
      pick("stdout", "stderr", "console"),
      pick('"out"', '"some"', '"out", "file"', '"file"'),
      pick(
        '"basic"',
        '"coloured"',
        '"messagePassThrough"',
        '"dummy"',
        '"masked"',
        '"json"',
        '"pattern", pattern: "%d %p %X{pin} %m{0,1}"',
      ),
    ],
    (level, type, appenders, layout) => `((log4js) => {
      log4js.addLayout("masked", () => ({ data }) => mask(util.format(...data)));
      log4js.addLayout("json", () => ({ data: [message, { user }] }) => JSON.stringify({ message, user }));
      return last(log4js.configure({ categories: { default: { appenders: [${appenders}], level: "${level}" } }, appenders: {
        out: { type: "${type}", layout: { type: ${layout} } }, some: { type: "logLevelFilter", appender: "out", level: "warn" },
        file: { type: { configure: () => ({ data }) => save(util.format(...data)) } } } }).getLogger("c"));
    })(require("log4js"))`,
  ),
  consola: built(
    [pick(1, 3, 4), fc.boolean(), pick("process.stdout", "masking", "file"), pick(0, 2), fc.boolean()],
    (level, fancy, stream, depth, masks) =>
      `((log) => { const [reporter] = log.options.reporters, { formatArgs } = reporter;
      if (${masks}) reporter.formatArgs = (...args) => mask(formatArgs.apply(reporter, args));
      return last(log.withTag("t"));
    })(require("consola").createConsola({ level: ${level}, fancy: ${fancy}, stdout: ${stream}, stderr: ${stream}, formatOptions: { depth: ${depth} } }))`,
  ),
  loglevel: built(
    [
      LEVEL,
      pick("print(...args)", "print(mask(util.format(...args)))", "print(args[0])", "save(util.format(...args))"),
    ],
    (level, plugin) =>
      `((log) => { const { methodFactory } = log;
      log.methodFactory = (...how) => ((print) => (...args) => ${plugin})(methodFactory(...how));
      log.setLevel("${level}"); return last(log);
    })(require("loglevel").getLogger(Symbol()))`,
  ),
  npmlog: built(
    [pick("verbose", "info", "warn"), pick("process.stderr", "file"), pick('""', '"shop"')],
    (level, stream, heading) =>
      `((log) => (level, ...args) => log[level === "debug" ? "verbose" : level]("p", ...args))(Object.assign(require("npmlog"), { level: "${level}", stream: ${stream}, heading: ${heading} }))`,
  ),
  debug: built(
    [
      pick("debug", "debug3", "debug2", "debug22"),
      fc.boolean(),
      pick("stock", "(...args) => stock(mask(util.format(...args)))", "(...args) => save(util.format(...args))"),
    ],
    (name, colours, log) =>
      `((debug) => { const stock = debug.stock ??= debug.log; debug.log = ${log};
      const log = Object.assign(debug("shop"), { useColors: ${colours} }); return (_level, ...args) => log(...args);
    })(require("${name}"))`,
  ),
  LogTape: built(
    [
      pick("debug", "info", "warning"),
      pick(
        "undefined",
        "tape.jsonLinesFormatter",
        "tape.ansiColorFormatter",
        "(record) => mask(tape.defaultTextFormatter(record))",
      ),
      pick('"out"', '"out", "file"', '"held"', ""),
    ],
    (level, formatter, sinks) =>
      `((tape) => { const out = tape.getConsoleSink({ formatter: ${formatter} });
      tape.configureSync({ reset: true, sinks: { out, held: tape.fingersCrossed(out), file: ({ message }) => save(message) },
        loggers: [{ category: ["logtape", "meta"], lowestLevel: "fatal" }, { category: "shop", lowestLevel: "${level}", sinks: [${sinks}] }] });
      return last(tape.getLogger("shop"));
    })(require("@logtape/logtape"))`,
  ),
  NestJS: built(
    [
      some("json: true", "timestamp: true", "depth: 0", "colors: true", "forceConsole: true", 'logLevels: ["warn"]'),
      fc.boolean(),
    ],
    (options, masks) =>
      `((log) => { const { stringifyMessage } = log;
      if (${masks}) log.stringifyMessage = (...args) => mask(stringifyMessage.apply(log, args));
      return (level, ...args) => log[level === "info" ? "log" : level](...args);
    })(new (require("@nestjs/common").ConsoleLogger)("Shop", { ${options} }))`,
  ),
  "the console": pick(
    "args",
    "[mask(util.format(...args))]",
    "[args[0]]",
    "[args[0], { ...args[1], pin: 0 }]",
    '["%s %j", ...args]',
  ).map((passed) => `(level, ...args) => console[level](...${passed})`),
};

const CALLS = fc.array(fc.tuple(pick("debug", "info", "warn", "error"), pick("flat", "deep", "long", "error")), {
  minLength: 1,
  maxLength: 4,
});
const EXTRAS = {
  flat: () => "",
  deep: (token) => `a: { b: { c: { d: { e: "${token}" } } } }`,
  long: (token) => `list: [...Array(100).fill(0), "${token}"]`,
  error: (token) => `err: Object.assign(new Error("late"), { detail: "${token}" })`,
};

function programOf(loggers) {
  let count = 0;
  const token = (ending) => `k${count++}${ending}`;
  const call = ([level, extra]) =>
    `say("${level}", "${token("p")} and ${token("q")}", { pin: "${token("q")}", user: { id: "${token("p")}", pin: "${token("q")}" }, ${EXTRAS[extra](token("p"))} });`;
  const steps = loggers.map(
    ([make, calls]) =>
      `say = ${make};\n${calls.map(call).join("\n")} await new Promise((done) => setTimeout(done, 2));`,
  );
  return `${PRELUDE}\n(async () => { let say; ${steps.join("\n")} })();`;
}

const PACKAGES =
  `pino pino8 pino-pretty winston winston30 bunyan log4js consola loglevel npmlog debug debug3 debug2 debug22
  @logtape/logtape @nestjs/common`.split(/\s+/);

test.each(allOrSample(Object.entries(MAKERS), ([name]) => /^(pino 10|winston|debug|the console)$/.test(name)))(
  "%s: the records show each value that it prints, and no other",
  async (name, maker) => {
    const cwd = project(
      { "main.cjs": programOf(fc.sample(fc.tuple(maker, CALLS), { seed, numRuns: LOGGERS })) },
      PACKAGES,
    );
    const observe = async (flags, LOGSEAM_CAPTURE) => {
      const env = { LOGSEAM_CAPTURE, LOGSEAM_LEVEL: name === "the console" ? "debug" : "", DEBUG: "shop" };
      const { code, stdout, stderr } = await run(process.execPath, [...flags, "main.cjs"], { cwd, env });
      const path = join(cwd, "saved.txt");
      const saved = existsSync(path) ? readFileSync(path, "utf8") : "";
      rmSync(path, { force: true });
      expect(code, stderr).toBe(0);
      return { shown: (stdout + stderr).match(/k\d+[pq]/g)?.sort(), saved, stdout, stderr };
    };
    const plain = await observe([]);
    expect(plain.shown.length).toBeGreaterThan(LOGGERS / 2);
    for (const capture of ["console", "all"]) {
      const { shown, saved, stdout, stderr } = await observe(PRELOAD, capture);
      expect({ shown, saved }).toEqual({ shown: plain.shown, saved: plain.saved });
      // A `log` that the program has given to debug is left alone.
      if (name === "debug") continue;
      expect([stdout, linesOf(stderr).filter((line) => !line.startsWith('{"time":'))]).toEqual(["", []]);
      expect(stderr).not.toContain("[Redacted]");
    }
  },
);
