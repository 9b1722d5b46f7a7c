// The set-ups that each backend's manual teaches. The same call is made directly and through Logseam.
import { tracingChannel } from "node:diagnostics_channel";
import { IncomingMessage, ServerResponse } from "node:http";
import { Socket } from "node:net";
import { stripVTControlCharacters } from "node:util";
import { bunyanFactory } from "@logseam/bunyan";
import { redact } from "@logseam/compose";
import { createLogger } from "@logseam/core";
import { pinoFactory } from "@logseam/pino";
import { winstonFactory } from "@logseam/winston";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import winston from "winston";
import { bunyans, memory, pinos, winstonTo } from "../support/backends.js";

class User {
  id = 7;
  hash = "hunter2";
  #plan = "gold";
  get plan() {
    return this.#plan;
  }
}
class Document {
  secret = "hunter2";
  toJSON() {
    return { id: 1 };
  }
}
class QuotaError extends Error {}

const trim = (value) => (value instanceof User ? { id: value.id, plan: value.plan } : value);
const mapValues = (fields, change) =>
  Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, change(value)]));
const pinned = (message) => Object.assign(new Error(message), { pin: "hunter2" });

function exchange() {
  const rawHeaders = ["Authorization", "hunter2", "Accept", "*/*"];
  const req = Object.assign(new IncomingMessage(new Socket()), { method: "GET", url: "/a" });
  req._addHeaderLines(rawHeaders, rawHeaders.length);
  return { req, res: new ServerResponse(req).setHeader("x-kind", "jam") };
}

/** The lines of a direct call and of one through Logseam, without the time and the logger's name. */
function both(create, adapt, fields, direct = (logger) => logger.error(fields, "m")) {
  return [direct, (logger) => createLogger(adapt(logger), "lib").error("m", fields)].map((call) => {
    const out = memory();
    call(create(out));
    return out.records().map(({ time, timestamp, logger, ...rest }) => rest);
  });
}

function expectSame([direct, through]) {
  expect(direct).toHaveLength(1);
  expect(through).toEqual(direct);
  expect(JSON.stringify(through)).not.toContain("hunter2");
}

describe.each(pinos)("%s", (_version, pino) => {
  const { req, res } = pino.stdSerializers;
  const lines = (options, fields) => both((out) => pino(options, out), pinoFactory, fields);

  test.each([
    [
      "redact with paths and wildcards",
      { redact: ["a.pin", "list[*].pin", "*.key", '["x-y"]'] },
      { a: { pin: "hunter2", key: "hunter2" }, list: [{ pin: "hunter2" }], "x-y": "hunter2" },
    ],
    [
      "redact with remove",
      { redact: { paths: ["user.hash", "err.pin"], remove: true } },
      { user: new User(), err: pinned("x") },
    ],
    [
      "redact with a censor function",
      { redact: { paths: ["user.hash"], censor: (value, path) => `${path.join()}:${value.length}` } },
      { user: new User() },
    ],
    [
      "the standard request serializers",
      { serializers: { req, res }, redact: ["req.headers.authorization"] },
      exchange(),
    ],
    ["a serializer that goes by class", { serializers: { user: trim } }, { user: new User() }],
    [
      "a formatter that goes by class",
      { formatters: { log: (fields) => mapValues(fields, trim) } },
      { user: new User() },
    ],
    [
      "a formatter that goes by class, and redact",
      { redact: ["*.pin"], formatters: { log: (fields) => mapValues(fields, trim) } },
      { user: new User() },
    ],
    [
      "a formatter that lists a Map",
      { formatters: { log: ({ map }) => ({ pairs: [...map], size: map.size }) } },
      { map: new Map([["a", 1]]) },
    ],
    ["a formatter that calls toJSON", { formatters: { log: ({ doc }) => doc.toJSON() } }, { doc: new Document() }],
    ["level labels", { formatters: { level: (level) => ({ level }), bindings: () => ({ node: 20 }) } }, { id: 1 }],
    [
      "a mixin that reads the fields",
      { mixin: (fields, level) => ({ isUser: fields.user instanceof User, at: level }), redact: ["user.hash"] },
      { user: new User() },
    ],
    [
      "a hook that trims",
      {
        hooks: {
          logMethod([fields, text], method) {
            method.call(this, mapValues(fields, trim), text);
          },
        },
      },
      { user: new User() },
    ],
    ["a hook on the line", { hooks: { streamWrite: (line) => line.replaceAll("hunter2", "***") } }, { key: "hunter2" }],
    [
      "nestedKey, messageKey and msgPrefix",
      { nestedKey: "payload", messageKey: "text", msgPrefix: "[a] " },
      { level: "gold" },
    ],
    ["an Error of the app's class", {}, { err: new QuotaError("full") }],
    [
      "a wrapped error serializer",
      { serializers: { err: pino.stdSerializers.wrapErrorSerializer(({ pin, ...rest }) => rest) } },
      { err: pinned("x") },
    ],
  ])("%s", (_name, options, fields) => {
    expectSame(lines(options, fields));
  });

  test("a path through aggregateErrors masks the errors inside, and err.pin a cause's too", () => {
    const err = new AggregateError([pinned("first")], "all", { cause: pinned("cause") });
    const [direct, [through]] = lines({ redact: ["err.aggregateErrors[*].pin", "err.pin"] }, { err });
    expect(JSON.stringify(direct)).not.toContain("hunter2");
    expect(through.err).toMatchObject({ errors: [{ pin: "[Redacted]" }], cause: { pin: "[Redacted]" } });
  });

  test("redact does not reach through a request into its own headers", () => {
    const { req } = exchange();
    const out = memory();
    createLogger(pinoFactory(pino({ redact: ["req.headers.authorization"] }, out))).info("m", { req });
    expect([out.records()[0].req, req.headers.authorization]).toEqual([{ method: "GET", url: "/a" }, "hunter2"]);
  });

  test("a serializer is called only with what was logged", () => {
    const seen = [];
    function serializer(value) {
      seen.push(value);
    }
    const error = new Error("real");
    createLogger(pinoFactory(pino({ serializers: { err: serializer, user: serializer } }, memory()))).error("m", error);
    expect(seen).toEqual([error]);
  });

  test.each([[{}], [{ redact: ["*.pin"] }]])(
    "with %j, a channel's subscriber sees the fields and the real Error",
    (options) => {
      const seen = [];
      const end = (event) => seen.push(event.arguments[0]);
      const channel = tracingChannel("pino_asJson").end;
      channel.subscribe(end);
      onTestFinished(() => channel.unsubscribe(end));
      const err = new QuotaError("full");
      lines(options, { err, order: 7 });
      expect(seen.map((fields) => [fields.err === err, fields.order])).toEqual([
        [true, 7],
        [true, 7],
      ]);
    },
  );
});

