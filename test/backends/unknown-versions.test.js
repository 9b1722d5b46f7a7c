// A backend whose private parts have moved is written to through its public API, and Logseam says so once.
import { expect, test } from "vitest";
import { linesOf, recordsOf, runScript } from "../support/process.js";

/** Logs through two factories for the backend that `source` defines as `create`. Each run has a process of its own, to be told anew. */
async function trial(adapter, source) {
  const { stdout, stderr, code } = await runScript(`
    import { ${adapter}Factory as adapt } from "@logseam/${adapter}";
    ${source}
    class User { id = 7; hash = "hunter2"; }
    const trim = (user) => (user instanceof User ? { id: user.id } : user);
    adapt(create(trim));
    setLoggerFactory(adapt(create(trim)));
    const log = getLogger("lib");
    const card = { pin: "hunter2" };
    log.debug("hidden");
    log.info("100%s", { card, user: new User(), level: "gold", big: 5n });
    log.warn("moved", { time: new User() });
    log.error("failed", new AggregateError([Object.assign(new Error("inner"), card)], "all"));
    process.exitCode = (await flush()) && card.pin === "hunter2" ? 0 : 1;`);
  expect(code, stderr).toBe(0);
  const records = recordsOf(stdout);
  expect(records.map((record) => record.msg ?? record.message)).toEqual(["100%s", "moved", "failed"]);
  expect(records).toMatchObject([
    { logger: "lib", "fields.level": "gold", big: "5" },
    {},
    { err: { message: "all", stack: expect.stringContaining("AggregateError") } },
  ]);
  expect([records[0].user, records[1]["fields.time"] ?? records[1].time]).toEqual([{ id: 7 }, { id: 7 }]);
  expect(stdout).toContain("inner");
  expect(stdout).not.toContain("hunter2");
  return linesOf(stderr);
}

const toldOf = (backend) => [expect.stringMatching(new RegExp(`^logseam:.*version of ${backend}.*public API`))];

const pinoWith = (version, renamed) => `
  const symbols = require("${version}/lib/symbols");
  for (const name of ${JSON.stringify(renamed)}) symbols[name + "Sym"] = Symbol("pino.new" + name);
  const redact = ["*.pin", "err.aggregateErrors[*].pin"];
  const create = (trim) => require("${version}")({ redact, serializers: { user: trim, time: trim } }, process.stdout);`;

test.each([
  ["pino", "wildcardFirst"],
  ["pino", "stringifiers"],
  ["pino", "chindings"],
  ["pino9", "wildcardFirst"],
  ["pino9", "serializers"],
])("%s with another name for %s", async (version, name) => {
  expect(await trial("pino", pinoWith(version, [name]))).toEqual(toldOf("pino"));
});

test("a pino whose other symbols are renamed, one at a time, never skips redaction", async () => {
  const { stdout, stderr } = await runScript(`
    import { pinoFactory } from "@logseam/pino";
    for (const name of Object.keys(require("pino/lib/symbols"))) {
      for (const path of Object.keys(require.cache)) if (/node_modules.pino.(lib|pino)/.test(path)) delete require.cache[path];
      require("pino/lib/symbols")[name] = Symbol("other");
      const logger = require("pino")({ redact: ["*.pin"] }, process.stdout);
      createLogger(pinoFactory(logger)).info(name, { card: { pin: "hunter2" } });
    }`);
  const cards = recordsOf(stdout).map(({ card }) => card);
  expect(cards.length).toBeGreaterThan(25);
  expect(cards).toEqual(cards.map(() => ({ pin: "[Redacted]" })));
  expect(linesOf(stderr)).toEqual(toldOf("pino"));
});

/** A logger that works as the real one does, but shows none of one private part. */
const HIDING = `
  const hiding = (logger, part) => new Proxy(logger, {
    get: (_, key) => (key === part ? undefined : typeof logger[key] === "function" ? logger[key].bind(logger) : logger[key]),
  });
  const noPins = (key, value) => (key === "pin" ? "***" : value);`;

test.each(["_readableState", "write", "format"])("winston without %s", async (part) => {
  const source = `${HIDING}
    const { createLogger: make, format, transports } = require("winston");
    const create = (trim) => {
      const trimming = format((info) => Object.assign(info, { user: trim(info.user), time: trim(info.time) }));
      const all = format.combine(trimming(), format.printf((info) => JSON.stringify(info, noPins)));
      return hiding(make({ format: all, transports: [new transports.Console()] }), "${part}");
    };`;
  expect(await trial("winston", source)).toEqual(toldOf("winston"));
});

test.each([
  ["bunyan", "_emit"],
  ["bunyan2", "streams"],
])("%s without %s", async (version, part) => {
  const source = `${HIDING}
    const masked = (value) => JSON.parse(JSON.stringify(value, noPins));
    const create = (trim) => {
      const serializers = { user: trim, time: trim, card: masked, err: masked };
      return hiding(require("${version}").createLogger({ name: "app", serializers }), "${part}");
    };`;
  expect(await trial("bunyan", source)).toEqual(toldOf("bunyan"));
});

test("a known pino passes the same trial, and nothing is said", async () => {
  expect(await trial("pino", pinoWith("pino", []))).toEqual([]);
});
