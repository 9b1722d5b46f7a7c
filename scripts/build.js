// Builds every package: ESM and types with tsc, then CommonJS from that ESM, the edge builds, and the bundles of `logseam`.

import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync, transformSync } from "esbuild";
import { PACKAGES } from "./packages.js";

const root = fileURLToPath(new URL("..", import.meta.url));

const parts = PACKAGES.filter((name) => name !== "logseam" && name !== "unplugin");

/** @type {(name: string, path?: string) => string} */
const pathIn = (name, path = "") => join(root, "packages", name, path);
const manifestOf = (/** @type {string} */ name) => JSON.parse(readFileSync(pathIn(name, "package.json"), "utf8"));
/** @type {(name: string) => [subpath: string, file: string][]} */
const entriesOf = (name) =>
  Object.entries(manifestOf(name).exports).flatMap(([subpath, entry]) =>
    entry.import ? [[subpath.slice(1), basename(entry.import.default)]] : [],
  );

/** `--source-maps` is for measuring coverage. No file names its map, since each test's Node would then save a copy of that. */
const hasMaps = process.argv.includes("--source-maps");

const NODE = /** @type {const} */ ({ platform: "node", target: "node18", sourcemap: hasMaps && "external" });
// A late import() of one of Node's own modules becomes a require, which also works under Jest.
const CJS = /** @type {const} */ ({
  format: "cjs",
  supported: { "dynamic-import": false },
  banner: { js: '"use strict";' },
});
const ESM = /** @type {const} */ ({ format: "esm" });

/** The builds for runtimes that are not Node: each with its folder, and its stand-in for node:async_hooks. */
const EDGE_BUILDS = /** @type {const} */ ([
  ["edge", "async-hooks", ESM],
  ["workerd", "workerd-hooks", ESM],
  ["cjs/edge", "async-hooks", CJS],
]);

/** @type {(name: string, entryPoints: Record<string, string>, options: import("esbuild").BuildOptions, only?: string[]) => void} */
function buildEdge(name, entryPoints, options, only) {
  for (const [folder, hooks, format] of EDGE_BUILDS.filter(([folder]) => only?.includes(folder) ?? true)) {
    const alias = { ...options.alias, "node:async_hooks": pathIn("node", `dist/esm/edge/${hooks}.js`) };
    const outdir = pathIn(name, `dist/${folder}`);
    buildSync({
      ...options,
      ...format,
      entryPoints,
      alias,
      outdir,
      absWorkingDir: root,
      bundle: true,
      target: "es2022",
      platform: "neutral",
      splitting: format === ESM,
    });
  }
}

/** @type {(name: string) => void} */
function buildPart(name) {
  const esm = pathIn(name, "dist/esm");
  const entryPoints = entriesOf(name).map(([, file]) => join(esm, file));
  const outdir = pathIn(name, "dist/cjs");
  buildSync({ ...CJS, entryPoints, absWorkingDir: esm, outdir, bundle: true, packages: "external", ...NODE });
}

/**
 * esbuild gives each source file its own `require` of one of Node's modules. This keeps the first of each, since fifty
 * such calls take milliseconds.
 * @type {(code: string) => string}
 */
function withoutRepeatedRequires(code) {
  /** @type {Record<string, string>} */
  const firstVariables = {};
  return code.replace(/^var (\w+) = require\("(node:\w+)"\);$/gm, (line, variable, name) => {
    firstVariables[name] ??= variable;
    return firstVariables[name] === variable ? line : `var ${variable} = ${firstVariables[name]};`;
  });
}

/**
 * The preload is part of a program's start-up time. So it is a file of its own with only what it needs, minified, and in
 * ASCII, which Node reads and parses faster.
 * @type {(options: import("esbuild").BuildOptions, path: string) => void}
 */
