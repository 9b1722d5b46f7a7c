import { Console } from "node:console";
import { getLogger, noopLogger } from "@logseam/core";
import { resolveLogger } from "@logseam/inject";
import bunyan from "bunyan";
import { createConsola } from "consola";
import Fastify from "fastify";
import loglevel from "loglevel";
import pino from "pino";
import { expect, test, vi } from "vitest";
import winston from "winston";
import { backends, memory, useFactory, winstonTo } from "./support/backends.js";

/** A library, as its author would write it. */
function library(logger) {
  const log = resolveLogger(logger, "mylib");
  log.debug("hidden", () => expect.unreachable());
  log.child({ id: 7 }).warn("at 100%s", { err: new Error("disk") });
}

const EXPECTED = { logger: "mylib", id: 7, err: { message: "disk" } };

test.each([
  ["pino", (out) => pino({}, out), "msg"],
  ["winston", (out) => winstonTo(out), "message"],
  ["a winston child", (out) => winstonTo(out).child({}), "message"],
  ["bunyan", (stream) => bunyan.createLogger({ name: "app", stream }), "msg"],
])("%s gets the library's records at its own level", (_name, make, key) => {
  const out = memory();
  library(make(out));
  expect(out.records()).toMatchObject([{ ...EXPECTED, [key]: "at 100%s" }]);
});

test("the winston module gets them", () => {
  const stream = memory();
  winston.configure({ transports: [new winston.transports.Stream({ stream })] });
  library(winston);
  expect(stream.records()).toMatchObject([EXPECTED]);
});

test("Fastify's request.log gets them, with the request's id", async () => {
  const stream = memory();
  const app = Fastify({ logger: { stream } }).get("/", async (request) => library(request.log) ?? "ok");
  await app.inject("/");
  expect(stream.records()[1]).toMatchObject({ ...EXPECTED, reqId: "req-1", msg: "at 100%s" });
});

test("a console prints the message as written, and the fields", () => {
  const out = memory();
  const log = resolveLogger(new Console(out), "mylib");
  log.trace("plain", { id: 7n });
  log.fatal("at 100%s", { id: 7 });
  expect(out.lines()).toEqual(["plain { logger: 'mylib', id: '7' }", "at 100%s { logger: 'mylib', id: 7 }"]);
});

test("consola and loglevel get them at their own level", () => {
  const calls = [];
  library(createConsola({ level: 3, reporters: [{ log: ({ type, args }) => calls.push([type, ...args]) }] }));
  const named = loglevel.getLogger("app");
  named.methodFactory =
    (method) =>
    (...args) =>
      calls.push([method, ...args]);
  named.setLevel("info", false);
  library(named);
  expect(calls).toMatchObject(new Array(2).fill(["warn", "%s", "at 100%s", EXPECTED]));
});

test("a logger in pino's manner gets the fields first", () => {
  const warn = vi.fn();
  library({ level: "info", debug: warn, info: warn, warn, error: warn, silent() {}, child() {} });
  expect(warn.mock.calls).toMatchObject([[EXPECTED, "at 100%s"]]);
});

test("a Logger is returned as it is, false is silence, and nothing follows the application", () => {
  const own = getLogger("own");
  expect(resolveLogger(own, "mylib")).toBe(own);
  expect(resolveLogger(false, "mylib")).toBe(noopLogger);
  const out = memory();
  useFactory(backends.at(-1).make(out));
  library(undefined);
  expect(out.records()).toMatchObject([EXPECTED]);
});

test("a plain object with four methods gets the message first, whatever is in it", () => {
  const warn = vi.fn();
  library({ debug() {}, info() {}, warn, error() {}, level: "info" });
  expect(warn.mock.calls).toMatchObject([["at 100%s", EXPECTED]]);
});
