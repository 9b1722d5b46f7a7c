// setContextLevels, and a rule for `app`, by every way in and on every backend.

import { getLogger, runWithContext, setContextLevels, setLevels, setLoggerFactory } from "logseam";
import { describe, expect, onTestFinished, test } from "vitest";
import { dependency, LIBRARIES } from "../captures/libraries.js";
import { BACKENDS } from "../promises/backends.js";
import { runnerOf } from "../promises/runner.js";
import { WAYS } from "../promises/ways.js";
import { recordsOf, run } from "../support/process.js";
import { allOrSample, PRELOAD, project } from "../support/project.js";

const RULES = "shop=debug,app=debug,ledger=debug";

/** Serves 200 requests at once, and turns the 77th up. */
const serving = (rules, work) => `const server = require("node:http").createServer(async (request, response) => {
    if (request.url === "/77") require("logseam").setContextLevels("${rules}");
    if (++waiting === 200) open();
    await gate; ${work}; response.end();
  }).listen(0, "127.0.0.1", async () => {
    const get = (id) => new Promise((done) => require("node:http").get(
      { host: "127.0.0.1", port: server.address().port, path: "/" + id, headers: { "x-request-id": "r" + id }, agent: false },
      (response) => response.resume().on("end", done)));
    await Promise.all(Array.from({ length: 200 }, (_, id) => get(id)));
    await get("after"); ${work}; server.close();
  });
  let waiting = 0, open; const gate = new Promise((resolve) => { open = resolve; });`;

// OpenTelemetry and a logger without a level take debug records anyway.
describe.each(allOrSample(["built-in", "pino", "winston", "bunyan"], (name) => name === "pino"))("on %s", (name) => {
  const backend = BACKENDS[name];
  const ways = Object.entries(WAYS).filter(([way, call]) => way !== "a crash" && call(backend));

  test.each(ways)("of 200 requests, only the chosen one has debug records from %s", async (_way, call) => {
    const { records } = await runnerOf(backend, call(backend))(serving(RULES, 'say("debug", "counted", {})'));
    expect(records).toMatchObject([{ level: "debug", message: "counted", requestId: "r77" }]);
  });

  test("with debugOnError, a record that a rule turns on is written at once, and only once", async () => {
    const source = `logseam.runWithContext({}, () => { logseam.setContextLevels("${RULES}");
      say("debug", "one", {}); say("info", "two", {}); say("error", "three", {}); });`;
    const call = backend.direct ?? WAYS["a logger"]();
    const { records } = await runnerOf(backend, call)(source, { env: { LOGSEAM_DEBUG_ON_ERROR: "1" } });
    expect(records.map(({ message }) => message)).toEqual(["one", "two", "three"]);
  });

  test.runIf(backend.direct).each([
    ["app=trace", ["counted", "child", "guard true", "opened"]],
    ["debug", ["guard false", "opened"]],
    ["app=silent", ["guard false", "opened"]],
  ])("under the rule %s, the application's own logger writes %j", async (LOGSEAM_LEVEL, expected) => {
    const source = `say("debug", "counted", {}); backend.child({ till: 3 }).debug("child");
      say("info", "guard " + (backend.isLevelEnabled?.("debug") ?? backend.debug()), {}); say("info", "opened", {});
      if (process.env.LOGSEAM_LEVEL !== "debug") logseam.getLogger("other").debug("unnamed");`;
    const { records } = await runnerOf(backend, backend.direct)(source, { env: { LOGSEAM_LEVEL } });
    expect(records.map(({ message }) => message)).toEqual(expected);
  });
});

const lowering = Object.entries(LIBRARIES).filter(([, { lowers, isEsmOnly }]) => lowers && !isEsmOnly);

test.each(allOrSample(lowering, ([name]) => /^(pino 10|winston, as JSON|log4js)$/.test(name)))(
  "it reaches a dependency's %s",
  async (_name, library) => {
    const { name, alias = name, also = [] } = library;
    const files = {
      "node_modules/dep/index.js": dependency(library, "require"),
      "main.cjs": serving(`${library.records("dep")[0].logger}=debug`, 'require("dep").say()'),
    };
    const { stderr } = await run(process.execPath, [...PRELOAD, "main.cjs"], {
      cwd: project(files, [[name, alias], ...also]),
    });
    expect(recordsOf(stderr).filter(({ level }) => level === "debug")).toMatchObject([
      { msg: "detail", requestId: "r77" },
    ]);
  },
);

test.each(["debug", "debug2"])("it reaches the namespaces of %s, but only by name", async (alias) => {
  const main = `const logs = ["ledger:sql", "other"].map((name) => require("debug")(name));
    ${serving("debug,ledger=debug", 'for (const log of logs) log("select")')}`;
  const { stderr } = await run(process.execPath, [...PRELOAD, "main.cjs"], {
    cwd: project({ "main.cjs": main }, [["debug", alias]]),
  });
  expect(recordsOf(stderr)).toMatchObject([{ logger: "ledger:sql", requestId: "r77" }]);
});

describe("in a job", () => {
  const log = getLogger("shop");
  const setUp = () =>
    onTestFinished(
      setLoggerFactory((_name, rule) => ({ enabled: (level) => level !== "debug" || rule === "debug", write() {} })),
    );

  test("nested contexts inherit it, unless they have inherit: false", () => {
    setUp();
    const isOn = () => log.enabled("debug");
    const seen = runWithContext({}, () => [
      isOn(),
      setContextLevels("shop=debug"),
      runWithContext({}, isOn),
      runWithContext({}, isOn, { inherit: false }),
    ]);
    expect([...seen, isOn()]).toEqual([false, true, true, false, false]);
  });

  test("it hides nothing", () => {
    setUp();
    expect(runWithContext({}, () => setContextLevels("shop=silent") && log.enabled("info"))).toBe(true);
  });

  test("outside one it returns false, and a mistake gets the error of setLevels", () => {
    expect(setContextLevels("debug")).toBe(false);
    for (const set of [setLevels, setContextLevels])
      expect(() => set("shop=loud")).toThrow('setLevels: "shop=loud" has no such level');
  });
});
