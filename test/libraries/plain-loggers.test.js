// What both entries of resolveLogger do with loggers that are not another library's. Those are in libraries/inject.test.js.
import { Console } from "node:console";
import { toPino } from "@logseam/bridge";
import { getLogger, noopLogger } from "@logseam/core";
import * as full from "@logseam/inject";
import * as light from "@logseam/inject/light";
import * as lightPackage from "@logseam/inject-light";
import { createRecorder } from "@logseam/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { backends, memory, useFactory } from "../support/backends.js";

const EXPECTED = { logger: "mylib", id: 7, err: { message: "disk" } };
const fourMethods = (more) => ({ debug: vi.fn(), info: vi.fn(), warn: vi.fn(), error: vi.fn(), ...more });

describe.each([
  ["full", full],
  ["light", light],
])("the %s entry", (_entry, { resolveLogger }) => {
  /** A library, as its author would write it. */
  function library(logger) {
    const log = resolveLogger(logger, "mylib");
    log.debug("hidden", () => expect.unreachable());
    log.child({ id: 7 }).warn("at 100%s", { err: new Error("disk") });
  }

  test("a Logger is returned as it is, false is silence, and nothing follows the application", () => {
    const own = getLogger("own");
    expect(resolveLogger(own, "mylib")).toBe(own);
    expect(resolveLogger(false, "mylib")).toBe(noopLogger);
    const out = memory();
    useFactory(backends.at(-1).make(out));
    library(undefined);
    expect(out.records()).toMatchObject([EXPECTED]);
  });

  test("a toPino bridge gives the Logger behind it", () => {
    const { logger, records } = createRecorder();
    resolveLogger(toPino(logger.named("web")), "mylib").info("m", { id: 7 });
    expect(records.map((record) => [record.logger, record.fields])).toEqual([
      [expect.stringMatching(/web\.mylib$/), { id: 7 }],
    ]);
  });

  test("a plain object with four methods gets the message first, whatever is in it", () => {
    const logger = fourMethods({ level: "info" });
    library(logger);
    expect(logger.warn.mock.calls).toMatchObject([["at 100%s", EXPECTED]]);
  });

  test("a method of the console's, in an object of the user's own, does not fill the message's placeholders", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    library({ error: console.warn });
    expect(warn.mock.calls).toMatchObject([["%s", "at 100%s", EXPECTED]]);
  });

  test("a logger in pino's manner gets the fields first", () => {
    const logger = fourMethods({ level: "info", silent() {}, child() {} });
    library(logger);
    resolveLogger(logger, "mylib").fatal("no such method");
    expect(logger.warn.mock.calls).toMatchObject([[EXPECTED, "at 100%s"]]);
    expect(logger.error).toHaveBeenCalledTimes(1);
  });

  test("an unknown logger's trace and fatal are never called, and its silent level is heard", () => {
    const logger = fourMethods({ trace: expect.unreachable, fatal: expect.unreachable });
    const log = resolveLogger(logger, "mylib");
    log.trace("low");
    log.fatal("high");
    logger.level = "silent";
    log.fatal("off");
    const calls = [logger.debug.mock.calls, logger.error.mock.calls];
    expect(calls).toEqual([[["low", { logger: "mylib" }]], [["high", { logger: "mylib" }]]]);
  });

  test("a longer name arrives, and a field named logger is kept beside it", () => {
    const logger = fourMethods();
    resolveLogger(logger, "mylib").named("pool").info("m", { logger: "mine" });
    expect(logger.info.mock.calls).toEqual([["m", { logger: "mylib.pool", "fields.logger": "mine" }]]);
  });

  test("a field that moves does not replace one that has the longer key already", () => {
    const logger = fourMethods();
    resolveLogger(logger, "mylib").info("m", { logger: "a", "fields.logger": "b" });
    expect(logger.info.mock.calls[0][1]).toEqual({
      logger: "mylib",
      "fields.fields.logger": "a",
      "fields.logger": "b",
    });
  });

  test("a logger that throws is reported, and the library goes on", () => {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => printed.mockRestore());
    const logger = fourMethods({ info: () => JSON.parse(_entry) });
    resolveLogger(logger, "mylib").info("m");
    expect(printed.mock.calls).toMatchObject([[expect.anything(), ' while logging "m":', { name: "SyntaxError" }]]);
  });

  test.each([true, "debug", {}, { debug: 1, info: 1, warn: 1, error: 1 }, Console])("%s is refused", (logger) =>
    expect(() => resolveLogger(logger, "mylib")).toThrow(/^resolveLogger: got .*false (or null )?for silence/),
  );

  test("a missing name is refused", () => {
    expect(() => [console].map(resolveLogger)).toThrow("the library's name");
  });
});

test("the full entry encodes values, and the light one passes on the caller's own", () => {
  const fields = { id: 7n, err: new Error("disk") };
  const logger = fourMethods();
  for (const { resolveLogger } of [full, light]) resolveLogger(logger, "mylib").info("m", fields);
  const [[, encoded], [, direct]] = logger.info.mock.calls;
  expect([encoded.id, direct.id]).toEqual(["7", 7n]);
  expect(encoded.err).toBeInstanceOf(Error);
  expect(direct.err).toBe(fields.err);
});

test("the light entry is the light package", () => {
  expect({ ...light }).toEqual({ resolveLogger: lightPackage.resolveLogger });
});
