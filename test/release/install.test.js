// As a user would install Logseam: with npm, in an empty folder outside the checkout.
import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { compile, recordsOf, root, scratch } from "../support/process.js";
import { freshRepository, manifestOf, must, PACKAGES, pack } from "./support.js";

const node = (cwd, ...args) => must(cwd, process.execPath, ...args);
const install = (cwd, ...specs) => must(cwd, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...specs);

const ENTRIES = PACKAGES.flatMap((name) =>
  Object.keys(manifestOf(join(root, "packages", name)).exports).map((path) => `@logseam/${name}${path.slice(1)}`),
).filter((entry) => !entry.endsWith(".json"));

async function loadsWithoutBackends(folder) {
  for (const name of ["pino", "winston", "bunyan"]) expect(existsSync(join(folder, "node_modules", name))).toBe(false);
  writeFileSync(
    join(folder, "alone.cjs"),
    `Promise.all(${JSON.stringify(ENTRIES)}.map((entry) => require(entry) && import(entry))).then(() =>
       require("@logseam/inject").resolveLogger(console, "mylib").info("alone"));`,
  );
  expect(await node(folder, "alone.cjs")).toBe("alone { logger: 'mylib' }\n");
}

async function runsTheExample(folder) {
  const examples = join(root, "examples");
  const versions = { ...manifestOf(examples).dependencies, "@types/node": "20", "@types/bunyan": "1" };
  const others = Object.entries(versions).filter(([name]) => !name.startsWith("@logseam/"));
  await install(folder, ...others.map((entry) => entry.join("@")));

  cpSync(examples, join(folder, "esm"), { recursive: true, filter: (path) => !path.includes("examples/node_modules") });
  const common = { bundle: true, packages: "external", platform: "node", format: "cjs" };
  buildSync({ ...common, entryPoints: [join(examples, "main.js")], outfile: join(folder, "main.cjs") });
  for (const file of ["typed.mts", "typed.cts"]) cpSync(join(import.meta.dirname, "typed.ts"), join(folder, file));
  expect(await compile(folder, "--types", "node", "typed.mts", "typed.cts")).toBe("");

  for (const program of ["esm/main.js", "main.cjs", "typed.mjs", "typed.cjs"]) {
    expect(await node(folder, program, "console")).toMatch(/ INFO {2}inventory .*Caused by: RangeError/s);
    for (const backend of ["pino", "winston", "bunyan"]) {
      const records = recordsOf(await node(folder, program, backend));
      expect(records.map(({ logger }) => logger)).toEqual(expect.arrayContaining(["inventory", "fastify", "shop"]));
      expect(records.filter(({ err }) => err)).toMatchObject([{ err: { cause: { message: "no such item: caviar" } } }]);
    }
  }
}

test.each([
  ["the tarballs", async () => (await pack(...PACKAGES)).map(({ path }) => path)],
  ["the git URL", async () => [`git+${pathToFileURL(await freshRepository())}`]],
])("from %s, the main job runs as ESM, CommonJS and TypeScript", { timeout: 600_000 }, async (_name, specs) => {
  const folder = scratch();
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  await install(folder, ...(await specs()));
  await loadsWithoutBackends(folder);
  await runsTheExample(folder);
});
