// Each bundler, as a server's build uses it. All take the same options, and give the bundle's `file` and the `warnings`.
import { createRequire } from "node:module";
import { join } from "node:path";
import { build as esbuild } from "esbuild";
import { build as vite } from "vite";
import webpack from "webpack";

const require = createRequire(new URL("../libraries/", import.meta.url));

let count = 0;
const outputFor = (cwd, format) => join(cwd, `out-${count++}`, format === "esm" ? "main.mjs" : "main.cjs");

/** A CommonJS dependency needs a `require` in an ES module. esbuild leaves that to its user. */
export const REQUIRE_BANNER =
  'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);';

/** Rollup's notes on a dependency's own cycles, and on CommonJS that reads `this`, say nothing about Logseam. */
const isAboutOthers = ({ code, message }) =>
  /CIRCULAR_DEPENDENCY|THIS_IS_UNDEFINED/.test(code) && !/logseam/.test(message);

export const BUNDLERS = {
  async esbuild({ cwd, entry, format, plugins = [], minify = false, sourcemap = false, options }) {
    const file = outputFor(cwd, format);
    const common = { absWorkingDir: cwd, bundle: true, platform: "node", logLevel: "silent" };
    const { warnings } = await esbuild({
      ...common,
      entryPoints: [entry],
      outfile: file,
      format,
      plugins,
      minify,
      sourcemap,
      ...options,
    });
    return { file, warnings: warnings.map(({ text }) => text) };
  },

  async webpack({ cwd, entry, format, plugins = [], minify = false, sourcemap = false, options }) {
    const file = outputFor(cwd, format);
    const config = {
      context: cwd,
      mode: "production",
      target: "node",
      entry: `./${entry}`,
      plugins,
      devtool: sourcemap && "source-map",
      optimization: { minimize: minify },
      experiments: { outputModule: format === "esm" },
      output: { path: join(file, ".."), filename: file.split("/").at(-1), module: format === "esm" },
      ...options,
    };
    const stats = await new Promise((done, fail) =>
      webpack(config, (error, result) => (error ? fail(error) : done(result))),
    );
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    return { file, warnings: [...errors, ...warnings].map(({ message }) => message) };
  },

  async rollup({ cwd, entry, format, plugins = [], minify = false, sourcemap = false }) {
    const [file, warnings] = [outputFor(cwd, format), []];
    const resolve = require("@rollup/plugin-node-resolve").nodeResolve({
      preferBuiltins: true,
      exportConditions: ["node"],
    });
    const minifier = {
      name: "terser",
      renderChunk: (code) => require("terser").minify(code, { toplevel: true, sourceMap: sourcemap }),
    };
    const bundle = await require("rollup").rollup({
      input: join(cwd, entry),
      plugins: [
        ...plugins,
        resolve,
        require("@rollup/plugin-commonjs")(),
        require("@rollup/plugin-json")(),
        minify && minifier,
      ],
      onwarn: (warning) => isAboutOthers(warning) || warnings.push(warning.message),
    });
    await bundle.write({ file, format, sourcemap, inlineDynamicImports: true });
    return { file, warnings };
  },

  async vite({ cwd, entry, format, plugins = [], minify = false, sourcemap = false }) {
    const [file, warnings] = [outputFor(cwd, format), []];
    const output = { format, entryFileNames: file.split("/").at(-1), inlineDynamicImports: true };
    const onwarn = (warning) => isAboutOthers(warning) || warnings.push(warning.message);
    await vite({
      root: cwd,
      configFile: false,
      logLevel: "silent",
      plugins,
      ssr: { noExternal: true },
      build: {
        ssr: entry,
        outDir: join(file, ".."),
        minify: minify && "esbuild",
        sourcemap,
        rollupOptions: { output, onwarn },
      },
    });
    return { file, warnings };
  },
};
