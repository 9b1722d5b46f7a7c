// A library can adopt Logseam without breaking any of its users.
import "reflect-metadata";
import { join } from "node:path";
import { getLogger, setLoggerFactory } from "@logseam/core";
import * as full from "@logseam/inject";
import * as light from "@logseam/inject-light";
import { createRecorder } from "@logseam/testing";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { PinoLogger } from "nestjs-pino";
import { rollup } from "rollup";
import { describe, expect, onTestFinished, test } from "vitest";
import { memory } from "../support/backends.js";
import { linesOf, recordsOf, root, run, runScript } from "../support/process.js";
import { installed, link, project } from "../support/project.js";
import { here } from "./support.js";

const LEVELS = ["trace", "debug", "info", "warn", "error", "fatal"];

/** A project that depends on the two packages that a library needs. */
function libraryProject(files) {
  const folder = project(files);
  for (const name of ["core", "inject-light"])
    link(join(root, "packages", name), join(folder, "node_modules/@logseam", name));
  return folder;
}

describe.each([
  ["@logseam/inject", full],
  ["@logseam/inject-light", light],
])("%s", (entry, { resolveLogger }) => {
  const inScript = (source) =>
    runScript(`import { resolveLogger } from "${entry}"; ${source}`, { cwd: here }).then(
      ({ stdout, stderr }) => stdout + stderr,
    );

  test.each([
    ["info warn error", "info warn error error"],
    ["warn error", "warn warn error error"],
    ["info", "info info info info"],
    ["log", "log log log log"],
    ["log error", "log error error error"],
    ["debug info", "debug debug info info info info"],
  ])("a logger with only %s gets %s", (methods, expected) => {
    const calls = [];
    const log = resolveLogger(
      Object.fromEntries(methods.split(" ").map((name) => [name, () => calls.push(name)])),
      "lib",
    );
    for (const level of LEVELS) log[level]("m");
    expect(calls.join(" ")).toBe(expected);
  });

  test("null is silence", () => {
    expect(resolveLogger(null, "lib").enabled("fatal")).toBe(false);
  });

  test.each([true, 7, "info", {}, { info: true }])("%j is refused, with what would be accepted", (logger) => {
    expect(() => resolveLogger(logger, "lib")).toThrow(/Pass .*debug, info, warn.*for silence/);
  });

  test("a logger's isEnabled is asked", () => {
    const log = resolveLogger({ debug() {}, info() {}, isEnabled: (level) => level === "info" }, "lib");
    expect([log.enabled("debug"), log.enabled("info")]).toEqual([false, true]);
  });

  test("the fallback prints on the console until there is a backend, and nothing comes twice", async () => {
    const text = await inScript(`const log = resolveLogger(undefined, "lib", { fallback: "warn" });
      log.info("starting"); log.named("pool").child({ left: 1 }).warn("100%s low"); log.fatal("lost");
      setLoggerFactory(() => ({ enabled: () => true, write: ({ message }) => console.log("backend:", message) }));
      log.error("gave up");`);
    expect(linesOf(text)).toEqual(["backend: starting", "backend: gave up", "100%s low { left: 1 }", "lost"]);
  });

  test("the fallback prints trace as debug, with no stack", async () => {
    const text = await inScript(`resolveLogger(undefined, "lib", { fallback: "trace" }).trace("step", { n: 1 });`);
    expect(text).toBe("step { n: 1 }\n");
  });

  test("Nest's logger prints one record for each call", async () => {
    const text = await inScript(`const { ConsoleLogger } = require("@nestjs/common");
      const log = resolveLogger(new ConsoleLogger("App", { json: true, logLevels: ["log"] }), "lib");
      log.debug("hidden"); log.info("plain"); log.warn("slow", { ms: 9 });`);
    expect(recordsOf(text)).toMatchObject([
      { level: "log", message: "plain", context: "App" },
      { level: "warn", message: { message: "slow", ms: 9 } },
    ]);
  });

  test.each([
    ["winston 2", 'new (require("winston2").Logger)({ transports: [new (require("winston2").transports.Console)()] })'],
    ["log4js 5", 'Object.assign(require("log4js5").getLogger(), { level: "info" })'],
    ["consola 2", 'require("consola2").create({ level: 3 })'],
    ["roarr 6", '(process.env.ROARR_LOG = "true", require("roarr6").default)'],
    [
      "LogLayer 8",
      '(({ LogLayer, ConsoleTransport }) => new LogLayer({ transport: new ConsoleTransport({ logger: console }) }))(require("loglayer8"))',
    ],
    [
      "LogTape 1",
      `((tape) => (tape.configureSync({ sinks: { out: (record) => console.log("%s", record.message.join(""), record.properties) },
        loggers: [{ category: "app", sinks: ["out"] }, { category: ["logtape", "meta"], sinks: [] }] }), tape.getLogger("app")))(require("logtape1"))`,
    ],
  ])("%s gets the message as it is, and the fields", async (_name, make) => {
    const text = await inScript(`resolveLogger(${make}, "lib").warn("100%d of {disk}", { mount: "var7" });`);
    expect(text).toMatch(/100%d of \{disk}/);
    expect(text).toContain("var7");
  });

  test.each([
    ["pino", 'require("pino")({ name: "shop" })', ["pid", "hostname", "name"]],
    ["bunyan", 'require("bunyan").createLogger({ name: "shop" })', ["pid", "hostname", "name", "v"]],
  ])("a field with one of %s's own keys moves", async (_name, make, keys) => {
    const fields = Object.fromEntries(keys.map((key) => [key, "x"]));
    const [line] = recordsOf(await inScript(`resolveLogger(${make}, "lib").info("m", ${JSON.stringify(fields)});`));
    expect(keys.map((key) => [line[`fields.${key}`], line[key] === "x"])).toEqual(keys.map(() => ["x", false]));
  });
});

