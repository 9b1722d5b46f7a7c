// setup() and the preload: options, variables, and what the host program keeps.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as bridge from "@logseam/bridge";
import { captureWarnings, toWritable } from "@logseam/bridge/node";
import { bunyanFactory } from "@logseam/bunyan";
import { minLevel, redact, sample, tee, transform } from "@logseam/compose";
import { consoleFactory, json, pretty, syslog } from "@logseam/console";
import { createLogger, flush, getLogger, setLevel, setLevels, setLoggerFactory } from "@logseam/core";
import { resolveLogger } from "@logseam/inject";
import { asHelper, fileOutput, flushOnExit, runWithContext, socketOutput, withCaller } from "@logseam/node";
import { otelFactory } from "@logseam/otel";
import { pinoFactory } from "@logseam/pino";
import { classic, discard, multiOutput, StdLogger, toStdLogger } from "@logseam/stdlog";
import { conformanceCases } from "@logseam/testing";
import { winstonFactory } from "@logseam/winston";
import bunyan from "bunyan";
import { setup } from "logseam";
import pino from "pino";
import { describe, expect, test } from "vitest";
import winston from "winston";
import { linesOf, readRecords, recordsOf, root, run, runScript, scratch } from "../support/process.js";
import { brief, NODES, PRELOAD, project } from "../support/project.js";

const withSetup = (source, env) => runScript(`import { setup } from "logseam";\n${source}`, { env });
const SAY = 'getLogger("lib").debug("detail"); getLogger("lib").info("hello", { id: 7 });';

describe.each(NODES)("on Node %i", (_major, node) => {
  test.each(["--import", "--require"])(
    "%s logseam/register serves a copy of the core that the program has",
    async (flag) => {
      const main = 'require("@logseam/core").getLogger("lib").info("hello")';
      const { stdout, stderr } = await run(node, [flag, "logseam/register", "-e", main]);
      expect([stdout, recordsOf(stderr).map(brief)]).toEqual(["", ["lib info hello"]]);
    },
  );
});

