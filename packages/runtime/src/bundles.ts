// Finds the original files in a bundle that was made with @logseam/unplugin. The plugin ends each source file with a
// statement that adds the file's name to a global list. The name stays in the bundle as a string, however the bundle is
// minified, and so marks where that file's code ends. A library's file also adds its exports to the list, for the
// captures.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { ifAllowed } from "./host.js";
import type { Loaded } from "./module-loading.js";
import type { Place } from "./packages.js";

export const BUNDLE: unique symbol = /* @__PURE__ */ Symbol.for("logseam.bundle");

/**
 * The global list: file names, libraries' exports, and functions that are never called. Each function refers to some
 * declarations, which keeps a minifier from moving them.
 */
type BundleList = (string | Loaded | (() => unknown[]))[] & { listeners?: Set<(loaded: Loaded) => void> };

const shared = globalThis as { [BUNDLE]?: BundleList };

const PREFIX = "bundled:";
const MARKER = /\.push\(["'`](bundled:[^"'`]*)["'`]/g;

/**
 * The name that a file has in a bundle. The name is shaped like a path, so that code which matches paths works on it.
 */
export function bundledName(place: Omit<Place, "folder"> | undefined, copy: string): string {
  if (!place) return PREFIX;
  return `${PREFIX}${copy}@${Number.isInteger(place.major) ? place.major : ""}/node_modules/${place.name}/${place.path}`.replace(
    /[^\w@:./-]/g,
    "_",
  );
}

/** The major version in a name from `bundledName`. Any other name gives undefined. */
export function bundledMajor(name: string): number | undefined {
  return name.startsWith(PREFIX) ? Number.parseInt(name.slice(name.indexOf("@") + 1), 10) : undefined;
}

/** Whether a program's source is that of a bundle which was made with the plugin. */
export const hasMarkers = (source: string): boolean => source.search(MARKER) >= 0;

/**
 * Calls `found` with each library's file in a bundle, whether that has run already or runs later. Returns how to stop.
 */
export function watchBundle(found: (loaded: Loaded) => void): () => void {
  shared[BUNDLE] ??= [];
  const list = shared[BUNDLE];
  for (const item of list) if (typeof item === "object") found(item);
  list.listeners ??= new Set();
  list.listeners.add(found);
  return () => list.listeners?.delete(found);
}

/** The source files inside one bundle file, in order, each with the position at which its code ends. */
type Parts = { name: string; end: number }[];

const partsByFile = new Map<string, Parts>();

function partsOf(file: string): Parts {
  let parts = partsByFile.get(file);
  if (!parts) {
    const source = ifAllowed(() => readFileSync(file.startsWith("file:") ? fileURLToPath(file) : file, "utf8")) ?? "";
    parts = [...source.matchAll(MARKER)].map(({ 1: name = "", index }) => ({ name, end: index }));
    partsByFile.set(file, parts);
  }
  return parts;
}

function partAt(parts: Parts, position: number): Parts[0] | undefined {
  let [low, high] = [0, parts.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((parts[middle]?.end ?? 0) < position) low = middle + 1;
    else high = middle;
  }
  return parts[low];
}

interface Frame {
  getFileName(): string | null | undefined;
  getPosition?(): number;
}

/**
 * The file that a frame's code was written in. In a bundle, that is the name which the plugin gave it. A caller that has
 * the frame's own `file` passes it, since asking the frame is slow.
 */
export function fileOf(
  frame: Frame | undefined,
  file: string | null | undefined = frame?.getFileName(),
): string | null | undefined {
  if (!frame || !file || !shared[BUNDLE]?.length || file.startsWith("node:")) return file;
  const parts = partsOf(file);
  return parts.length > 0 ? (partAt(parts, frame.getPosition?.() ?? Infinity)?.name ?? PREFIX) : file;
}

const loadedFiles = new Set<string>();

/** Whether this is a bundled file whose top level is still running. */
export function isLoading(file: string | null | undefined): boolean {
  if (!file?.startsWith(PREFIX) || loadedFiles.has(file)) return false;
  if (shared[BUNDLE]?.includes(file)) loadedFiles.add(file);
  return !loadedFiles.has(file);
}
