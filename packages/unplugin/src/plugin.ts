import { extname } from "node:path";
import { createUnplugin, type UnpluginInstance } from "unplugin";
import { endingFor, endingForChunk } from "./ending.js";

/** A file with a query, such as `?raw`, is not run as it is, and a name with a null is no file's. */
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
    // All is added at the end, so no position moves, and the source map holds as it is.
    return { code: code + ending, map: null };
  }

  const rollup = {
    // Rollup's plugin for CommonJS rewrites a file's exports, so this one goes before it, wherever it stands in the list.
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