test.each([
  ["json", /^\{"time":"[^"]+","level":"info","logger":"lib","msg":"hello","id":7\}\n$/],
  ["logfmt", /^time=\S+ level=info logger=lib msg=hello id=7\n$/],
  ["systemd", /^<6>lib: hello id=7\n$/],
  ["pretty", /^[\d:.]{12} INFO {2}lib +hello {2}id=7\n$/],
])("the format %s, as an option and as a variable that beats one", async (format, line) => {
  expect((await withSetup(`setup({ format: "${format}", output: "stdout" }); ${SAY}`)).stdout).toMatch(line);
  const env = { LOG_FORMAT: format, LOG_OUTPUT: "stderr" };
  expect((await withSetup(`setup({ format: "pretty", output: "stdout" }); ${SAY}`, env)).stderr).toMatch(line);
});

test("a path as output is appended to", async () => {
  const LOG_OUTPUT = join(scratch(), "logs/app.log");
  for (let round = 0; round < 2; round++)
    expect(await withSetup(`setup(); ${SAY}`, { LOG_OUTPUT })).toMatchObject({ stdout: "", stderr: "" });
  expect(readRecords(LOG_OUTPUT).map(brief)).toEqual(["lib info hello", "lib info hello"]);
});

test("the rules of LOG_LEVEL go on top of the option's", async () => {
  const source = `setup({ levels: "error,a=debug,b=debug" }); for (const name of "abc") getLogger(name).debug("m");`;
  const { stderr } = await withSetup(source, { LOG_LEVEL: "b=warn,c=debug" });
  expect(recordsOf(stderr).map(brief)).toEqual(["a debug m", "c debug m"]);
});

test.each([
  ["", "[Redacted]", "[Redacted]"],
  ["redact: false", "hunter2", "4000"],
  ['redact: ["cardNumber"]', "hunter2", "[Redacted]"],
  ['backend: require("pino")({}, process.stderr)', "hunter2", "4000"],
])("setup({ %s }) writes a password as %s and a card as %s", async (options, password, cardNumber) => {
  const { stderr } = await withSetup(
    `setup({ ${options} }); getLogger("lib").info("m", { password: "hunter2", cardNumber: "4000" });`,
  );
  expect(recordsOf(stderr)).toMatchObject([{ password, cardNumber }]);
});

test("a later setup replaces the earlier one, and its undo restores everything", async () => {
  const { stdout, stderr } = await withSetup(`
    const state = () => [console.log, process.stdout.write, require("node:util").debuglog, require("node:module").prototype._compile,
      require("node:net").Server.prototype.emit, ...["SIGTERM", "uncaughtExceptionMonitor", "warning", "log", "exit"].flatMap((event) => process.listeners(event))];
    // pino has a listener of its own for the exit.
    const backend = require("pino")(), before = state();
    const first = setup({ capture: "all", levels: "debug" });
    const stop = require("logseam").setup({ backend });
    ${SAY}
    await first();
    console.log("captured");
    await stop();
    console.error(state().length === before.length && state().every((each, index) => each === before[index]));
    getLogger("lib").info("nowhere");`);
  expect([recordsOf(stdout).map(brief), stderr]).toEqual([["lib 30 hello", "app 30 captured"], "true\n"]);
});

test.each([
  [{ format: "xml" }, "pretty, json, logfmt, systemd, gcp, ecs or datadog as format"],
  [{ capture: true }, "none, loggers, console or all as capture"],
  [{ requests: "on" }, "off, context, log or respond as requests"],
  [{ requests: ["log"] }, "off, context, log or respond as requests"],
  [{ requests: { respond: "yes" } }, "true or false as respond"],
  [
    { requests: { responds: true } },
    'setup: in the option requests, got "responds". Pass options among { log, header,',
  ],
  [{ requests: { header: "x id" } }, "a header's name"],
  ...["api.internal", ["*"], ["http://api.internal"], ["a:99999"], ["a b"], [7]].map((forward) => [
    { requests: { forward } },
    "a list of hosts",
  ]),
  [{ fields: "service=shop" }, '{ service: "shop" }'],
  [{ levelFile: " " }, "a file's path as levelFile"],
  [{ onError: true }, "a function as onError"],
  [{ level: "debug" }, "options among { backend, levels,"],
  [{ levels: "loud" }, "trace, debug, info, warn, error, fatal or silent"],
  [{ levels: "db=loud" }, 'setup: in the option levels, "db=loud" has no such level'],
  [{ output: process.stdout }, '"stderr", "stdout" or a file\'s path'],
  [{ output: { write() {} } }, "setup({ backend: consoleFactory({ layout: json(), output }), redact: SECRETS })"],
  [{ redact: "password" }, "[...SECRETS"],
  [{ redact: [7] }, 'setup: in the option redact, got 7. Pass keys such as "password"'],
  [{ debugOnError: 1 }, "true or false"],
  [{ backend: {} }, "a logger, such as pino() or console"],
  [{ backend: pino }, "Call it first, as in setup({ backend: pino() })"],
  [{ backend: bunyan }, "bunyan.createLogger("],
  [{ backend: pino(), format: "json" }, "either a backend"],
  [pino(), "setup({ backend: logger })"],
  [null, "options among"],
])("a wrong option throws a TypeError that says what to pass, and changes nothing (%#)", (options, advice) => {
  const { log } = console;
  expect(() => setup(options)).toThrow(
    expect.objectContaining({ name: "TypeError", message: expect.stringContaining(advice) }),
  );
  expect(console.log).toBe(log);
});

test.each([
  ["LOG_FORMAT", "combined", "pretty, json, logfmt, systemd, gcp"],
  ["LOG_LEVEL", "3", "trace, debug, info"],
  ["LOG_CAPTURE", "yes", "none, loggers, console or all"],
  ["LOG_REQUESTS", "true", "off, context or log"],
  ["LOGSEAM_REQUESTS", "off,respond", "log,respond"],
  ["LOGSEAM_FORWARD", "api.internal,http://a/", "*.svc"],
  ["LOGSEAM_FIELDS", "service=shop,prod", "key=value"],
  ["LOG_DEBUG_ON_ERROR", "maybe", "1, true"],
])("%s=%s gives one warning, and the program runs", async (name, value, valid) => {
  const { code, stderr } = await runScript(`require("logseam").setup(); ${SAY}`, {
    flags: PRELOAD,
    env: { [name]: value },
  });
  const [warning, ...rest] = recordsOf(stderr);
  expect([code, warning.level, rest.map(brief)]).toEqual([0, "warn", ["lib info hello"]]);
  for (const part of [name, valid]) expect(warning.msg).toContain(part);
});

test("logseam has all that applications use from the other packages, on Node and at the edge", async () => {
  const parts = "bridge bridge/node bunyan compose console core inject node otel pino winston".split(" ");
  const names = (await Promise.all(parts.map((part) => import(`@logseam/${part}`)))).flatMap(Object.keys);
  const folder = join(root, "packages/logseam");
  for (const build of ["esm", "edge"]) {
    expect(Object.keys(await import(join(folder, `dist/${build}/index.js`))).sort()).toEqual(
      [...names, "factoryFor", "setup"].sort(),
    );
  }
  expect(JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).dependencies).toBeUndefined();
});

