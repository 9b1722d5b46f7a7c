import { join } from "node:path";
import { flush, getLogger, setLevel } from "@logseam/core";
import { winstonFactory } from "@logseam/winston";
import { expect, test } from "vitest";
import winston from "winston";
import { loggerOn, memory, useFactory, winstonTo } from "../support/backends.js";
import { scratch } from "../support/process.js";

const { format, transports } = winston;
const on = (options) => loggerOn((out) => winstonFactory(winstonTo(out, options)));

test("the private parts that the adapter uses are where it expects them", async () => {
  const file = new transports.File({ filename: join(scratch(), "app.log") });
  const logger = winston.createLogger({ transports: [file] });
  await new Promise((resolve) => file.once("open", resolve));
  expect(logger._readableState.pipes).toBe(file);
  expect([
    file._stream._readableState.length,
    typeof file._stream._readableState.pipesCount,
    typeof file.dirname,
  ]).toEqual([0, "number", "string"]);
  expect(new transports.Console().stderrLevels).toEqual({});
  expect(Object.hasOwn(logger.child({}), "write")).toBe(true);
  expect(Object.getPrototypeOf(winston.child({}))).toBeInstanceOf(winston.Logger);
  logger.close();
});

test("label, ms and metadata are plain fields, unless a format would overwrite them", () => {
  const fields = { label: "mine", ms: 12, metadata: "mine" };
  const [plain, plainOut] = on({});
  plain.info("m", fields);
  expect(plainOut.records()).toMatchObject([fields]);

  const all = [format.label({ label: "app" }), format.ms(), format.metadata({ fillWith: ["id"] }), format.json()];
  const [log, out] = on({ format: format.combine(...all) });
  log.info("m", fields);
  expect(out.records()).toMatchObject([
    { label: "app", "fields.label": "mine", "fields.ms": 12, "fields.metadata": "mine" },
  ]);
});

test("defaultMeta cannot replace the level, message or name, and fields beat it", () => {
  const [log, out] = on({ defaultMeta: { level: "x", message: "x", logger: "x", id: "x", zone: 1 } });
  log.child({ id: 2 }).info("m");
  expect(out.records()).toMatchObject([{ level: "info", message: "m", logger: "lib", id: 2, zone: 1 }]);
});

test.each([
  ["info", [undefined, "error"], [1, 0]],
  ["info", ["info", "warn"], [1, 0]],
  ["info", [undefined, "debug"], [1, 1]],
  ["warn", [undefined, "error"], [1, 0]],
  ["error", [undefined], [1]],
  ["error", ["info", "error"], [1, 0]],
  ["error", ["error"], [0]],
  ["info", ["error"], [0]],
  ["error", [undefined, "error"], [0, 0]],
])("with the logger at %s, a debug rule and transports at %j, they get %j", (level, levels, counts) => {
  const streams = levels.map(() => memory());
  const all = levels.map((each, index) => new transports.Stream({ level: each, stream: streams[index] }));
  const logger = winston.createLogger({ level, transports: all });
  useFactory(winstonFactory(logger));
  setLevel("lib", "debug");
  getLogger("lib").debug("m");
  expect(streams.map((stream) => stream.records().filter((record) => record.level === "debug").length)).toEqual(counts);
  expect(getLogger("lib").enabled("debug")).toBe(counts.includes(1));
  expect(logger.level).toBe(level);
});

test("enabled follows the transports' levels, and silence beats a rule", () => {
  const logger = winstonTo(memory());
  const [transport] = logger.transports;
  useFactory(winstonFactory(logger));
  const log = getLogger("lib");
  const seen = [log.enabled("debug")];
  transport.level = "debug";
  seen.push(log.enabled("debug"));
  transport.silent = true;
  seen.push(log.enabled("error"));
  transport.silent = false;
  logger.silent = true;
  setLevel("lib", "trace");
  seen.push(log.enabled("error"), log.enabled("trace"));
  expect(seen).toEqual([false, true, false, false, false]);
});

test("custom levels can be mapped, and levels that configure() brings are followed", () => {
  const out = memory();
  const logger = winstonTo(out, { levels: winston.config.syslog.levels });
  useFactory(winstonFactory(logger, { levels: { error: "error" } }));
  getLogger("lib").warn("m");
  logger.configure({ levels: winston.config.npm.levels, transports: [new transports.Stream({ stream: out })] });
  getLogger("lib").warn("m");
  expect(out.records().map(({ level }) => level)).toEqual(["warning", "warn"]);

  const [log, mapped] = loggerOn((stream) =>
    winstonFactory(winstonTo(stream, { levels: winston.config.syslog.levels }), { levels: { info: "notice" } }),
  );
  log.info("m");
  expect(mapped.records()).toMatchObject([{ level: "notice" }]);
});

