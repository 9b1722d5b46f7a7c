// What only a fresh process can show: the replay, and several copies of the core.
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { range, recordsOf, root, runScript } from "../support/process.js";

const PRINT = `(name, rule = "info") => ({
  enabled: (level) => rule !== "silent",
  write: (record) => console.log(JSON.stringify(record)),
})`;

test("with no factory nothing is printed, and flush has nothing to wait for", async () => {
  const result = await runScript(`getLogger("lib").fatal("m"); process.exitCode = (await flush()) ? 0 : 1`);
  expect(result).toMatchObject({ stdout: "", stderr: "", code: 0 });
});

test("the first factory gets the held records that its rules allow, as they were, and no later factory does", async () => {
  const { stdout } = await runScript(`
    const now = Date.now;
    Date.now = () => 1000;
    const state = { list: [1] };
    state.self = state;
    getLogger("lib").debug("too low");
    getLogger("lib").child({ id: 1 }).info("first", { list: state.list, cycle: [state].length });
    getLogger("muted").error("muted", { state });
    getLogger("lib").error("second");
    state.list.push(2);
    Date.now = now;
    setLevel("muted", "silent");
    await setLoggerFactory(${PRINT})();
    getLogger("lib").error("between factories");
    setLoggerFactory(${PRINT});`);
  const loggedAt = "1970-01-01T00:00:01.000Z";
  expect(recordsOf(stdout)).toEqual([
    { time: 1000, level: "info", logger: "lib", message: "first", fields: { id: 1, list: [1], cycle: 1, loggedAt } },
    { time: 1000, level: "error", logger: "lib", message: "second", fields: { loggedAt } },
  ]);
});

test("past 256 held records, one warning counts the rest", async () => {
  const { stdout } = await runScript(`
    for (let n = 0; n < 300; n++) getLogger("lib").info("m", { n });
    setLoggerFactory(${PRINT});`);
  const records = recordsOf(stdout);
  expect(records.slice(0, -1).map((record) => record.fields.n)).toEqual(range(256));
  expect(records.at(-1)).toMatchObject({ level: "warn", logger: "logseam", fields: { dropped: 44 } });
});

