import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { linesOf, recordsOf, root, run } from "../support/process.js";
import { allOrSample } from "../support/project.js";

const example = (args, env) => run(process.execPath, [join(root, "examples/dist/main.js"), ...args], { env });
const SOURCES = ["inventory", "fastify", "payments", "shipping", "receipts", "shop.loyalty", "http", "shop"];

const BACKENDS = [
  ["pino", "msg", 20],
  ["winston", "message", "debug"],
  ["bunyan", "msg", 20],
];

describe.each(allOrSample(BACKENDS, ([name]) => name === "pino"))("on %s", (backend, key, debug) => {
  const debugRecords = (stdout) =>
    recordsOf(stdout)
      .filter(({ level }) => level === debug)
      .map(({ logger, requestId }) => `${requestId} ${logger}`);

  test("every source arrives as JSON lines, and only the order that fails has debug records", async () => {
    const { stdout, stderr, code } = await example([backend]);
    expect([code, stderr]).toEqual([0, ""]);
    const records = recordsOf(stdout);
    expect([...new Set(records.map(({ logger }) => logger))]).toEqual(SOURCES);
    expect(records[0]).toMatchObject({ [key]: "catalogue loaded" });
    expect(records.slice(2).filter(({ requestId }) => !requestId)).toEqual([]);
    expect(records.filter(({ err }) => err)).toMatchObject([
      { err: { message: "order failed", cause: { message: "no such item: caviar" } } },
    ]);
    expect(debugRecords(stdout)).toEqual(["order-3 shop", "order-3 inventory"]);
  });

  test.each([
    [{ LOGSEAM_LEVEL: "inventory=debug" }, "inventory"],
    [{ DEBUG: "prices:*" }, "prices:cache"],
  ])("%j turns one library up alone", async (env, name) => {
    const { stdout } = await example([backend], { ...env, LOGSEAM_DEBUG_ON_ERROR: "0" });
    expect(debugRecords(stdout)).toEqual([1, 2, 3].map((n) => `order-${n} ${name}`));
  });
});

test("npm start prints every source in one format", async () => {
  const { stdout, stderr, code } = await run("npm", ["start", "--silent"], { cwd: root });
  expect([code, stderr]).toEqual([0, ""]);
  const names = linesOf(stdout)
    .filter((line) => !line.startsWith("    "))
    .map((line) => /^\d\d:\d\d:\d\d\.\d{3} [A-Z]+ +(\S+)/.exec(line)[1]);
  expect([...new Set(names)]).toEqual(SOURCES);
  expect(stdout).toContain("    Caused by: RangeError: no such item: caviar");
});

test("LOGSEAM_LEVEL=silent silences the import-time record too", async () => {
  expect(await example([], { LOGSEAM_LEVEL: "silent" })).toMatchObject({ stdout: "", stderr: "", code: 0 });
});

test("--before shows each dependency's own format", async () => {
  const { stdout, code } = await example(["--before"]);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^info: parcel booked \{"item":"tea"\}\nreceipt sent \{ cents: 450 \}/m);
  expect(stdout).toMatch(/^\{"level":30,.*"card charged"/m);
});

test("an unknown backend fails with one line that lists what is valid", async () => {
  const { stdout, stderr, code } = await example(["log4js"]);
  expect([code, stdout, linesOf(stderr)]).toEqual([
    2,
    "",
    [expect.stringContaining("console, pino, winston or bunyan")],
  ]);
});