function buildPreload(options, path) {
  if (hasMaps) return void buildSync({ ...options, outfile: path });
  const bundle = buildSync({ ...options, write: false }).outputFiles[0]?.text ?? "";
  const { format, platform, target } = options;
  const { code } = transformSync(withoutRepeatedRequires(bundle), {
    format,
    platform,
    target,
    minify: true,
    lineLimit: 160,
  });
  // esbuild escapes strings, but not regular expressions, or the raw templates that they are made of.
  const escaped = (/** @type {string} */ character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(path, code.replace(/[\u0080-\uffff]/g, escaped));
}

/** The built file of each entry point of the parts, for the packages that have those bundled into them. */
const alias = Object.fromEntries(
  parts.flatMap((name) =>
    entriesOf(name).map(([subpath, file]) => [`@logseam/${name}${subpath}`, pathIn(name, `dist/esm/${file}`)]),
  ),
);

/** The plugin has the captures' tables bundled into it, so that its tarball needs no other. */
function buildPlugin() {
  const bundlers = entriesOf("unplugin").map(([subpath]) => subpath.slice(1));
  const entryPoints = bundlers.map((bundler) => pathIn("unplugin", `src/${bundler}.ts`));
  const common = { alias, entryPoints, external: ["unplugin"], absWorkingDir: root, bundle: true, ...NODE };
  buildSync({ ...common, ...ESM, splitting: true, outdir: pathIn("unplugin", "dist/esm") });
  // A configuration in CommonJS gets the function itself from `require`, as it does from other plugins.
  const footer = {
    js: "module.exports = Object.assign((...args) => module.exports.default(...args), module.exports);",
  };
  buildSync({ ...common, ...CJS, footer, outdir: pathIn("unplugin", "dist/cjs") });
  for (const bundler of bundlers)
    cpSync(pathIn("unplugin", `dist/types/${bundler}.d.ts`), pathIn("unplugin", `dist/esm/${bundler}.d.ts`));
}

/** Makes the plugin's types for CommonJS say that `require` gives the function. */
function retypePlugin() {
  for (const [subpath] of entriesOf("unplugin")) {
    const path = pathIn("unplugin", `dist/cjs${subpath}.d.ts`);
    const exported = "declare const both: typeof logseam & { default: typeof logseam };\nexport = both;";
    writeFileSync(path, readFileSync(path, "utf8").replace("export default logseam;", exported));
  }
}

/** `logseam` has no dependencies: the other packages' code is bundled into it, and their types are copied. */
function buildWhole() {
  const source = (/** @type {string} */ file) => pathIn("logseam", `src/${file}.ts`);
  const common = { alias, absWorkingDir: root, bundle: true, ...NODE };
  for (const format of [ESM, CJS]) {
    const outdir = pathIn("logseam", `dist/${format.format}`);
    buildSync({ ...common, ...format, entryPoints: [source("index")], outdir });
    buildPreload({ ...common, ...format, entryPoints: [source("register")] }, join(outdir, "register.js"));
  }
  const { version } = manifestOf("logseam");
  const command = { entryPoints: { command: source("command/main") }, define: { VERSION: JSON.stringify(version) } };
  buildSync({ ...common, ...ESM, ...command, outdir: pathIn("logseam", "dist/esm") });
  buildSync({ ...common, ...CJS, entryPoints: [source("doctor/observer")], outdir: pathIn("logseam", "dist/cjs") });
  const edgeAlias = { ...alias, "@logseam/node": pathIn("node", "dist/esm/edge/index.js") };
  buildEdge("logseam", { index: source("edge"), register: source("edge-register") }, { alias: edgeAlias }, [
    "cjs/edge",
  ]);

  // A bundler drops a whole file that a page does not use far more reliably than a part of one. So the ES modules for
  // browsers and Workers stay a file each.
  for (const [folder, hooks] of EDGE_BUILDS.filter(([, , format]) => format === ESM)) {
    const modules = { ...edgeAlias, "node:async_hooks": pathIn("node", `dist/esm/edge/${hooks}.js`) };
    const outdir = pathIn("logseam", `dist/${folder}`);
    copyModules(pathIn("logseam", "dist/types/edge.js"), join(outdir, "index.js"), modules, ".js");
    writeFileSync(join(outdir, "register.js"), 'import { setup } from "./index.js";\n\nsetup();\n');
  }
  for (const file of ["index.d.ts", "register.d.ts"])
    copyModules(pathIn("logseam", `dist/types/${file}`), pathIn("logseam", `dist/esm/${file}`), alias, ".d.ts");
}

/**
 * Copies a module of `logseam`, and all that it leads to. Those of the other packages go into a folder each, beside it.
 * @type {(entry: string, target: string, alias: Record<string, string>, extension: string) => void}
 */
function copyModules(entry, target, alias, extension) {
  const copied = new Set();
  /** @type {(from: string, to: string) => void} */
  const copy = (from, to) => {
    if (copied.has(to)) return;
    copied.add(to);
    const text = readFileSync(from, "utf8").replace(/(?<=from |import\()"([^"]+)"/g, (match, specifier) => {
      const next = alias[specifier] ?? (specifier.startsWith(".") ? join(dirname(from), specifier) : undefined);
      if (!next) return match;
      const inPackages = relative(join(root, "packages"), next).replace(/^logseam.dist.types|.dist.esm/, "");
      const nextTo = join(dirname(target), inPackages);
      copy(next.replace(/\.js$/, extension), nextTo.replace(/\.js$/, extension));
      return JSON.stringify(`./${relative(dirname(to), nextTo).replaceAll("\\", "/")}`);
    });
    mkdirSync(dirname(to), { recursive: true });
    // A project for Workers or a browser has no types for Node's modules, and no use for what needs them.
    writeFileSync(to, text.replace(/^import .* from "node:/gm, "// @ts-ignore\n$&"));
  };
  copy(entry, target);
}

// From nothing each time, so that a renamed source leaves no stale file to be published.
for (const name of PACKAGES) rmSync(pathIn(name, "dist"), { recursive: true, force: true });
const tsc = join(root, "node_modules/typescript/bin/tsc");
if (
  spawnSync(process.execPath, [tsc, "-b", "--force", ...(hasMaps ? ["--sourceMap"] : []), root], {
    stdio: ["ignore", 2, 2],
  }).status !== 0
)
  process.exit(1);

for (const name of parts) buildPart(name);
buildEdge("node", { index: pathIn("node", "dist/esm/edge/index.js") }, { external: ["@logseam/*"] });
buildWhole();
buildPlugin();
for (const name of PACKAGES) {
  cpSync(pathIn(name, "dist/esm"), pathIn(name, "dist/cjs"), {
    recursive: true,
    filter: (path) => !path.endsWith(".js"),
  });
  writeFileSync(pathIn(name, "dist/cjs/package.json"), '{ "type": "commonjs" }\n');
  cpSync(join(root, "LICENSE"), pathIn(name, "LICENSE"));
}
retypePlugin();