test("a syntax error in an ES module still shows its file and line", async () => {
  const cwd = project({ "main.mjs": 'import "./broken.mjs";', "broken.mjs": "\nconst a = ;" });
  const { code, stderr } = await run(process.execPath, [...PRELOAD, "main.mjs"], { cwd });
  expect([code, JSON.parse(linesOf(stderr)[0]).level]).toEqual([1, "fatal"]);
  expect(stderr).toContain("broken.mjs:2\nconst a = ;");
});

test.each([{}, { LOG_OUTPUT: "/dev/fd/1" }])(
  "with %j and a pipe, Node still follows the links to packages",
  async (env) => {
    const cwd = project({ "main.mjs": 'import pino from "pino"; console.log(typeof pino);' }, ["pino"]);
    const { stdout } = await run("sh", ["-c", `"$0" ${PRELOAD.join(" ")} main.mjs 2>&1 | cat`, process.execPath], {
      cwd,
      env,
    });
    expect(recordsOf(stdout).map(brief)).toEqual(["app info function"]);
  },
);

test("in pm2's cluster mode, records go through the write that pm2 puts in place after the preload", async () => {
  const source = `process.stderr.write = (text) => require("node:fs").writeSync(1, text); ${SAY}`;
  const { stdout, stderr } = await runScript(source, { flags: PRELOAD, env: { pm2_env: "{}" } });
  expect([recordsOf(stdout).map(brief), stderr]).toEqual([["lib info hello"], ""]);
});

test.each([
  ['"password:", "hunter2"', "password: [Redacted]"],
  ['"invalid password: too short"', "invalid password: too short"],
  ['"password: required"', "password: required"],
  [`"{ 'set-cookie': [ 'sid=1' ] }"`, "{ 'set-cookie': [ '[Redacted]' ] }"],
])("console.log(%s) is written as %s", async (args, msg) => {
  expect(recordsOf((await runScript(`console.log(${args});`, { flags: PRELOAD })).stderr)).toMatchObject([{ msg }]);
});

test("a folder that cannot be made is reported, and records go to stderr", async () => {
  const { code, stderr } = await withSetup(`setup(); ${SAY}`, { LOG_OUTPUT: "/proc/logs/app/a.log" });
  expect([code, linesOf(stderr)]).toEqual([
    0,
    [expect.stringContaining("cannot write to"), expect.stringContaining('"hello"')],
  ]);
});

test("the variable's fields go on top of the option's, and a call's own on top of both", async () => {
  const source = `setup({ fields: { a: 1, b: 1, c: 1, token: "t" } }); getLogger("lib").info("m", { c: 3 });`;
  const { stderr } = await withSetup(source, { LOGSEAM_FIELDS: ' b = "x=y", c=2,' });
  expect(recordsOf(stderr)).toMatchObject([{ a: 1, b: "x=y", c: 3, token: "[Redacted]" }]);
});