describe("winston", () => {
  const { format } = winston;
  const change = (run) => format((info) => Object.assign(info, run(info)))();
  const lines = (formats, fields) =>
    both(
      (out) => winstonTo(out, { format: format.combine(...formats, format.json()) }),
      winstonFactory,
      fields,
      (logger) => logger.error("m", { ...fields }),
    );
  const trimming = () => change(({ user }) => ({ user: trim(user) }));

  test.each([
    ["a format that goes by class", [trimming()], { user: new User() }],
    [
      "a format that goes by the class's name",
      [change(({ user }) => ({ user: user.constructor.name }))],
      { user: new User() },
    ],
    [
      "a format that lists a Map",
      [change(({ map }) => ({ map: map instanceof Map ? Object.fromEntries(map) : 0 }))],
      { map: new Map([["a", 1]]) },
    ],
    [
      "a format that reads Headers",
      [change(({ sent }) => ({ sent: [sent.get("a"), ...sent.keys()] }))],
      { sent: new Headers({ a: "1" }) },
    ],
    [
      "a format that prints a Buffer",
      [change(({ id }) => ({ id: Buffer.isBuffer(id) && id.toString("base64") }))],
      { id: Buffer.from("abc") },
    ],
    ["a format that calls toJSON", [change(({ doc }) => ({ doc: doc.toJSON().id }))], { doc: new Document() }],
    [
      "a format that reads a request",
      [change(({ req, res }) => ({ req: req.headers.accept, res: res.getHeader("x-kind") }))],
      exchange(),
    ],
    [
      "a format that maps errors",
      [change(({ err }) => ({ err: err instanceof QuotaError && err.stack }))],
      { err: new QuotaError("full") },
    ],
    ["label and splat", [format.label({ label: "app", message: true }), format.splat()], { id: 1 }],
  ])("%s", (_name, formats, fields) => {
    expectSame(lines(formats, fields));
  });

  test.each([
    ["a plain logger", {}, (logger) => logger],
    ["a child", {}, (logger) => logger.child({ id: 1 })],
    ["a format that copies the record", { format: format((info) => ({ ...info }))() }, (logger) => logger],
  ])(
    "on %s, transports see the real level of what a rule let through, under back-pressure too",
    async (_name, options, pick) => {
      const seen = [[], []];
      const transports = seen.map((levels, isSlow) => {
        const log = (info, done) => levels.push(info[Symbol.for("level")]) && (isSlow ? setImmediate(done) : done());
        return new winston.Transport({ log, format: isSlow ? format.json() : undefined });
      });
      const factory = winstonFactory(pick(winston.createLogger({ ...options, transports })));
      const log = createLogger((name) => factory(name, "debug"));
      const levels = Array.from({ length: 100 }, (_, index) => (index % 3 ? "debug" : "warn"));
      for (const level of levels) log[level]("m");
      await factory("").flush();
      expect(seen).toEqual([levels, levels]);
    },
  );

  test("a format that drops private records", () => {
    expect(lines([format((info) => !info.private && info)()], { private: true })).toEqual([[], []]);
  });

  test("a format behind redact can still tell a class and list a Map", () => {
    const out = memory();
    const formats = [
      change(({ user, map }) => ({ user: user instanceof User && user.id, map: [...map] })),
      format.json(),
    ];
    const factory = redact(winstonFactory(winstonTo(out, { format: format.combine(...formats) })), ["hash"]);
    createLogger(factory).info("m", { user: new User(), map: new Map([["hash", "hunter2"]]) });
    expect(out.records()).toMatchObject([{ user: 7, map: [["hash", "[Redacted]"]] }]);
  });

  test("a format that deletes a request's header leaves the request its own", () => {
    const { req } = exchange();
    const out = memory();
    const strip = change((info) => delete info.req.headers.authorization && { req: info.req.headers });
    createLogger(winstonFactory(winstonTo(out, { format: format.combine(strip, format.json()) }))).info("m", { req });
    expect([out.records()[0].req, req.headers.authorization]).toEqual([{ accept: "*/*" }, "hunter2"]);
  });

  test.each([
    [
      "errors and printf",
      () => [format.errors({ stack: true }), format.printf(({ stack, message }) => stack ?? message)],
    ],
    [
      "a printf of the message and stack",
      () => [format.printf(({ level, message, stack }) => `${level}: ${message} ${stack ?? ""}`)],
    ],
    ["a printf of err", () => [format.printf(({ message, err }) => `${message} ${err?.stack}`)]],
    ["cli", () => [format.cli()]],
    ["simple", () => [format.simple()]],
    ["prettyPrint", () => [format.prettyPrint()]],
    ["logstash", () => [format.logstash()]],
  ])("%s shows an error's stack once, on the logger or on a transport", (_name, formats) => {
    const error = new QuotaError("full");
    const frame = error.stack.split("\n")[1].trim();
    for (const isOnLogger of [true, false]) {
      const [stream, options] = [memory(), { format: format.combine(...formats()) }];
      const transports = [new winston.transports.Stream({ stream, ...(isOnLogger ? {} : options) })];
      const log = createLogger(winstonFactory(winston.createLogger({ transports, ...(isOnLogger ? options : {}) })));
      log.error("failed", error);
      log.error("failed", error);
      expect(stripVTControlCharacters(stream.text()).split(frame)).toHaveLength(3);
    }
  });

  test("a format that reports errors sees only the first one twice, however many transports there are", () => {
    const report = vi.fn();
    const reporting = format(({ err, ...rest }) => report(err.message) ?? rest);
    const transports = [memory(), memory()].map((stream) => new winston.transports.Stream({ stream }));
    const log = createLogger(
      winstonFactory(winston.createLogger({ format: format.combine(reporting(), format.json()), transports })),
    );
    for (const text of ["a", "b", "c"]) log.error("m", new Error(text));
    expect(report.mock.calls.flat()).toEqual(["a", "a", "b", "c"]);
  });
});

describe.each(bunyans)("%s", (_version, bunyan) => {
  const lines = (options, fields) =>
    both((out) => bunyan.createLogger({ name: "app", ...options(out) }), bunyanFactory, fields);
  const withSerializers = (serializers) => (stream) => ({ stream, serializers });
  const raw = (change) => (out) => ({
    streams: [
      { type: "raw", stream: { write: (record) => out.write(`${JSON.stringify(mapValues(record, change))}\n`) } },
    ],
  });

  test.each([
    [
      "stdSerializers and an error's own properties",
      withSerializers(bunyan.stdSerializers),
      { err: Object.assign(pinned("x"), { code: "E" }) },
    ],
    [
      "a serializer of requests",
      withSerializers({ req: ({ headers }) => headers.accept, res: bunyan.stdSerializers.res }),
      exchange(),
    ],
    ["a serializer that goes by class", withSerializers({ user: trim }), { user: new User() }],
    ["a raw stream that goes by class", raw(trim), { user: new User() }],
    [
      "a raw stream that reports errors",
      raw((value) => (value instanceof QuotaError ? value.stack : value)),
      { err: new QuotaError("full") },
    ],
  ])("%s", (_name, options, fields) => {
    expectSame(lines(options, fields));
  });
});
