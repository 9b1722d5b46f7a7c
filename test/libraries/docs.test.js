// The manual's examples compile and run, its look-up table is what the tests use, and its links lead somewhere.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { examplesOf, pagesOf } from "../support/manual.js";
import { root } from "../support/process.js";
import { testExamples } from "./examples.js";

const read = (path) => readFileSync(join(root, path), "utf8");
const list = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
const PAGES = pagesOf(root);

describe("the examples", () => testExamples(examplesOf(root, PAGES)));

describe("the look-up table", () => {
  const table = read("docs/dependencies.md").split("## The line to write")[1].split("##")[0];
  const lines = [...table.matchAll(/^\| (.*?) \| `(.*?)` \|/gm)].map(([, library, line]) => [library, line]);
  const sources = (kind) =>
    list("test/libraries")
      .filter((path) => path.endsWith(kind))
      .map(read)
      .join();

  test("has a line in each row", () => {
    expect(lines).toHaveLength(table.match(/^\|/gm).length - 2);
  });

  test.each(lines)("%s: the line is run by a test, and type-checked", (_library, line) => {
    // That file is both compiled and run.
    const large = read("test/clients/lines.ts");
    expect((sources(".test.js") + large).includes(line)).toBe(true);
    expect((sources("types.ts") + large).includes(line)).toBe(true);
  });
});

test.each(PAGES.filter((page) => read(page).includes("](")))("the links of %s lead somewhere", (page) => {
  const anchorsOf = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...read(page).matchAll(/\]\(([^)#\s]*)#?([\w-]*)\)/g)].filter(([, path, anchor]) => {
    const target = read(path ? join(dirname(page), path) : page);
    return anchor && !anchorsOf(target).includes(anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
