import { expect, test } from "vitest";
import { compile } from "../support/process.js";
import { here } from "./support.js";

test.each([[[]], [["--exactOptionalPropertyTypes"]]])(
  "each bridge fits its library's option, and wrong calls are type errors %j",
  async (flags) => {
    expect(await compile(here, "--noEmit", "--skipLibCheck", "--types", "node", ...flags, "types.ts")).toBe("");
  },
);

test.each([[[]], [["--exactOptionalPropertyTypes"]]])(
  "a caught value compiles, and so do a user's own Logger and its test doubles %j",
  async (flags) => {
    expect(await compile(here, "--noEmit", "--skipLibCheck", "--types", "node", ...flags, "logger-types.ts")).toBe("");
  },
);

test("every option takes undefined, and a level takes a variable", async () => {
  const flags = ["--noEmit", "--skipLibCheck", "--types", "node", "--exactOptionalPropertyTypes"];
  expect(await compile(here, ...flags, "option-types.ts")).toBe("");
});
