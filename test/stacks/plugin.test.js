// With the plugin, a bundled and minified program gives the records that it gives unbundled.
import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { dependency, LIBRARIES } from "../captures/libraries.js";
import { doctor } from "../doctor/support.js";
import { linesOf, root, run, scratch } from "../support/process.js";
import { brief, installed, link, nodeBinary, PRELOAD, project } from "../support/project.js";
import { BUNDLERS, REQUIRE_BANNER } from "./bundlers.js";

const require = createRequire(join(root, "package.json"));
const pluginFor = (bundler) => require(`@logseam/unplugin/${bundler}`)();

// Before Node 22 no hook sees an ES module, so there a bundle gives more than the program itself.
const node = nodeBinary(24);

const ALL = {
  ...LIBRARIES,
  ...Object.fromEntries(
    ["debug", "debug3", "debug2"].map((alias) => [
      alias,
      { name: "debug", alias, make: `lib("${alias}:sql")`, say: 'log("select %d", 1);' },
    ]),
  ),
  "log4js, to the console": {
    ...LIBRARIES.log4js,
    alias: "log4js",
    make: LIBRARIES.log4js.make.replace('"stdout"', '"console"'),
  },
  "the console": { name: "node:console", make: "console", say: 'log.warn("low stock", { password: "tulip" });' },
};
// A transport's worker is a file of its own, which no bundler takes by itself.
delete ALL["pino's transport"];

/** A project in which each library has a dependency of its own, linked as pnpm does it. It also has a workspace package. */
function projectOf(style) {
  const libraries = Object.values(ALL).filter(({ isEsmOnly, also }) => (style === "import" ? !also : !isEsmOnly));
  const names = libraries.map((_, index) => `dep${index}`);
  const extension = style === "import" ? "mjs" : "cjs";
  const files = {
    "main.mjs": `import "logseam/register"; ${[...names, "nested", "till"].map((name) => `import * as ${name} from "${name}";`).join("")}
      ${[...names, "nested", "till"].map((name) => `${name}.say();`).join("")} console.log("done");`,
    "node_modules/nested/index.js": `function first() { console.log("before a require"); }
exports.say = () => { first(); require("inner"); last(); };
function last() { console.log("after a require"); }`,
    "node_modules/nested/package.json": '{ "name": "nested" }',
    "node_modules/inner/package.json": '{ "name": "inner" }',
    "node_modules/inner/index.js": 'console.log("as it loads");',
    "packages/till/index.mjs": 'export function say() { console.log("from the workspace"); }',
    "packages/till/package.json": '{ "name": "till", "main": "index.mjs" }',
  };
  for (const [index, name] of names.entries()) {
    files[`node_modules/${name}/package.json`] = JSON.stringify({ name, main: `index.${extension}` });
    // webpack refuses to read an export that is not there.
    files[`node_modules/${name}/index.${extension}`] = dependency(libraries[index], style)
      .replace(/^.*createRequire\(import.*\n/m, "")
      .replace("all.default", 'Reflect.get(all, "default")');
  }
  const cwd = project(files);
  link(join(cwd, "packages/till"), join(cwd, "node_modules/till"));
  for (const [index, { name, alias = name, also = [] }] of libraries.entries()) {
    for (const [each, source] of name.startsWith("node:")
      ? []
      : [[name, alias], ...also.map((other) => [other, other])])
      link(installed(source), join(cwd, `node_modules/dep${index}/node_modules`, each));
  }
  const rules = [...names, "my", "debug", "debug2", "debug3"].map((name) => `${name}=debug`).join();
  return { cwd, rules, env: Object.assign({}, ...libraries.map(({ env }) => env)) };
}

/** All that a program printed, less the times and stacks. */
async function outputOf(args, options) {
  const { code, stdout, stderr } = await run(node, args, options);
  return { code, stdout, lines: linesOf(stderr).map((line) => line.replace(/"time":"[^"]+",|\\n +at [^"]*/g, "")) };
}

/** Bundles a project with the plugin, and moves the bundle to where no node_modules is near. */
async function deploy(bundler, { format, ...options }) {
  const banner = { js: format === "esm" ? REQUIRE_BANNER : "" };
  // bunyan asks for this native addon, and does without.
  const own = {
    esbuild: { banner, external: ["dtrace-provider"] },
    webpack: { externals: { "dtrace-provider": "var null" } },
  };
  const givesRequire = ["rollup", "vite"].includes(bundler) ? [{ name: "require", banner: banner.js }] : [];
  const plugins = [pluginFor(bundler), ...givesRequire];
  const { file, warnings } = await BUNDLERS[bundler]({
    entry: "main.mjs",
    format,
    plugins,
    options: own[bundler],
    ...options,
  });
  if (!existsSync(file)) throw new Error(warnings.join("\n"));

  const folder = scratch();
  cpSync(dirname(file), folder, { recursive: true });
  return { file: join(folder, file.split("/").at(-1)), warnings };
}