test("onError gets what the backend throws, with the record", async () => {
  const { stdout, stderr } = await withSetup(`
    const backend = () => ({ enabled: () => true, write() { throw new Error("down"); } });
    setup({ backend, onError: (error, record) => process.stdout.write(error.message + " " + record.message) });
    getLogger("lib").info("hello");`);
  expect([stdout, stderr]).toEqual(["down hello", ""]);
});

test("a later setup takes off the rules of the earlier one's level file", async () => {
  const levelFile = join(project({ levels: "a=debug,b=debug" }), "levels");
  const { stderr } = await withSetup(`const say = () => [..."ab"].forEach((name) => getLogger(name).debug("m"));
    setup({ levels: "a=error", levelFile: ${JSON.stringify(levelFile)} }); say();
    setup({ levels: "b=debug" }); say();`);
  expect(recordsOf(stderr).map(({ logger }) => logger)).toEqual(["a", "b", "b"]);
});

test("a setup that refuses an option makes no file, and leaves its backend and Node as they were", async () => {
  const cwd = project({}, ["pino", "winston"]);
  const source = `const { setup } = require("logseam"), pino = require("pino"), winston = require("winston"), fs = require("node:fs");
    const stream = pino.destination(1), backend = pino(stream);
    const odd = winston.createLogger({ levels: { loud: 0 }, transports: [new winston.transports.Console()] });
    const state = () => [stream.flushSync, stream.eventNames().length, Reflect.ownKeys(backend).length, fs.readdirSync(".").length,
      require("node:net").Server.prototype.emit, require("node:http").Agent.prototype.addRequest, require("node:module").prototype._compile,
      globalThis[Symbol.for("logseam.own")]?.has(odd) === true];
    const before = state();
    const wrong = [{ redact: [7] }, { requests: { header: "" } }, { onError: 1 }, { levels: "loud" }];
    const all = wrong.flatMap((each) => [{ output: "./app.log", ...each }, { backend, ...each }]);
    const refused = [...all, { backend: odd, requests: { forward: ["a"] } }].filter((options) => { try { setup(options); } catch { return true; } });
    console.log(refused.length, state().filter((each, index) => each !== before[index]).length);`;
  expect(await run(process.execPath, ["-e", source], { cwd })).toMatchObject({ stdout: "9 0\n", stderr: "" });
});

test("what a backend's stream prints later is not captured, also if the stream was added after setup", async () => {
  const { stdout } = await withSetup(`const streams = require("pino").multistream([]);
    setup({ backend: require("pino")({}, streams) });
    streams.add({ stream: { write: (line) => setTimeout(console.log, 1, "late " + JSON.parse(line).msg) } });
    getLogger("lib").info("hello");`);
  expect(stdout).toBe("late hello\n");
});

test("node:http is loaded only for `forward`", async () => {
  const source = 'process.stdout.write(String(process.moduleLoadList.includes("NativeModule http")))';
  const isLoaded = async (env) =>
    (await run(process.execPath, [...PRELOAD, "main.cjs"], { cwd: project({ "main.cjs": source }), env })).stdout;
  expect([await isLoaded({ LOGSEAM_REQUESTS: "respond" }), await isLoaded({ LOGSEAM_FORWARD: "a" })]).toEqual([
    "false",
    "true",
  ]);
});

