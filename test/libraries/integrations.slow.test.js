// Elastic's formats, Sentry's integrations and OpenTelemetry's instrumentations get from Logseam what a direct call gives them.

import { ecsFormat as ecsPino } from "@elastic/ecs-pino-format";
import { ecsFormat as ecsWinston } from "@elastic/ecs-winston-format";
import { createLogger } from "@logseam/core";
import { pinoFactory } from "@logseam/pino";
import { winstonFactory } from "@logseam/winston";
import express from "express";
import pino from "pino";
import { describe, expect, test } from "vitest";
import { memory, winstonTo } from "../support/backends.js";
import { runScript } from "../support/process.js";
import { here, serveHttp } from "./support.js";

class QuotaError extends Error {}

describe.each([
  [
    "pino",
    (out) => pino(ecsPino({ convertReqRes: true }), out),
    pinoFactory,
    (logger, fields) => logger.error(fields, "m"),
  ],
  [
    "winston",
    (out) => winstonTo(out, { format: ecsWinston({ convertReqRes: true }) }),
    winstonFactory,
    (logger, fields) => logger.error("m", fields),
  ],
])("Elastic's format for %s", (backend, create, adapt, direct) => {
  /** The lines of a call through Logseam and of a direct one. */
  function both(fields) {
    const out = memory();
    createLogger(adapt(create(out)), "lib").error("m", fields);
    direct(create(out), { ...fields });
    return out.records().map(({ "@timestamp": time, logger, ...rest }) => rest);
  }

  test("maps an error", () => {
    const err = Object.assign(new QuotaError("full", { cause: new Error("inner") }), { code: "E_QUOTA" });
    const [through, expected] = both({ err, order: 7 });
    expect(expected.error).toMatchObject({ type: "QuotaError", stack_trace: err.stack });
    // winston's copies an error's enumerable properties, and ours has its name and stack among them.
    const more = backend === "winston" ? { name: "QuotaError", stack: err.stack } : {};
    expect(through).toEqual({ ...expected, error: { ...expected.error, ...more } });
  });

  test.each([
    ["Node", (handler) => handler],
    ["Express", (handler) => express().use("/shop", handler)],
  ])("maps a request and response of %s", async (_server, mount) => {
    let lines;
    const handler = (req, res) => {
      res.setHeader("x-kind", "jam").end();
      lines = both({ req, res });
    };
    await fetch(`${await serveHttp(mount(handler))}/shop/a?b=1`, { headers: { "x-request-id": "r1" } });
    expect(lines[1]).toMatchObject({
      url: { path: "/shop/a" },
      http: { request: { id: "r1" }, response: { status_code: 200 } },
    });
    expect(lines[0]).toEqual(lines[1]);
  });
});

/** Runs a program that sets `result`. These libraries patch globals and modules, so each has a process of its own. */
async function resultOf(source) {
  const { stdout, stderr, code } = await runScript(
    `import { pinoFactory } from "@logseam/pino";
    import { winstonFactory } from "@logseam/winston";
    import { redact, SECRETS } from "@logseam/compose";
    class QuotaError extends Error {}
    const failure = () => Object.assign(new QuotaError("full", { cause: new Error("inner") }), { code: "E_QUOTA" });
    const nowhere = new (require("node:stream").Writable)({ write: (_text, _encoding, done) => done() });
    const result = {};
    ${source}
    process.stdout.write(JSON.stringify(result));`,
    { cwd: here },
  );
  expect([code, stderr]).toEqual([0, ""]);
  return JSON.parse(stdout);
}

