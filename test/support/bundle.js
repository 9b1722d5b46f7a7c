import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

export const MAX_BUNDLE_SIZE = 2100;

/** A module, given as text, bundled for a browser. It throws if that would need a polyfill for one of Node's modules. */
export function bundle(contents, options) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
  const common = { bundle: true, platform: "browser", format: "esm", write: false, logLevel: "silent" };
  return buildSync({ stdin, ...common, ...options }).outputFiles[0].text;
}

/** The bytes that `getLogger` adds to a library's bundle, minified and gzipped. */
export function bundleSize() {
  return gzipSync(bundle('export { getLogger } from "@logseam/core";', { minify: true })).length;
}
