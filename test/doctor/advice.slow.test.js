// Each piece of advice, and that following it helps.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BRIDGES } from "../../packages/logseam/dist/types/doctor/connections.js";
import { root } from "../support/process.js";
import { brief, copyPackage, PRELOAD, project } from "../support/project.js";
import { doctor, recordsIn, rowsOf } from "./support.js";

/** The variable that a piece of advice sets. */
const variableIn = (advice) => Object.fromEntries([/(LOGSEAM_\w+)=([^\s.]+)/.exec(advice).slice(1)]);

test.each([
  ['process.stdout.write("one\\ntwo\\n")', "console", 2],
  ['process.stderr.write(Buffer.from("one\\n"))', "loggers", 1],
  ['console.log("one")', "loggers", 1],
  ['console.error("one")', "none", 1],
  ['console.log("one"); process.stdout.write("two\\n")', "none", 2],
])("%s escapes the capture %s, and arrives with the variable that is named", async (source, capture, lines) => {
  const cwd = project({ "main.cjs": 'require("banner");', "node_modules/banner/index.js": source });
  const before = await doctor([...PRELOAD, "main.cjs"], { cwd, env: { LOGSEAM_CAPTURE: capture } });
  expect(before.report.escaped).toMatchObject([{ source: "banner", lines }]);

  const after = await doctor([...PRELOAD, "main.cjs"], { cwd, env: variableIn(before.report.escaped[0].remedy) });
  expect([after.report.escaped, recordsIn(after.stderr)[0].logger]).toEqual([[], "banner"]);
});

test("the rule that is named turns a namespace on", async () => {
  const cwd = project({ "main.cjs": 'require("debug")("ledger:sql")("select");' }, ["debug"]);
  const [{ because }] = (await doctor([...PRELOAD, "main.cjs"], { cwd })).report.loggers;
  const { stderr } = await doctor([...PRELOAD, "main.cjs"], { cwd, env: variableIn(because) });
  expect(recordsIn(stderr).map(brief)).toEqual(["ledger:sql debug select"]);
});

test("without Logseam it names the flag, which starts it", async () => {
  const cwd = project({ "main.cjs": 'console.log("on");' });
  const { stdout, stderr, report } = await doctor(["main.cjs"], { cwd });
  expect([stdout, report.backend, report.advice]).toEqual(["on\n", "none", [stderr.trim()]]);
  const flag = /--require [\w/]+/.exec(stderr)[0].split(" ");
  expect(rowsOf((await doctor([...flag, "main.cjs"], { cwd })).report)).toEqual(["app console 1"]);
});

test("a worker that has no Logseam gets it from the flag", async () => {
  const main = `const { isMainThread, Worker } = require("node:worker_threads");
    if (isMainThread) { require("logseam").setup(); new Worker(__filename); } else console.log("resized");`;
  const cwd = project({ "main.cjs": main });
  const { escaped } = (await doctor(["main.cjs"], { cwd })).report;
  expect(escaped).toEqual([
    { source: "a worker thread", lines: 1, remedy: expect.stringContaining(PRELOAD.join(" ")) },
  ]);
  expect((await doctor([...PRELOAD, "main.cjs"], { cwd })).report.escaped).toEqual([]);
});

test("a backend without masks gets them from the option that is named", async () => {
  const examine = (option) => {
    const main = `const { SECRETS, setup } = require("logseam");
      setup({ backend: require("pino")(), ${option} }); console.log({ password: "tulip" });`;
    return doctor(["main.cjs"], { cwd: project({ "main.cjs": main }, ["pino"]) });
  };
  const before = await examine("");
  const after = await examine(/Pass (.*) to setup/.exec(before.report.advice[0])[1]);
  expect([before, after].map(({ stdout }) => stdout.includes("tulip"))).toEqual([true, false]);
  expect(after.report.advice).toEqual([]);
});

