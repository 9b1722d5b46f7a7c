// The pages of recipes show the very files that the tests in stacks/ run.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { RECIPE_PAGES } from "../support/manual.js";
import { root } from "../support/process.js";

const stacks = join(root, "test/stacks");
const read = (...path) => readFileSync(join(...path), "utf8");

test("the pages' code blocks are the recipes' files, and no others", () => {
  const blocks = [
    ...RECIPE_PAGES.map((page) => read(root, page))
      .join("")
      .matchAll(/^```\w*\n(.*?)^```/gms),
  ].map(([, code]) => code);
  const files = readdirSync(join(stacks, "recipes"), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => read(parentPath, name));
  expect(blocks.sort()).toEqual(files.sort());
});

test.each(readdirSync(join(stacks, "recipes")))("a test makes a project of the recipe %s", (name) => {
  const tests = readdirSync(stacks).filter((file) => file.endsWith(".test.js"));
  expect(tests.some((file) => read(stacks, file).includes(`project("${name}")`))).toBe(true);
});
