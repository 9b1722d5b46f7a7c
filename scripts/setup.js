// Installs and builds whatever is out of date. `setup.js examples` installs only what the example needs.
// Everything it prints goes to stderr, so that `npm start -- pino` can be piped.

import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { PACKAGES } from "./packages.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const PNPM = "npx --yes pnpm@10.34.10";
/** @type {(command: string) => unknown} */
const run = (command) => execSync(command, { stdio: ["ignore", 2, 2] });

/** @type {(files: string[]) => string} */
function hash(files) {
  return files.reduce((sum, file) => sum.update(file).update(readFileSync(file)), createHash("sha256")).digest("hex");
}

/** @type {(step: string, state: string) => boolean} */
function isDone(step, state) {
  const stamp = `node_modules/.logseam-${step}`;
  return existsSync(stamp) && readFileSync(stamp, "utf8") === state;
}

/** @type {(step: string, state: string, command: string) => void} */
function perform(step, state, command) {
  run(command);
  writeFileSync(`node_modules/.logseam-${step}`, state);
}

const scope = process.argv[2] ?? "all";
const lock = hash(["pnpm-lock.yaml"]);
if (!isDone("all", lock) && !isDone(scope, lock)) {
  const filter = scope === "all" ? "" : `--filter . --filter "./packages/*" --filter ./${scope}`;
  perform(scope, lock, `${PNPM} install --frozen-lockfile --config.confirmModulesPurge=false ${filter}`);
}

/** @type {(folder: string) => string[]} */
const sourcesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === "node_modules" || entry.name === "dist") return [];
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory() ? sourcesIn(path) : path.endsWith(".ts") ? [path] : [];
  });

const packages = PACKAGES.map((name) => `packages/${name}`);
const sources = hash([
  "pnpm-lock.yaml",
  "tsconfig.base.json",
  "scripts/build.js",
  ...packages.flatMap((folder) => [`${folder}/package.json`, ...sourcesIn(`${folder}/src`)]),
]);
if (!isDone("build", sources) || !packages.every((folder) => existsSync(`${folder}/dist/cjs`))) {
  perform("build", sources, "node scripts/build.js");
}

for (const folder of scope === "all" ? ["examples", "bench"] : [scope]) {
  const state = hash(["scripts/compile.js", ...sourcesIn(folder)]);
  if (!isDone(`${folder}-dist`, state) || !existsSync(`${folder}/dist`)) {
    perform(`${folder}-dist`, state, `node scripts/compile.js ${folder}`);
  }
}
