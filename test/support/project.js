// A user's project in a temporary folder, with Logseam and made-up dependencies below its node_modules.
import { cpSync, mkdirSync, readdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root, scratch } from "./process.js";

/** The real folder of a package that the library tests depend on. */
export const installed = (name) => realpathSync(join(root, "test/libraries/node_modules", name));

export function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path);
}

/** Puts a second copy of an installed package into a node_modules folder, with links to its dependencies. */
export function copyPackage(alias, name, modules) {
  const source = installed(alias);
  cpSync(source, join(modules, name), {
    recursive: true,
    filter: (path) => !/\/(test|docs|benchmarks)$/.test(path.slice(source.length)),
  });
  const siblings = source.slice(0, -name.length);
  for (const entry of readdirSync(siblings)) {
    const names = entry.startsWith("@")
      ? readdirSync(join(siblings, entry)).map((each) => `${entry}/${each}`)
      : [entry];
    for (const each of names) if (each !== name) link(join(siblings, each), join(modules, each));
  }
}

/** Makes a project of these files. `packages` names the installed ones that it can load, or pairs of name and alias. */
export function project(files, packages = []) {
  const folder = realpathSync(scratch());
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  link(join(root, "packages/logseam"), join(folder, "node_modules/logseam"));
  for (const [name, alias = name] of packages.map((each) => [each].flat())) {
    link(installed(alias), join(folder, "node_modules", name));
  }
  return folder;
}

/** The path of a Node that .ci/run installs. */
export const nodeBinary = (major) => join(root, `test/runtimes/nodes/${major}/bin/node`);

/** Each Node to test on: its major version and its path. */
export const NODES = process.env.LOGSEAM_CI
  ? [18, 20, 22, 24, 26].map((major) => [major, nodeBinary(major)])
  : [[Number.parseInt(process.versions.node, 10), process.execPath]];

export const PRELOAD = ["--require", "logseam/register"];

/** A record of the built-in backend as one short text. */
export const brief = ({ logger, level, msg }) => `${logger} ${level} ${msg}`;

/** All rows of a large table under .ci/run. The quick tests take only those that `isSample` picks. */
export const allOrSample = (rows, isSample) => (process.env.LOGSEAM_CI ? rows : rows.filter(isSample));

/** How many cases a property test tries: `RUNS`, or else `full` under .ci/run and a third of that in the quick tests. */
export const runsOf = (full) => Number(process.env.RUNS ?? (process.env.LOGSEAM_CI ? full : Math.ceil(full / 3)));