describe("a set-up function that is given the wrong thing throws at once, and says what to pass", () => {
  const factory = consoleFactory();
  const log = getLogger("lib");
  const customPino = () => pino({ useOnlyCustomLevels: true, customLevels: { note: 1 }, level: "note" });

  test.each(
    [
      [() => setLoggerFactory(pino()), "pinoFactory(pino())"],
      [() => setLoggerFactory(pino), "a LoggerFactory"],
      [() => setLoggerFactory(bunyan), "a LoggerFactory"],
      [() => setLoggerFactory(consoleFactory), "consoleFactory()"],
      [() => setLoggerFactory(factory, { onerror() {} }), "onError"],
      [() => setLoggerFactory(factory, { onError: true }), "a function"],
      [() => createLogger("lib"), "a LoggerFactory"],
      [() => setLevel("a", "loud"), "trace, debug, info, warn, error, fatal or silent"],
      [() => setLevel("debug"), 'setLevel("", "debug")'],
      [() => setLevel(log, "debug"), "the name of a logger"],
      [() => setLevels({ raft: "debug" }), '"info,raft=debug"'],
      [() => flush(100), "timeout"],
      [() => flush({ timeout: "5s" }), "milliseconds"],
      [() => pinoFactory(pino), "pinoFactory(pino())"],
      [() => pinoFactory(winston.createLogger()), "a pino logger"],
      [() => pinoFactory(customPino()), "levels: note"],
      [() => pinoFactory(pino(), { levels: { info: "notice" } }), "one of this logger's levels"],
      [() => winstonFactory(pino()), "a winston logger"],
      [() => winstonFactory(winston.createLogger({ levels: { loud: 0 } })), "levels: loud"],
      [() => bunyanFactory(bunyan), "a bunyan logger"],
      [() => otelFactory({}), "LoggerProvider"],
      [() => consoleFactory({ level: "loud" }), "fatal or silent"],
      [() => consoleFactory({ layout: json }), "json()"],
      [() => consoleFactory({ layout: "json" }), "json()"],
      [() => consoleFactory({ output: "app.log" }), "fileOutput(path)"],
      [() => json({ msg: "level" }), "a different text"],
      [() => pretty({ colour: true }), "color"],
      [() => syslog({ facility: "local0" }), "0 to 23"],
      [() => resolveLogger({ info: true }, "lib"), "a pino, winston or bunyan logger; console"],
      [() => resolveLogger(true, "lib"), "false or null for silence"],
      [() => resolveLogger(pino, "lib"), "a Logseam Logger"],
      [() => resolveLogger(console), "the library's name"],
      ...Object.values(bridge).map((make) => [() => make(pino()), "getLogger"]),
      [() => bridge.toFunction(log, "loud"), "trace, debug"],
      [() => toWritable(log, "info", { encoding: "klingon" }), "windows-1252"],
      [() => captureWarnings("name"), "getLogger"],
      [() => tee(), "one or more"],
      [() => tee([factory]), "a LoggerFactory"],
      [() => minLevel(factory, "loud"), "fatal or silent"],
      [() => transform(factory), "a function"],
      [() => redact(factory, "password"), "an array"],
      [() => redact(factory, ["pass*"]), "a whole key"],
      [() => sample(factory, { first: -1 }), "whole numbers"],
      [() => runWithContext(() => {}), "fields first"],
      [() => withCaller(log), "a LoggerFactory"],
      [() => asHelper(log), "the function"],
      [() => flushOnExit({ timeout: "1s" }), "milliseconds"],
      [() => fileOutput(), "the path"],
      [() => fileOutput("app.log", { rotate: { size: "10M" } }), "in bytes"],
      [() => fileOutput("app.log", { rotate: { keep: 3 } }), "a size, an interval"],
      [() => socketOutput({ network: "sctp", host: "127.0.0.1", port: 514 }), '"tcp", "udp" or "unix"'],
      [() => socketOutput({ network: "unix", host: "127.0.0.1", port: 514 }), "path"],
      [() => socketOutput({ network: "tcp", host: "127.0.0.1", port: "514" }), "1 to 65535"],
      [() => new StdLogger("app.log"), "write(text)"],
      [() => new StdLogger(discard, 3), "a text"],
      [() => multiOutput([discard]), "write(text)"],
      [() => classic({ flags: "date" }), "LstdFlags"],
      [() => toStdLogger(console), "getLogger"],
      [() => conformanceCases(factory), "a harness"],
    ].map(([call, advice]) => ({ call, advice })),
  )("$advice", ({ call, advice }) => {
    expect(call).toThrow(TypeError);
    expect(call).toThrow(advice);
  });
});
