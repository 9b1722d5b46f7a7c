// The page of recipes shows the very files that the tests in stacks/ run.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "./support/process.js";

const stacks = join(root, "test/stacks");
const read = (...path) => readFileSync(join(...path), "utf8");

test("the page's code blocks are the recipes' files, and no others", () => {
  const blocks = [...read(root, "docs/recipes.md").matchAll(/^```\w*\n(.*?)^```/gms)].map(([, code]) => code);
  const files = readdirSync(join(stacks, "recipes"), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => read(parentPath, name));
  expect(blocks.sort()).toEqual(files.sort());
});

test.each(readdirSync(join(stacks, "recipes")))("a test makes a project of the recipe %s", (name) => {
  const tests = readdirSync(stacks).filter((file) => file.endsWith(".test.js"));
  expect(tests.some((file) => read(stacks, file).includes(`project("${name}")`))).toBe(true);
});
