import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "../support/process.js";
import { nodeBinary } from "../support/project.js";

const binary = (path) => join(import.meta.dirname, "node_modules", path);
const DENO = binary("@deno/linux-x64-glibc/deno");
const FIXTURE = join(import.meta.dirname, "../fixtures/debug-variable.js");
const env = { DEBUG: "mylib", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", NO_COLOR: "1" };

test.each([
  ["Node 18", nodeBinary(18), []],
  ["Node 24", nodeBinary(24), []],
  ["Bun", binary("@oven/bun-linux-x64/bin/bun"), ["--no-install"]],
  ["Deno, when it may read just that variable", DENO, ["run", "--no-lock", "--allow-env=DEBUG"]],
])("DEBUG prints a library's records on %s", async (_name, command, flags) => {
  expect(await run(command, [...flags, FIXTURE], { env })).toMatchObject({
    code: 0,
    stdout: "done\n",
    stderr: expect.stringMatching(/^\S+Z mylib debug before\n\S+Z mylib info after\n$/),
  });
});

/** Runs Deno on a terminal, the only place where it would ask for a permission. Nothing answers, so it must not. */
async function denoOnTerminal(flags, args = "") {
  const command = `timeout --foreground 20 "${DENO}" run --no-lock ${flags} "${FIXTURE}" ${args}`;
  const { code, stdout } = await run("script", ["--quiet", "--return", "--command", command, "/dev/null"], { env });
  expect(stdout).not.toMatch(/requests|permission/i);
  expect(code, stdout).toBe(0);
  return stdout;
}

test.each(["", "--deny-env", "--allow-env=HOME"])("Deno with %j neither asks nor throws", async (flags) => {
  expect(await denoOnTerminal(flags)).toBe("done\r\n");
});

test("setup() on Deno with no permissions does not ask either, and still obeys NO_COLOR", async () => {
  expect(await denoOnTerminal("", "setup")).toMatch(/^[\d:.]+ INFO +mylib\W+after\r\n[\d:.]+ INFO +app\W+done\r\n$/);
});