test("nestjs-pino's logger gets the fields first, and is asked for its level", () => {
  const out = memory();
  const given = new PinoLogger({ pinoHttp: [{}, out] });
  for (const { resolveLogger } of [full, light]) {
    expect(resolveLogger(given, "lib").enabled("debug")).toBe(false);
    resolveLogger(given, "lib").error("failed", { attempt: 3, err: new Error("refused") });
  }
  expect(out.records()).toMatchObject(Array(2).fill({ msg: "failed", attempt: 3, err: { message: "refused" } }));
});

test("no argument of a call is dropped, and a level may be in capitals", () => {
  const { factory, records } = createRecorder();
  onTestFinished(setLoggerFactory(factory));
  getLogger("lib").error("%s %s %s", "a", "b", "c");
  getLogger("lib").log("ERROR", "m");
  expect(records.slice(-2)).toMatchObject([{ fields: { value: "a", more: ["b", "c"] } }, { level: "error" }]);
});

test.each(["es2015", "es2020"])("the types compile for %s without skipLibCheck", async (target) => {
  const cwd = libraryProject({
    "lib.mts": `import { getLogger } from "@logseam/core"; import { resolveLogger } from "@logseam/inject-light";
      export const logs = [getLogger("a", { fallback: "warn" }), resolveLogger(null, "b"), ...["c"].map(getLogger)];`,
    "tsconfig.json": JSON.stringify({
      // Checking TypeScript's own declarations would take most of the time.
      compilerOptions: { target, module: "node16", strict: true, noEmit: true, types: [], skipDefaultLibCheck: true },
    }),
  });
  expect((await run(process.execPath, [join(installed("typescript"), "bin/tsc")], { cwd })).stdout).toBe("");
});

test("a logger that is never used is shaken out of a bundle", async () => {
  const folder = libraryProject({
    "lib.mjs":
      'import { getLogger } from "@logseam/core"; const log = getLogger("lib"); export const a = 1, b = () => log.info("m");',
    "app.mjs": 'import { a } from "./lib.mjs"; console.log(a);',
  });
  const bundle = await rollup({ input: join(folder, "app.mjs"), plugins: [nodeResolve()] });
  expect((await bundle.generate({ format: "es" })).output[0].code).not.toContain("logseam");
});