test("Sentry gets the same events and logs from pino and from winston", async () => {
  const dsn = `${(await serveHttp((_request, response) => response.end())).replace("//", "//key@")}/1`;
  const result = await resultOf(`
    const Sentry = require("@sentry/node");
    let items;
    Sentry.init({
      dsn: "${dsn}",
      enableLogs: true,
      sendClientReports: false,
      defaultIntegrations: false,
      integrations: [Sentry.linkedErrorsIntegration(), Sentry.pinoIntegration({ error: { levels: ["error"] } })],
      transport: () => ({ send: async ([, sent]) => (items.push(...sent), {}), flush: async () => true }),
    });
    const seen = async (call) => {
      items = [];
      call();
      await Sentry.flush(5000);
      const of = (type) => items.filter(([header]) => header.type === type).map(([, item]) => item);
      return {
        events: of("event").map(({ exception, contexts }) => ({
          errors: exception.values.map(({ type, value, stacktrace }) => [type, value, stacktrace.frames.at(-1).function]),
          order: contexts.pino.order,
        })),
        logs: of("log").flatMap((log) => log.items).map(({ level, body, attributes }) => [level, body, attributes.order.value]),
      };
    };
    const pino = require("pino");
    for (const [name, options, wrap = (factory) => factory] of [
      ["plain", {}],
      ["redact", { redact: ["*.pin"] }],
      ["errorKey", { errorKey: "error" }],
      ["SECRETS", {}, (factory) => redact(factory, [...SECRETS, "code"])],
    ]) {
      const logger = pino(options, nowhere);
      result[name] = [
        await seen(() => logger.error({ [options.errorKey ?? "err"]: failure(), order: 7 }, "failed")),
        await seen(() => createLogger(wrap(pinoFactory(logger))).error("failed", failure(), { order: 7 })),
      ];
    }
    const untracked = pino({}, nowhere);
    const log = createLogger(pinoFactory(untracked));
    Sentry.pinoIntegration.untrackLogger(untracked);
    result.untracked = await seen(() => log.error("failed", failure()));

    const Transport = Sentry.createSentryWinstonTransport(require("winston-transport"));
    const at = (level) => require("winston").createLogger({ level, transports: [new Transport(), new Transport()] });
    setLoggerFactory(winstonFactory(at("info")));
    setLevel("lib", "debug");
    const calls = (logger) => () => ["debug", "warn"].forEach((level) => logger[level]("m", { order: 7 }));
    result.winston = [await seen(calls(at("debug"))), await seen(calls(getLogger("lib")))];`);

  const { untracked, winston: _, ...pinos } = result;
  for (const [name, [direct, through]] of Object.entries(pinos)) {
    const errors = (type) => [
      ["Error", "inner", "failure"],
      [type, "full", "failure"],
    ];
    const logs = [["error", "failed", 7]];
    expect(direct, name).toEqual({ events: [{ errors: errors("Error"), order: 7 }], logs });
    // Sentry goes by an error's `name`, and a masked copy has its class's.
    expect(through, name).toEqual({
      events: [{ errors: errors(name === "SECRETS" ? "QuotaError" : "Error"), order: 7 }],
      logs,
    });
  }
  expect(untracked).toEqual({ events: [], logs: [] });
  expect(result.winston[0].logs.map(([level]) => level).sort()).toEqual(["debug", "debug", "warn", "warn"]);
  expect(result.winston[1]).toEqual(result.winston[0]);
});

test("OpenTelemetry's instrumentations get the same records, severities and spans", async () => {
  const result = await resultOf(`
    const { context, trace } = require("@opentelemetry/api");
    const { LoggerProvider } = require("@opentelemetry/sdk-logs");
    const { AsyncLocalStorageContextManager } = require("@opentelemetry/context-async-hooks");
    const records = [];
    const onEmit = ({ severityNumber, body, spanContext, attributes: { logger, ...attributes } }) =>
      records.push({ severityNumber, body, traceId: spanContext?.traceId, attributes });
    require("@opentelemetry/api-logs").logs.setGlobalLoggerProvider(new LoggerProvider({ processors: [{ onEmit }] }));
    context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
    new (require("@opentelemetry/instrumentation-pino").PinoInstrumentation)();
    new (require("@opentelemetry/instrumentation-winston").WinstonInstrumentation)();
    const span = { traceId: "a".repeat(32), spanId: "b".repeat(16), traceFlags: 1 };
    const err = Object.assign(new TypeError("full"), { code: "E_QUOTA" });
    const seen = (call) => {
      context.with(trace.setSpanContext(context.active(), span), () => {
        call("debug", { order: { id: 7 } });
        call("error", { err });
      });
      return records.splice(0);
    };
    setLevel("lib", "debug");
    const through = (factory) => {
      setLoggerFactory(factory);
      return seen((level, fields) => getLogger("lib")[level]("m", fields));
    };
    const pino = (level) => require("pino")({ level }, nowhere);
    result.pino = [seen((level, fields) => pino("debug")[level](fields, "m")), through(pinoFactory(pino("info")))];
    const winston = (level) => require("winston").createLogger({ level });
    result.winston = [seen((level, fields) => winston("debug")[level]("m", fields)), through(winstonFactory(winston("info")))];
    class User { id = 7; }
    getLogger("lib").info("m", { users: [new User()], plans: new Map([["ada", "gold"]]) });
    result.instances = records[0].attributes;`);

  // A direct call loses these.
  expect(result.instances).toEqual({ users: [{ id: 7 }], plans: { ada: "gold" } });
  for (const [direct, through] of [result.pino, result.winston]) {
    expect(direct).toMatchObject([
      { severityNumber: 5, traceId: "a".repeat(32), attributes: { order: { id: 7 } } },
      { severityNumber: 17, attributes: { "exception.message": "full" } },
    ]);
    expect(through).toEqual(direct);
  }
});
