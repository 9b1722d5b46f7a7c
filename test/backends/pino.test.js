import { flush, getLogger, setLevel } from "@logseam/core";
import { pinoFactory } from "@logseam/pino";
import { describe, expect, test, vi } from "vitest";
import { loggerOn, memory, pinos, useFactory } from "../support/backends.js";

describe.each(pinos)("%s", (_version, pino) => {
  const on = (options) => loggerOn((out) => pinoFactory(pino(options, out)));

  test("the private parts that the adapter uses are where it expects them", () => {
    const logger = pino({ mixin: () => ({}), mixinMergeStrategy: () => ({}), nestedKey: "n" }, memory());
    const kinds = {
      chindings: "string",
      errorKey: "string",
      lsCache: "object",
      messageKey: "string",
      mixin: "function",
      mixinMergeStrategy: "function",
      nestedKey: "string",
      serializers: "object",
      stream: "object",
      stringifiers: "object",
      time: "function",
    };
    for (const [name, kind] of Object.entries(kinds)) {
      const symbol = Object.getOwnPropertySymbols(logger).find((each) => each.description === `pino.${name}`);
      expect([name, typeof logger[symbol]]).toEqual([name, kind]);
    }
    expect(pino.stdSerializers.err.name).toBe("errSerializer");
    expect(pino.destination({ dest: 1, sync: true })).toMatchObject({ _len: 0, _writing: false, fd: 1 });
  });

  test("a line is the app's own, but for the name", () => {
    const out = memory();
    const logger = pino({ name: "app", timestamp: false, msgPrefix: "> " }, out).child({ zone: 1 });
    useFactory(pinoFactory(logger));
    logger.child({ logger: "lib" }).warn({ a: [1] }, "m");
    getLogger("lib").warn("m", { a: [1] });
    expect(out.lines()[1]).toBe(out.lines()[0]);
  });

  test("a field that moves takes the app's redaction and serializer along", () => {
    const [log, out] = on({
      name: "app",
      errorKey: "error",
      redact: ["name", "level.pin", "err.token", "error.key"],
      serializers: { hostname: () => "masked" },
    });
    log.info("m", { name: "secret", "fields.name": "kept", level: { pin: "secret" }, hostname: "secret" });
    log.info("m", { err: Object.assign(new Error("e"), { token: "secret", key: "secret" }), error: { key: "secret" } });
    expect(out.text()).not.toContain("secret");
    expect(out.records()).toMatchObject([
      { "fields.fields.name": "[Redacted]", "fields.level": { pin: "[Redacted]" }, "fields.hostname": "masked" },
      { error: { message: "e", token: "[Redacted]" }, "fields.error": { key: "[Redacted]" } },
    ]);
  });

  test("redaction holds for a secret that is also reached through a cycle", () => {
    const [log, out] = on({ redact: ["user.password"] });
    const user = { password: "secret" };
    user.self = user;
    log.info("m", { user });
    expect(out.records()[0].user).toEqual({ password: "[Redacted]", self: "[Circular]" });
  });

  test("serializers get the original; hooks and formatters see the real Error", () => {
    const seen = [];
    const [log, out] = on({
      serializers: {
        cart: (cart) => ({ size: BigInt(cart.size) }),
        bad: () => JSON.parse("{"),
        req: pino.stdSerializers.req,
      },
      formatters: { log: (fields) => seen.push(fields.err) && fields },
      hooks: {
        logMethod(args, method) {
          seen.push(args[0].err);
          method.apply(this, args);
        },
      },
    });
    const err = new Error("e");
    log
      .child({ cart: new Set([1]) })
      .error("m", { err, bad: 1, req: { method: "GET", headers: { a: "1" }, socket: {} } });
    expect(seen.map((each) => each === err)).toEqual([true, true]);
    expect(out.records()).toMatchObject([
      { cart: { size: "1" }, bad: expect.stringMatching(/^\[Thrown: /), req: { headers: { a: "1" } } },
    ]);
  });

  test("the app's own err serializer replaces ours", () => {
    const [log, out] = on({ serializers: { err: (error) => `just ${error.message}` } });
    log.error("m", new Error("this"));
    expect(out.records()[0].err).toBe("just this");
  });

  test("a key in the bindings, the mixin and the call is written once", () => {
    const shared = { id: "mixin", zone: "mixin" };
    const [log, out] = on({ base: { id: "base", zone: "base", logger: "base" }, mixin: () => shared });
    log.info("m", { id: "call" });
    expect(out.text().match(/"(id|zone|logger)":"\w+"/g)).toEqual(['"logger":"lib"', '"id":"call"', '"zone":"mixin"']);
    expect(shared).toEqual({ id: "mixin", zone: "mixin" });
  });

  test("name is a plain field unless the logger has one, and later bindings apply", () => {
    const out = memory();
    const logger = pino({}, out);
    useFactory(pinoFactory(logger));
    getLogger("lib").info("m", { name: "field", pid: 1 });
    logger.setBindings({ late: true });
    getLogger("lib").info("m");
    expect(out.records()).toMatchObject([{ name: "field", pid: process.pid, "fields.pid": 1 }, { late: true }]);
  });

  test("a hook that logs does not change the name of the record that it interrupted", () => {
    const out = memory();
    function logMethod(args, method) {
      if (args[1] === "outer") getLogger("hook").info("inner");
      method.apply(this, args);
    }
    useFactory(pinoFactory(pino({ hooks: { logMethod } }, out)));
    getLogger("lib").info("outer");
    expect(out.records().map(({ logger }) => logger)).toEqual(["hook", "lib"]);
  });

  test("a rule leaves the app's logger alone, and cannot wake a silent one", () => {
    const out = memory();
    const logger = pino({}, out);
    const changed = vi.fn();
    logger.on("level-change", changed);
    useFactory(pinoFactory(logger));
    setLevel("lib", "trace");
    getLogger("lib").trace("shown");
    logger.debug("hidden");
    expect(changed).not.toHaveBeenCalled();
    logger.level = "silent";
    getLogger("lib").fatal("hidden");
    expect(out.records().map(({ msg }) => msg)).toEqual(["shown"]);
  });

  test.each([
    ["info", ["info", "error"], [1, 0]],
    ["error", ["info", "error"], [1, 0]],
    ["info", ["error", "error"], [0, 0]],
  ])("with the logger at %s, a debug rule and streams at %j, they get %j", (level, levels, counts) => {
    const streams = levels.map((each) => ({ level: each, stream: memory() }));
    useFactory(pinoFactory(pino({ level }, pino.multistream(streams))));
    setLevel("lib", "debug");
    getLogger("lib").debug("m");
    expect(streams.map(({ stream }) => stream.records().filter((record) => record.level === 20).length)).toEqual(
      counts,
    );
  });

  test("levels that count down follow the logger's order", () => {
    const customLevels = { fatal: 0, error: 1, warn: 2, info: 3, debug: 4, trace: 5 };
    const [log, out] = on({ customLevels, useOnlyCustomLevels: true, levelComparison: "DESC" });
    log.debug("hidden");
    log.error("shown");
    expect(out.records()).toMatchObject([{ level: 1 }]);
  });

  test.each([
    ["a callback", (done) => setImmediate(done, new Error("full"))],
    ["a promise", () => Promise.reject(new Error("full"))],
  ])("a destination's own flush with %s is awaited", async (_name, failing) => {
    const failures = useFactory(pinoFactory(pino({}, { write() {}, flush: failing })));
    getLogger("lib").info("m");
    expect(await flush()).toBe(false);
    expect(failures).toMatchObject([{ message: "full" }]);
  });

  test("an app's serializer is applied even if it has the stock one's name", () => {
    const [log, out] = on({
      serializers: {
        err: function errSerializer(error) {
          return error.name;
        },
      },
    });
    log.error("m", new TypeError("hunter2"));
    expect(out.records()).toMatchObject([{ err: "TypeError" }]);
  });

  test("an app's timestamp is used even if it has the stock one's name", () => {
    const [log, out] = on({
      timestamp: function epochTime() {
        return ',"time":1';
      },
    });
    log.info("m");
    expect(out.records()).toMatchObject([{ time: 1 }]);
  });

  test("the serializer for errorKey gets an Error that was logged as err", () => {
    const [log, out] = on({ errorKey: "error", serializers: { error: (error) => error.name } });
    log.error("m", new TypeError("hunter2"));
    expect(out.records()).toMatchObject([{ error: "TypeError" }]);
  });

  test("a BigInt in the app's bindings keeps its digits", () => {
    const [log, out] = on({ base: { shard: 9007199254740993n } });
    log.info("m");
    expect(out.text()).toContain('"shard":9007199254740993,');
  });

  test("levels that count down are written", () => {
    const customLevels = { trace: 60, debug: 50, info: 40, warn: 30, error: 20, fatal: 10 };
    const [log, out] = on({ customLevels, useOnlyCustomLevels: true, levelComparison: "DESC", level: "info" });
    for (const level of ["debug", "info", "fatal"]) log[level](level);
    expect(out.records()).toMatchObject([{ level: 40 }, { level: 10 }]);
  });

  test("a flush ends in a process that keeps logging", async () => {
    const out = memory({ slow: true });
    useFactory(pinoFactory(pino({}, out)));
    let isBusy = true;
    const keepLogging = () => {
      // The backlog rises and falls, but is never empty.
      if (isBusy && out.writableLength < 1000) for (let n = 0; n < 17; n++) getLogger("lib").info("later");
      if (isBusy) setImmediate(keepLogging);
    };
    for (let n = 0; n < 50; n++) getLogger("lib").info("earlier");
    const flushed = flush({ timeout: 20_000 });
    keepLogging();
    const result = await flushed;
    isBusy = false;
    expect([result, out.records().filter(({ msg }) => msg === "earlier").length]).toEqual([true, 50]);
  });
});

test.each(pinos)("on %s, errWithCause keeps its keys", (_name, pino) => {
  const [log, out] = loggerOn((stream) =>
    pinoFactory(pino({ serializers: { err: pino.stdSerializers.errWithCause } }, stream)),
  );
  log.error("m", new AggregateError([new RangeError("first")], "all"));
  expect(out.records()).toMatchObject([{ err: { aggregateErrors: [{ type: "RangeError", message: "first" }] } }]);
});