describe.each(Object.keys(BUNDLERS))("%s", (bundler) => {
  test.each([
    ["require", "cjs"],
    ["require", "esm"],
    ["import", "cjs"],
    ["import", "esm"],
  ])("every library, loaded by %s and bundled into %s", { timeout: 180_000 }, async (style, format) => {
    const { cwd, rules, env } = projectOf(style);
    const { file } = await deploy(bundler, { cwd, format, minify: true });
    for (const LOGSEAM_LEVEL of ["", rules]) {
      const options = { cwd, env: { ...env, LOGSEAM_LEVEL } };
      const plain = await outputOf([...PRELOAD, "main.mjs"], options);
      expect(plain.lines.length).toBeGreaterThan(20);
      expect(await outputOf([file], options)).toEqual(plain);
    }
  });

  const MAILER = {
    "node_modules/mailer/package.json": '{ "name": "mailer" }',
    "node_modules/mailer/index.js": `const winston = require("winston");
const log = winston.createLogger({ transports: [new winston.transports.Console()] });
exports.send = () => log.warn("retrying", { password: "tulip" });
exports.fail = () => {
  throw new Error("jammed");
};`,
  };
  const withMailer = (main) => project({ ...MAILER, "main.mjs": `${main}\n` }, ["winston"]);

  test("setup() after the imports finds the libraries, and the doctor knows the bundle from one without the plugin", async () => {
    const cwd = withMailer('import mailer from "mailer"; import { setup } from "logseam"; setup(); mailer.send();');
    const [made, plain] = await Promise.all(
      [undefined, []].map((plugins) => deploy(bundler, { cwd, format: "cjs", ...(plugins && { plugins }) })),
    );
    const { report, stderr } = await doctor([made.file], { cwd });
    expect([brief(JSON.parse(linesOf(stderr)[0])), report.advice, made.warnings]).toEqual([
      "mailer warn retrying",
      [],
      [],
    ]);
    expect((await doctor([plain.file], { cwd })).report.advice).toEqual([
      expect.stringContaining("without the plugin"),
    ]);
  });

  test("a bundle that never starts Logseam behaves as one without the plugin, and its source map is right", async () => {
    const cwd = withMailer(`import mailer from "mailer"; mailer.send(); console.log(Object.keys(globalThis).join());
      try { mailer.fail(); } catch (error) { console.log(/mailer.index.js:\\d+:\\d+/.exec(error.stack)[0]); }`);
    const [made, plain] = await Promise.all(
      [[pluginFor(bundler)], []].map(async (plugins) => {
        const { file } = await deploy(bundler, { cwd, format: "cjs", plugins, sourcemap: true });
        return run(node, ["--enable-source-maps", file]);
      }),
    );
    expect(made).toEqual(plain);
    expect(made.stdout).toContain("mailer/index.js:5:");
  });

  test("a version that is not known is left alone, with one warning", async () => {
    const cwd = project({ "main.mjs": 'import "logseam/register"; import "winston";' });
    for (const [path, text] of Object.entries({
      "package.json": '{ "name": "winston", "version": "99.0.0", "main": "lib/winston/logger.js" }',
      "lib/winston/logger.js": 'require("./transports/console.js");',
      "lib/winston/transports/console.js": 'process.stdout.write("as it was");',
    })) {
      mkdirSync(dirname(join(cwd, "node_modules/winston", path)), { recursive: true });
      writeFileSync(join(cwd, "node_modules/winston", path), text);
    }
    const { file, warnings } = await deploy(bundler, { cwd, format: "cjs" });
    expect(warnings).toEqual([expect.stringContaining("winston 99 is left alone")]);
    expect(await run(node, [file])).toMatchObject({ stdout: "as it was", stderr: "" });
  });
});

test("esbuild's own loaders still apply", async () => {
  const cwd = project({
    "main.js": 'import text from "./data.cjs"; const h = (tag) => tag; console.log(text, <p />);',
    "data.cjs": "as it is",
  });
  const options = { loader: { ".js": "jsx", ".cjs": "text" }, jsxFactory: "h" };
  const { file } = await deploy("esbuild", { cwd, entry: "main.js", format: "cjs", options });
  expect((await run(node, [file])).stdout).toBe("as it is p\n");
});
