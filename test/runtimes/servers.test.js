import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { recordsOf, run } from "../support/process.js";
import { nodeBinary } from "../support/project.js";

const binary = (path) => join(import.meta.dirname, "node_modules", path);
const env = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

describe.each([
  ...[18, 20, 22, 24].map((major) => [`Node ${major}`, nodeBinary(major), [], `node ${major}`]),
  ["Bun", binary("@oven/bun-linux-x64/bin/bun"), ["--no-install"], "bun"],
  // With no permission to read the environment.
  [
    "Deno",
    binary("@deno/linux-x64-glibc/deno"),
    ["run", "--no-prompt", "--no-lock", "--allow-read", "--allow-net=127.0.0.1"],
    "deno",
  ],
])("%s", (_name, command, flags, runtime) => {
  const runFixture = (name) => run(command, [...flags, join(import.meta.dirname, "../fixtures", name)], { env });

  test("the core replays, obeys a rule, encodes and flushes, with the CommonJS copy beside it", async () => {
    const { code, stdout, stderr } = await runFixture("console-backend.js");
    expect(code, stderr).toBe(0);
    const records = recordsOf(stdout);
    expect(records.slice(0, 4)).toMatchObject([
      { level: "info", logger: "lib", msg: "early", runtime, loggedAt: expect.any(String) },
      { level: "debug", logger: "lib.vote", msg: "100%s", term: "7", peers: { a: [1] } },
      {
        level: "error",
        err: { name: "Error", message: "outer", stack: expect.any(String), cause: { name: "TypeError" } },
      },
      { logger: "required", msg: "from CommonJS" },
    ]);
    expect(records).toHaveLength(4 + 5000);
    expect(stderr).toMatch(/^\d\d:\d\d:\d\d\.\d{3} WARN {2}lib {10}by default {2}id=1\n$/);
  });

  test("withRequest gives each request its id, and leaves a stream, a redirect and an error as they are", async () => {
    const { code, stdout, stderr } = await runFixture("with-request.js");
    expect(code, stderr).toBe(0);
    const { lines, answers } = JSON.parse(stdout);
    expect(answers).toEqual([
      [200, "one two"],
      [307, "http://127.0.0.1/elsewhere"],
      [500, "true"],
    ]);
    for (const [path, status, level] of [
      ["/stream", 200, "info"],
      ["/redirect", 307, "info"],
      ["/throw", 500, "error"],
    ]) {
      expect(lines.filter(({ requestId }) => requestId === path)).toMatchObject([
        { logger: "lib", msg: path, user: path },
        { logger: "http", level, path, status, user: path },
      ]);
    }
  });

  test("the console backend passes the conformance suite", async () => {
    const { code, stdout, stderr } = await runFixture("console-conformance.js");
    expect(code, stderr).toBe(0);
    const { passed, failures } = JSON.parse(stdout);
    expect(failures).toEqual([]);
    expect(passed).toBeGreaterThan(30);
  });
});
