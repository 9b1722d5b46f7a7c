// What the doctor says about a program, checked against what that program printed.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { dependency, LIBRARIES } from "../captures/libraries.js";
import { BACKENDS } from "../promises/backends.js";
import { root } from "../support/process.js";
import { allOrSample, NODES, PRELOAD, project } from "../support/project.js";
import { countsOf, doctor, recordsIn, rowsOf } from "./support.js";

const SHOP = {
  "package.json": '{ "dependencies": { "kafkajs": "2" } }',
  "node_modules/kafkajs/package.json": '{ "name": "kafkajs", "version": "2.2.4" }',
  "node_modules/mailer/index.js": `const winston = require("winston");
    const log = winston.createLogger({ transports: [new winston.transports.Console()] });
    exports.send = () => { log.warn("retrying"); log.info("sent"); log.debug("tulip"); };`,
  "node_modules/ledger/index.js": 'for (const part of ["sql", "pool"]) require("debug")("ledger:" + part)("tulip");',
  "node_modules/banner/index.js": 'process.stdout.write("welcome, "); process.stdout.write("tulip\\n");',
  "server.js": `require("mailer").send(); require("ledger"); require("banner");
    require("logseam").getLogger("shop").info("opened"); for (const till of [1, 2, 3]) console.log("till", till);`,
};

test.each(NODES)("on Node %i, the report of a small service is the one in the README", async (_major, node) => {
  const cwd = project(SHOP, ["winston", "debug"]);
  const { stdout, stderr, report } = await doctor([...PRELOAD, "server.js"], {
    cwd,
    node,
    env: { LOGSEAM_LEVEL: "mailr=debug" },
  });
  const text = stderr.slice(stderr.indexOf("Backend:"));

  expect(stdout).toBe("welcome, tulip\n");
  expect(readFileSync(join(root, "README.md"), "utf8")).toContain(`${text}\`\`\``);
  expect(text + JSON.stringify(report)).not.toContain("tulip");
  expect(report).toMatchObject({
    backend: "built-in",
    masks: true,
    escaped: [{ source: "banner", lines: 1, remedy: "Set LOGSEAM_CAPTURE=all." }],
    rules: [{ rule: "mailr=debug", matches: 0, didYouMean: "mailer" }],
  });
  expect(rowsOf(report)).toEqual([
    "app console 3",
    "ledger:pool debug 0",
    "ledger:sql debug 0",
    "mailer winston 2",
    "shop logseam 1",
  ]);
});

const requirable = Object.entries(LIBRARIES).filter(([, { isEsmOnly }]) => !isEsmOnly);

test.each(allOrSample(requirable, ([name]) => /^(pino 10|log4js|morgan)$/.test(name)))(
  "%s is named as the way in, and its records are counted",
  async (_name, library) => {
    const { name, alias = name, also = [], env } = library;
    const files = { "node_modules/dep/index.js": dependency(library, "require"), "main.cjs": 'require("dep").say();' };
    const cwd = project(files, name.startsWith("node:") ? [] : [[name, alias], ...also]);
    const { stderr, report } = await doctor([...PRELOAD, "main.cjs"], { cwd, env });
    const active = report.loggers.filter(({ records }) => records > 0);

    expect(countsOf(active)).toEqual(countsOf(recordsIn(stderr)));
    expect(report.escaped).toEqual([]);
    // Some libraries have no capture of their own, and are read as they print.
    expect(active[0].via).toMatch(new RegExp(`^(${name}|console|stdout|stderr)$`));
    if (library.lowers) expect(active[0]).toMatchObject({ via: name, level: expect.not.stringMatching("unknown") });
  },
);

const backends = allOrSample(Object.entries(BACKENDS), ([name]) => ["built-in", "pino"].includes(name));

describe.each(backends)("on %s", (name, backend) => {
  test.each(["console", "none"])(
    "with the capture at %s, the counts are the lines, and none of the backend's escape",
    async (capture) => {
      const main = `const logseam = require("logseam"), out = process.stdout, level = "info", defaults = {};
      const backend = ${backend.make};
      logseam.setup({ backend, capture: "${capture}", debugOnError: true });
      const say = (at, message, fields) => { logseam.getLogger("shop")[at](message); ${backend.direct ?? ""} };
      logseam.runWithContext({}, () => { say("debug", "dropped", {}); say("info", "kept", {}); });
      logseam.runWithContext({}, () => { say("debug", "released", {}); say("error", "failed", {}); });`;
      const cwd = project({ "main.cjs": main }, ["pino", "winston", "bunyan", "@opentelemetry/sdk-logs"]);
      const { stdout, stderr, report } = await doctor(["main.cjs"], { cwd });

      expect(report.loggers.reduce((sum, { records }) => sum + records, 0)).toBe(recordsIn(stdout + stderr).length);
      expect(report.escaped).toEqual([]);
      expect(report.masks).toBe(name === "built-in");
      if (backend.direct)
        expect([report.backend, ...rowsOf(report)]).toEqual([name, `app ${name} 3`, "shop logseam 3"]);
    },
  );
});