test("a transport that never calls back makes flush false", async () => {
  useFactory(winstonFactory(winston.createLogger({ transports: [new winston.Transport({ log() {} })] })));
  getLogger("lib").info("m");
  expect(await flush({ timeout: 30 })).toBe(false);
});

test("a transport that logs does not loop", () => {
  const seen = [];
  const transport = new winston.Transport({
    log(info, done) {
      if (seen.push(info.message) < 1000) getLogger("lib").info("again");
      done();
    },
  });
  const failures = useFactory(winstonFactory(winston.createLogger({ transports: [transport] })));
  getLogger("lib").info("first");
  expect([seen.length, failures]).toMatchObject([8, [{ message: "a log call loops" }]]);
});

test("a field named exception moves only when it would hide the record", () => {
  const [log, out] = on();
  log.info("m", { exception: "timeout" });
  log.info("m", { exception: true });
  expect(out.records()).toMatchObject([{ exception: "timeout" }, { "fields.exception": true }]);
});

test("with metadata() before timestamp(), no record gets a timestamp among its fields", () => {
  const [log, out] = on({ format: format.combine(format.metadata(), format.timestamp(), format.json()) });
  for (const n of [1, 2]) log.info("m", { n });
  expect(out.records().map(({ metadata }) => metadata)).toEqual([1, 2].map((n) => ({ logger: "lib", n })));
});

test("a set of levels that ends at info needs no mapping", () => {
  const [log, out] = on({ levels: { error: 0, warn: 1, info: 2 } });
  for (const level of ["trace", "debug", "info"]) log[level](level);
  expect(out.records()).toMatchObject([{ level: "info" }]);
});

test.each([[Object(true)], [{ toJSON: () => true }]])(
  "an exception field that is written as true hides nothing",
  (exception) => {
    const [log, out] = on();
    log.info("m", { exception });
    expect(out.records()).toMatchObject([{ "fields.exception": true }]);
  },
);

test("a field named time moves only if a format writes that key", () => {
  const [log, out] = on({ format: format.combine(format.timestamp({ alias: "time" }), format.json()) });
  const [plainLog, plainOut] = on();
  for (const each of [log, plainLog]) each.info("m", { time: 42 });
  expect([...out.records(), ...plainOut.records()]).toMatchObject([{ "fields.time": 42 }, { time: 42 }]);
});

test("finding out what a format overwrites raises no false error, and happens once", () => {
  const seen = [];
  const watching = format((info) => seen.push(`${info.level} ${info.message}`) && info);
  const [log] = on({ format: format.combine(watching(), format.json()) });
  for (const ms of [1, 2]) log.info("m", { ms });
  expect(seen).toEqual(["info ", "info m", "info m"]);
});

test("behind a format that drops empty records, label moves to be safe", () => {
  const withText = format((info) => info.message !== "" && info);
  const [log, out] = on({ format: format.combine(withText(), format.label({ label: "app" }), format.json()) });
  log.info("m", { label: "mine" });
  expect(out.records()).toMatchObject([{ label: "app", "fields.label": "mine" }]);
});

test("enabled follows each change to the logger and its transport, in both directions", () => {
  const logger = winstonTo(memory());
  const [transport] = logger.transports;
  const [log] = loggerOn(() => winstonFactory(logger));
  const changes = [
    [() => {}, "info"],
    [() => Object.assign(logger, { level: "debug" }), "debug"],
    [() => Object.assign(transport, { level: "error" }), "error"],
    [() => Object.assign(transport, { silent: true }), undefined],
    [() => Object.assign(transport, { silent: false, level: undefined }), "debug"],
    [() => Object.assign(logger, { silent: true }), undefined],
    [() => Object.assign(logger, { silent: false }), "debug"],
    [() => logger.add(new transports.Stream({ stream: memory(), level: "silly" })), "trace"],
  ];
  for (const [change, lowest] of changes) {
    change();
    expect(["trace", "debug", "info", "warn", "error"].find(log.enabled)).toBe(lowest);
  }
});
