// Logseam inside other people's tests: under Jest and node:test.
import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "../support/process.js";
import { installed, project } from "./support.js";

const cwd = project("tests");

async function jest(file) {
  const config = { testMatch: [`<rootDir>/${file}`], transform: {}, cacheDirectory: join(cwd, "cache") };
  const args = [installed("jest/bin/jest.js"), "--config", JSON.stringify(config), "--no-watchman", "--json"];
  const { code, stdout, stderr } = await run(process.execPath, args, { cwd });
  expect(code, stderr).toBe(0);
  return { passed: JSON.parse(stdout).numPassedTests, stderr };
}

async function nodeTest(file) {
  const { code, stdout } = await run(process.execPath, ["--test", "--test-reporter=tap", file], { cwd });
  expect(code, stdout).toBe(0);
  return Number(/^# pass (\d+)/m.exec(stdout)[1]);
}

test("the recipe passes under node:test", async () => {
  expect(await nodeTest("orders.spec.js")).toBe(1);
});

test("under node:test, flush() settles while the timers are mocked", async () => {
  expect(await nodeTest("mock-timers.js")).toBe(6);
});

test("under Jest, errors, flush(), the captures and setup() behave as the manual says", async () => {
  const { passed, stderr } = await jest("jest-sandbox.cjs");
  expect(passed).toBe(7);
  expect(stderr).toContain("Warning: left to Node");
  expect(stderr).toMatch(/^\{"time":"[^"]+","level":"info","logger":"lib","msg":"from Jest"\}$/m);
});
