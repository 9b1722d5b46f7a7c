import { extname } from "node:path";
import { createUnplugin, type UnpluginInstance } from "unplugin";
import { endingFor, endingForChunk } from "./ending.js";

/**
 * Matches the ids of source files. An id with a query, such as `?raw`, is not run as it is written, and an id with a
 * NUL character is a virtual module.
 */
const SOURCE_FILE = /^[^\0?]*\.[cm]?[jt]sx?$/;

export const plugin: UnpluginInstance<undefined, false> = createUnplugin<undefined, false>(() => {
  const warned = new Set<string>();
  /** The extensions that esbuild has been told to read as data. */
  let dataExtensions: string[] = [];

  function transform(
    this: { warn(message: string): void },
    code: string,
    file: string,
  ): { code: string; map: null } | undefined {
    if (!SOURCE_FILE.test(file) || dataExtensions.includes(extname(file))) return undefined;
    const { ending, warning } = endingFor(file, code);
    if (warning && !warned.has(warning)) this.warn(warning);
    if (warning) warned.add(warning);
    // Code is only appended, so no position moves, and the existing source map stays valid.
    return { code: code + ending, map: null };
  }

  const rollup = {
    // Rollup's CommonJS plugin rewrites a file's exports, so this transform must run first, whatever the order of the
    // plugins.
    transform: { order: "pre", handler: transform },
    renderChunk: { order: "pre", handler: (code: string) => ({ code: code + endingForChunk(code), map: null }) },
  } as const;
  return {
    name: "logseam",
    enforce: "pre",
    buildStart: () => warned.clear(),
    transform: { filter: { id: SOURCE_FILE }, handler: transform },
    rollup,
    vite: { ...rollup, apply: "build" },
    esbuild: {
      onLoadFilter: /\.[cm]?[jt]sx?$/,
      // Each file keeps the loader that it would have without the plugin.
      loader: "default",
      config({ loader = {} }) {
        dataExtensions = Object.keys(loader).filter((extension) => !/^[jt]sx?$/.test(loader[extension] as string));
      },
    },
  };
});