test("a format that the backend ignores, and a level file in no folder, are named", async () => {
  const cwd = project({ "main.cjs": 'require("logseam").setup({ backend: require("pino")(), redact: ["a"] });' }, [
    "pino",
  ]);
  const env = { LOGSEAM_FORMAT: "gcp", LOGSEAM_LEVEL_FILE: "missing/levels" };
  const { report, stdout } = await doctor(["main.cjs"], { cwd, env });
  expect([stdout, ...report.advice]).toEqual([
    "",
    "LOGSEAM_FORMAT has no effect, because setup() was given a backend, which has its own format and output.",
    `The level file's folder, ${join(cwd, "missing")}, does not exist. Make it, or correct the path.`,
  ]);
});

test("an output that confirms nothing is named, and the call that is offered keeps a copy", async () => {
  const examine = (backend) => {
    const main = `const { consoleFactory, getLogger, otelFactory, setup, tee } = require("logseam");
      const yourFactory = otelFactory(new (require("@opentelemetry/sdk-logs").LoggerProvider)());
      setup({ backend: ${backend}, redact: ["password"] }); getLogger("shop").info("paid");`;
    return doctor(["main.cjs"], { cwd: project({ "main.cjs": main }, ["@opentelemetry/sdk-logs"]) });
  };
  const [advice] = (await examine("yourFactory")).report.advice;
  const { stdout, stderr } = await examine(/tee\(.*\)/.exec(advice)[0]);
  expect(stdout + stderr).toContain("paid");
});

test("a version that is not known is named, with one that is", async () => {
  const files = {
    "main.cjs": 'require("loglevel");',
    "node_modules/loglevel/package.json": '{ "name": "loglevel", "version": "99.0.0", "main": "lib/loglevel.js" }',
    "node_modules/loglevel/lib/loglevel.js": "",
  };
  const cwd = project(files);
  const { advice } = (await doctor([...PRELOAD, "main.cjs"], { cwd })).report;
  expect(advice).toEqual(["loglevel 99 is left alone, as Logseam knows only version 1. Install loglevel@1."]);
  copyPackage("loglevel", "loglevel", join(cwd, "node_modules"));
  expect((await doctor([...PRELOAD, "main.cjs"], { cwd })).report.advice).toEqual([]);
});

test("a dependency's pino that prints from a transport of its own is named, and toPino brings it in", async () => {
  const ledger = `const targets = [{ target: "pino/file" }, { target: "pino/file", options: { destination: "copy.log" } }];
    module.exports = (log = require("pino")({ transport: { targets } })) => log.info("posted");`;
  const examine = (logger) => {
    const main = `const { getLogger, toPino } = require("logseam"); require("ledger")(${logger});`;
    return doctor([...PRELOAD, "main.cjs"], {
      cwd: project({ "main.cjs": main, "node_modules/ledger/index.js": ledger }, ["pino"]),
    });
  };
  const [advice] = (await examine("")).report.advice;
  expect(rowsOf((await examine(/toPino\(.*\)/.exec(advice)[0])).report)).toEqual(["ledger logseam 1"]);
});

test("Fastify is not offered a bridge when it logs through the backend's own pino", async () => {
  const main = `const backend = require("pino")(); require("logseam").setup({ backend, redact: ["password"] });
    require("fastify")({ loggerInstance: backend }).inject("/");`;
  const manifest = JSON.stringify({ dependencies: { fastify: "*", knex: "*" } });
  const cwd = project({ "main.cjs": main, "package.json": manifest }, ["pino", "fastify", "knex"]);
  const { advice } = (await doctor(["main.cjs"], { cwd })).report;
  expect(advice).toEqual([expect.stringMatching(/^knex \S+ takes a logger/)]);
});

// The tests of the bridges run each of the manual's lines with the real library.
test.each(BRIDGES)("the line for %s is the manual's", (_name, line) => {
  expect(readFileSync(join(root, "docs/dependencies.md"), "utf8")).toContain(`| \`${line}\` |`);
});
