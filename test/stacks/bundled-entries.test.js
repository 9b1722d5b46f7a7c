// Every entry bundles without a warning and runs, by `import` or `require`, into an ES module or CommonJS.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { recordsOf, root, run, scratch } from "../support/process.js";
import { brief } from "../support/project.js";
import { BUNDLERS } from "./bundlers.js";
import { project } from "./support.js";

const cwd = project("entries");
const { exports } = JSON.parse(readFileSync(join(root, "packages/logseam/package.json"), "utf8"));
const ENTRIES = Object.keys(exports)
  .filter((path) => !path.endsWith(".json"))
  .map((path) => `logseam${path.slice(1)}`);

const USE = 'getLogger("shop").info("open"); console.warn("postgres://shop:tulip@db");';
const SOURCES = {
  "import.mjs": `${ENTRIES.map((entry) => `export * from "${entry}";`).join("")} import { getLogger } from "logseam"; ${USE}`,
  "require.cjs": `${ENTRIES.map((entry) => `require("${entry}");`).join("")} const { getLogger } = require("logseam"); ${USE}`,
  "setup.mjs": `import { getLogger, setup } from "logseam"; setup(); ${USE}`,
  "setup.cjs": `const { getLogger, setup } = require("logseam"); setup(); ${USE}`,
};
for (const [name, source] of Object.entries(SOURCES)) writeFileSync(join(cwd, name), source);

describe.each(["esbuild", "webpack", "rollup"])("%s", (bundler) => {
  const cells = Object.keys(SOURCES).flatMap((entry) => [
    [entry, "esm"],
    [entry, "cjs"],
  ]);

  test.each(cells)("bundles %s into %s", async (entry, format) => {
    const { file, warnings } = await BUNDLERS[bundler]({ cwd, entry, format });
    expect(warnings).toEqual([]);
    // A deployed bundle has no node_modules near it.
    const deployed = join(scratch(), file.split("/").at(-1));
    writeFileSync(deployed, readFileSync(file));
    const { stdout, stderr } = await run(process.execPath, [deployed]);
    expect(stdout).toBe("");
    expect(recordsOf(stderr).map(brief)).toEqual(["shop info open", "app warn postgres://shop:[Redacted]@db"]);
  });
});
