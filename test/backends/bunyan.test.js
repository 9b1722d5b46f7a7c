import { createRequire } from "node:module";
import { join } from "node:path";
import { bunyanFactory } from "@logseam/bunyan";
import { getLogger, setLevel } from "@logseam/core";
import { describe, expect, test } from "vitest";
import { bunyans, loggerOn, memory, useFactory } from "../support/backends.js";
import { linesOf, run, scratch } from "../support/process.js";

describe.each(bunyans)("%s", (version, bunyan) => {
  const on = (options) => loggerOn((stream) => bunyanFactory(bunyan.createLogger({ name: "app", stream, ...options })));

  test("the private parts that the adapter uses are where it expects them", () => {
    const logger = bunyan.createLogger({
      name: "app",
      streams: [{ type: "rotating-file", path: join(scratch(), "app.log") }],
    });
    expect(logger).toMatchObject({
      _emit: expect.any(Function),
      fields: { name: "app" },
      serializers: null,
      src: false,
    });
    expect(logger.streams).toMatchObject([{ level: 30, stream: { rotQueue: [], stream: { writableLength: 0 } } }]);
    return new Promise((resolve) => logger.streams[0].stream.stream.end(resolve));
  });

  test("a line is the app's own, but for the name", () => {
    const out = memory();
    const logger = bunyan.createLogger({ name: "app", stream: out }).child({ zone: 1 });
    useFactory(bunyanFactory(logger));
    logger.child({ logger: "lib" }).warn({ a: [1] }, "m");
    getLogger("lib").warn("m", { a: [1] });
    const [own, ours] = out.lines().map((line) => line.replace(/\d{4}-[\d\-T:.]+Z/, "time"));
    expect(ours).toBe(own);
  });

  test("serializers get the original, under a key that moves too, and one that throws costs only its value", () => {
    const [log, out] = on({
      serializers: {
        cart: (cart) => cart.size,
        v: () => "masked",
        bad: () => JSON.parse("{"),
        err: (error) => error.message,
      },
    });
    log.child({ cart: new Set([1]) }).info("m", { v: "secret", bad: 1, err: new Error("e") });
    expect(out.records()).toMatchObject([
      { cart: 1, v: 0, "fields.v": "masked", bad: expect.stringMatching(/^\[Thrown: /), err: "e" },
    ]);
  });

  test("src names the line that logged", () => {
    const [log, out] = on({ src: true });
    (function pay() {
      log.info("m");
    })();
    expect(out.records()[0].src).toEqual({
      file: expect.stringMatching(/bunyan\.test\.js$/),
      line: expect.any(Number),
      func: "pay",
    });
  });

  test("a rule reaches the most verbose streams only, leaves the app's logger alone, and cannot wake a silent one", () => {
    const [all, errors] = [memory(), memory()];
    const logger = bunyan.createLogger({ name: "app", streams: [{ stream: all }, { level: "error", stream: errors }] });
    useFactory(bunyanFactory(logger));
    setLevel("lib", "debug");
    getLogger("lib").debug("shown");
    expect(logger.levels()).toEqual([30, 50]);
    logger.level(bunyan.FATAL + 1);
    getLogger("lib").fatal("hidden");
    expect([all.records(), errors.records()]).toMatchObject([[{ level: 20, msg: "shown" }], []]);
  });

  test("bunyan's own CLI accepts every line", async () => {
    const [log, out] = on({});
    const keys = [
      "v",
      "name",
      "pid",
      "hostname",
      "time",
      "src",
      "err",
      "req",
      "res",
      "client_req",
      "client_res",
      "req_id",
      "component",
    ];
    const values = [null, "text", 0, [1], { a: 1 }, new Error("e")];
    for (const key of keys) for (const value of values) log.warn("checked", { [key]: value });
    const cli = createRequire(import.meta.url).resolve(`${version === "bunyan 2" ? "bunyan2" : "bunyan"}/bin/bunyan`);
    const { stdout, stderr, code } = await run(process.execPath, [cli, "--strict", "--no-color"], {
      input: out.text(),
    });
    expect([code, stderr]).toEqual([0, ""]);
    expect(linesOf(stdout).filter((line) => /WARN: app.*checked/.test(line))).toHaveLength(keys.length * values.length);
  });
});