test("says where each level comes from", async () => {
  const main = `const { getLogger, setup } = require("logseam");
    setup({ backend: require("pino")({ level: "warn" }), levels: "db=error" });
    require("mailer").send(); require("ledger");
    for (const name of ["db.pool", "raft", "shop"]) getLogger(name).trace("x");`;
  const cwd = project({ ...SHOP, "main.cjs": main }, ["pino", "winston", "debug"]);
  const { report } = await doctor(["main.cjs"], { cwd, env: { DEBUG: "raft,ledger:sql" } });
  expect(Object.fromEntries(report.loggers.map(({ name, level, because }) => [name, `${level}, ${because}`]))).toEqual({
    "db.pool": "error, by the rule db=error",
    raft: "trace, by DEBUG",
    shop: "warn, the backend's",
    mailer: "warn, the backend's",
    "ledger:sql": "debug, by its own switch",
    "ledger:pool": "off, LOGSEAM_LEVEL=ledger:pool=debug turns it on",
  });
});

test.each([
  ["ledgre", "ledger"],
  ["sql", "ledger:sql"],
  ["winston", "mailer"],
  ["nothing-alike", undefined],
])("for a rule that names %s, it offers %s", async (name, didYouMean) => {
  const cwd = project(SHOP, ["winston", "debug"]);
  const { report } = await doctor([...PRELOAD, "server.js"], { cwd, env: { LOGSEAM_LEVEL: `${name}=debug` } });
  expect(report.rules).toEqual([{ rule: `${name}=debug`, matches: 0, didYouMean }]);
});

test("names stay text, 200 loggers are aligned, and the end points to the news", async () => {
  const main = `const { getLogger } = require("logseam"); process.stdout.write("raw\\n");
    getLogger("evil\\x1b[2J\\nNot arriving").info("x");
    for (let index = 0; index < 200; index++) getLogger("part" + index).info("x");`;
  const { stderr } = await doctor([...PRELOAD, "main.cjs"], { cwd: project({ "main.cjs": main }) });
  const text = stderr.slice(stderr.indexOf("Backend:"));
  expect(text).not.toContain("\x1b");
  expect(text.match(/^Not arriving/gm)).toHaveLength(1);
  expect(text.match(/^.* logseam /gm).map((row) => row.length)).toEqual(
    Array(201).fill(text.match(/^.* THROUGH /m)[0].length),
  );
  expect(text).toMatch(/See the 1 problem above the table.\n$/);
});

test("what it keeps does not grow with the records, or without end with the names", async () => {
  const main = `const { getLogger } = require("logseam"), fs = require("node:fs"), path = require("node:path");
    const folder = path.dirname(process.env.LOGSEAM_DOCTOR);
    const size = () => fs.readdirSync(folder).reduce((sum, name) => sum + fs.statSync(path.join(folder, name)).size, 0);
    const log = (from, to) => { for (let index = from; index < to; index++) getLogger("job" + index).info("x"); };
    log(0, 2500); const before = size(); log(0, 5000); fs.writeSync(1, String(size() - before));`;
  const { stdout, report } = await doctor([...PRELOAD, "main.cjs"], {
    cwd: project({ "main.cjs": main }),
    env: { LOGSEAM_OUTPUT: "./app.log" },
  });
  expect(stdout).toBe("0");
  expect(report.loggers[0]).toMatchObject({ name: "(other loggers)", records: 3500 });
});

test("a namespace that was on for one job is not said to be on by its own switch", async () => {
  const main = `const { runWithContext, setContextLevels } = require("logseam"), log = require("node:util").debuglog("sql");
    runWithContext({}, () => setContextLevels("app=debug") && log("select"));`;
  const { report } = await doctor([...PRELOAD, "main.cjs"], { cwd: project({ "main.cjs": main }) });
  expect(report.loggers).toMatchObject([
    { name: "app.sql", records: 1, level: "off", because: expect.stringMatching(/^it was on for a while/) },
  ]);
});
