// What only a fresh process can show: the replay, and several copies of the core.
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { range, recordsOf, root, runScript } from "./support/process.js";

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