test("ESM, CommonJS and a minified bundle share one factory, rules, replay and context", async () => {
  const [bundle] = buildSync({
    stdin: { contents: 'export * from "@logseam/core"', resolveDir: root },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;
  const { stdout } = await runScript(`
    const copies = [{ getLogger }, require("@logseam/core"), await import("data:text/javascript;base64,${Buffer.from(bundle.text).toString("base64")}")];
    const loggers = copies.map((copy, index) => copy.getLogger("copy" + index));
    loggers[2].info("held");
    copies[1].setLoggerFactory(${PRINT});
    copies[2].setLevel("copy0", "silent");
    const { runWithContext } = await import("@logseam/node");
    runWithContext({ a: 1 }, () => require("@logseam/node").runWithContext({ b: 2 }, () => loggers.forEach((log) => log.info("live"))));`);
  expect(recordsOf(stdout)).toMatchObject([
    { logger: "copy2", message: "held" },
    { logger: "copy1", fields: { a: 1, b: 2 } },
    { logger: "copy2", fields: { a: 1, b: 2 } },
  ]);
});

test("the slot keeps the shape that released copies of the core make and read", async () => {
  const { stdout } = await runScript(
    `console.log(require("node:util").inspect(globalThis[Symbol.for("logseam")], { breakLength: 200 }))`,
  );
  expect(stdout).toBe("{ epoch: 0, depth: 0, held: [], overflow: 0, repeats: Map(0) {} }\n");
});

test("a held record keeps its own loggedAt, beside the one that is added", async () => {
  const { stdout } = await runScript(`getLogger("lib").info("m", { loggedAt: "mine" }); setLoggerFactory(${PRINT});`);
  expect(recordsOf(stdout)).toMatchObject([
    { fields: { "fields.loggedAt": "mine", loggedAt: expect.stringMatching(/Z$/) } },
  ]);
});

test("a sink that throws during the replay is reported, and gets the later records", async () => {
  const { stdout } = await runScript(`
    for (const message of ["bad", "good"]) getLogger("lib").info(message);
    const write = ({ message }) => console.log(message === "bad" ? JSON.parse("{") : message);
    setLoggerFactory(() => ({ enabled: () => true, write }), { onError: (_, record) => console.log("failed", record.message) });`);
  expect(stdout).toBe("failed bad\ngood\n");
});

/** A WeakRef keeps its target until the current task ends, so the collector runs in a later one. */
const COLLECT = "await new Promise((resolve) => setImmediate(resolve)); gc();";
const runCollecting = (source) => runScript(source, { flags: ["--expose-gc"] });

test.each([
  ["a Buffer", `log.warn("m", { body: Buffer.alloc(2e6) })`],
  ["a long field", `log.warn("m", { body: text() })`],
  ["a long message", "log.warn(text())"],
  ["a slice of a long text", `log.warn(text().slice(0, 50), { start: [text().slice(0, 50)] })`],
  ["a name that is a slice", `getLogger(text().slice(0, 50)).warn("m")`],
  ["a long array", `log.warn("m", { parsed: { rows: Array(3e5).fill(0) } })`],
  ["many short texts", `log.warn("m", { lines: text().match(/.{1,4000}/g) })`],
  ["a Map", `log.warn("m", { cache: new Map([[1, text()]]) })`],
  ["a closure", `const body = text(); log.warn("m", { retry: () => body })`],
  ["an error's property", `log.warn("m", Object.assign(new Error("e"), { response: { body: text() } }))`],
  ["an error's cause", `log.warn("m", new Error("e", { cause: new Error(text()) }))`],
  ["the receiver in an error's stack", `({ body: text(), fail() { log.warn("m", new Error("e")); } }).fail()`],
  ["a child's fields", `log.child({ body: text() }).warn("m")`],
])("with no factory, %s is not kept alive", async (_name, call) => {
  const { stdout, stderr } = await runCollecting(`
    const log = getLogger("lib");
    const text = () => Buffer.alloc(2e6, "x").toString();
    const used = () => { const { heapUsed, external } = process.memoryUsage(); return heapUsed + external; };
    const before = used();
    for (let n = 0; n < 20; n++) (() => { ${call}; })();
    ${COLLECT} ${COLLECT}
    console.log(used() - before);`);
  expect(stderr).toBe("");
  expect(Number.parseInt(stdout, 10)).toBeLessThan(10e6);
});

test("a factory that is set soon gets the caller's own large values, errors and instances", async () => {
  const { stdout } = await runCollecting(`
    const cycle = { n: 1 };
    cycle.self = { cycle };
    const own = { err: new Error("e"), when: new Date(), body: Buffer.alloc(9), text: "x".repeat(1e6), rows: Array(1e5).fill(0) };
    const nested = { n: 1, when: own.when };
    getLogger("lib").info(own.text, { ...own, nested, cycle });
    getLogger("lib").info("wide", Object.fromEntries(Array.from({ length: 5000 }, (_, n) => ["k" + n, n])));
    nested.n = 2;
    gc();
    const records = [];
    setLoggerFactory(() => ({ enabled: () => true, write: (record) => records.push(record) }));
    const [{ message, fields }, wide] = records;
    const differing = Object.keys(own).filter((key) => fields[key] !== own[key]);
    console.log(JSON.stringify([differing, message.length, fields.nested.n, fields.nested.when === own.when,
      fields.cycle.self.cycle === fields.cycle, wide.fields.k4999, Object.keys(wide)]));`);
  expect(JSON.parse(stdout)).toEqual([[], 1e6, 1, true, true, 4999, ["time", "level", "logger", "message", "fields"]]);
});

test.each([
  ["after the garbage collector has run", "", COLLECT],
  ["on a runtime with no WeakRef", "delete globalThis.WeakRef;", ""],
])("%s, a held record still has its small values and its errors", async (_name, before, after) => {
  const { stdout, stderr } = await runCollecting(`
    const { consoleFactory, json } = await import("@logseam/console");
    const { WeakRef } = globalThis;
    ${before}
    const err = Object.assign(new RangeError("outer", { cause: new DOMException("inner", "AbortError") }), { code: "E1" });
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    getLogger("lib").warn("m", { body: "x".repeat(1e6), id: 7, user: { roles: ["admin"] }, err, proxy });
    globalThis.WeakRef = WeakRef;
    ${after}
    setLoggerFactory(consoleFactory({ layout: json(), output: process.stdout }));`);
  expect(stderr).toBe("");
  const [record] = recordsOf(stdout);
  expect(record).toMatchObject({ msg: "m", body: "[Released]", id: 7, user: { roles: ["admin"] } });
  expect(record.err).toEqual({
    name: "RangeError",
    message: "outer",
    code: "E1",
    stack: expect.stringMatching(/^RangeError: outer\n +at /),
    cause: expect.objectContaining({ name: "AbortError", message: "inner" }),
  });
});

test.each(["9e162f1", "d441edb"])("the core of %s and today's replay each other's held records", async (release) => {
  const old = `const old = require(${JSON.stringify(`${root}test/compatibility/releases/${release}/core.cjs`)});`;
  for (const setter of ["old.setLoggerFactory", "setLoggerFactory"]) {
    const { stdout } = await runScript(`${old}
      for (const log of [getLogger("new"), old.getLogger("old")]) log.info("m", { user: { id: 7 } });
      ${setter}(${PRINT});`);
    expect(recordsOf(stdout)).toMatchObject(["new", "old"].map((logger) => ({ logger, fields: { user: { id: 7 } } })));
  }
});

test.each(["9e162f1", "d441edb"])("withLevel works on a logger from the core of %s", async (release) => {
  const { stdout } = await runScript(`
    const old = require(${JSON.stringify(`${root}test/compatibility/releases/${release}/core.cjs`)});
    const { withLevel } = require("@logseam/core/protocol");
    setLoggerFactory(${PRINT});
    withLevel(old.getLogger("old"), "silent").info("off");
    old.getLogger("old").info("on");`);
  expect(recordsOf(stdout)).toMatchObject([{ message: "on" }]);
});

test("after a backend has thrown, the next flush gives false, and the one after that true", async () => {
  const { stdout } = await runScript(`
    const backend = require("pino")({}, { write: () => JSON.parse("{") });
    setLoggerFactory(require("@logseam/pino").pinoFactory(backend), { onError() {} });
    getLogger("lib").info("m");
    console.log(await flush(), await flush());`);
  expect(stdout).toBe("false true\n");
});
