import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { linesOf, recordsOf, root, run } from "./support/process.js";

const example = (args, env) => run(process.execPath, [join(root, "examples/main.js"), ...args], { env });
const SOURCES = ["inventory", "fastify", "prices:cache", "console", "shop"];

describe.each([
  ["pino", "msg", 20],
  ["winston", "message", "debug"],
  ["bunyan", "msg", 20],
])("on %s", (backend, key, debug) => {
  test("every source arrives as JSON lines, the import-time record first and the error with its cause", async () => {
    const { stdout, stderr, code } = await example([backend]);
    expect([code, stderr]).toEqual([0, ""]);
    const records = recordsOf(stdout);
    expect([...new Set(records.map(({ logger }) => logger))]).toEqual(SOURCES);
    expect(records[0]).toMatchObject({ [key]: "catalogue loaded", loggedAt: expect.any(String) });
    expect(records.filter(({ err }) => err)).toMatchObject([
      { err: { message: "order failed", cause: { message: "no such item: caviar" } } },
    ]);
  });

  test("LOG_LEVEL turns one library up alone", async () => {
    const { stdout } = await example([backend], { LOG_LEVEL: "inventory=debug" });
    expect(
      recordsOf(stdout)
        .filter(({ level }) => level === debug)
        .map(({ logger }) => logger),
    ).toEqual(new Array(3).fill("inventory"));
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

test("LOG_LEVEL=silent silences the import-time record too", async () => {
  expect(await example([], { LOG_LEVEL: "silent" })).toMatchObject({ stdout: "", stderr: "", code: 0 });
});

test("--before shows each dependency's own format", async () => {
  const { stdout, stderr, code } = await example(["--before"]);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^\{"level":30,.*\nreceipt sent \{ item: 'tea'/m);
  expect(stderr).toMatch(/Z prices:cache miss for tea/);
});

test.each([
  [["log4js"], {}, "console, pino, winston or bunyan"],
  [[], { LOG_LEVEL: "loud" }, "trace, debug, info, warn, error, fatal or silent"],
])("%j with %j fails with one line that lists what is valid", async (args, env, valid) => {
  const { stdout, stderr, code } = await example(args, env);
  expect([code, stdout, linesOf(stderr)]).toEqual([2, "", [expect.stringContaining(valid)]]);
});
