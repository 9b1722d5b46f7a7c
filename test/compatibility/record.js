// node record.js <checkout> <folder>: keeps what the compatibility tests need of a release. See README.md.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { examplesOf, pagesOf } from "../support/manual.js";

const [checkout, target] = process.argv.slice(2).map((path) => resolve(path));
const cwd = join(checkout, "test");

for (const name of readdirSync(join(checkout, "packages")).filter((name) => name !== "README.md")) {
  cpSync(join(checkout, "packages", name, "api"), join(target, "api", name), { recursive: true });
}

mkdirSync(join(target, "examples"));
for (const { name, code } of examplesOf(checkout, pagesOf(checkout)))
  writeFileSync(join(target, "examples", `${name}.mts`), code);

const contents =
  'export * from "@logseam/core"; export { fileOutput, flushOnExit, runWithContext } from "@logseam/node";';
const options = { bundle: true, platform: "node", format: "cjs", absWorkingDir: checkout };
buildSync({ ...options, stdin: { contents, resolveDir: cwd }, outfile: join(target, "core.cjs") });

const { fileOutput } = createRequire(import.meta.url)(join(target, "core.cjs"));
for (const [first, compress] of [
  [0, true],
  [4, false],
]) {
  const output = fileOutput(join(target, "logs/app.log"), { rotate: { size: 20, compress } });
  for (let n = first; n < first + 4; n++) output.write(`{"n":${n},"msg":"old"}\n`);
  await output.close();
}

const printed = (path, args, input) => execFileSync(process.execPath, [path, ...args], { cwd, input });
const here = (name) => join(import.meta.dirname, name);
writeFileSync(join(target, "lines.json"), printed(here("calls.js"), []));
writeFileSync(join(target, "variables.json"), printed(here("variables.js"), []));

mkdirSync(join(target, "platforms"));
for (const format of ["gcp", "ecs", "datadog"]) {
  const lines = printed(here("platforms.js"), [format]);
  const command = join(checkout, "packages/logseam/dist/esm/command.js");
  writeFileSync(join(target, "platforms", `${format}.log`), lines);
  writeFileSync(join(target, "platforms", `${format}.read.log`), printed(command, ["--format", "json"], lines));
}
