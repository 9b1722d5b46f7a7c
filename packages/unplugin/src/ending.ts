// The statements that the plugin adds to the end of each source file. runtime/src/bundles.ts reads what they leave.

import { createHash } from "node:crypto";
import { relative } from "node:path";
import { CAPTURED_FILES, isOwnFile } from "@logseam/capture/internal/node";
import { PATCHED_FILES } from "@logseam/node/internal";
import {
  BUNDLE,
  bundledName,
  matchEntry,
  type PackageFiles,
  type Place,
  packageOf,
  unknownVersion,
} from "@logseam/runtime/internal/node";
import { canAssign, isEsModule, loggingDeclarations } from "./declarations.js";

/** The library files that are patched through Node's loader hooks when a program is not bundled. */
const PATCHABLE_FILES: readonly (PackageFiles & { bindings?(file: string): string[] })[] = [
  ...CAPTURED_FILES,
  ...PATCHED_FILES,
];

/**
 * Code for the global list to which each bundled file adds itself. It says `globalThis.Symbol`, since a file may
 * declare its own `Symbol`.
 */
const LIST = `(globalThis[globalThis.Symbol.for("${BUNDLE.description}")] ??= [])`;

/**
 * A short hash that tells two copies of one package apart, and reveals no path of the machine that built the bundle.
 */
const copyIdOf = (folder: string): string =>
  createHash("sha256").update(relative("", folder)).digest("hex").slice(0, 6);

function nameInBundle(file: string, place: Place | undefined): string {
  if (isOwnFile(file)) return bundledName({ name: "logseam", path: "index.js", major: 0 }, "0");
  return bundledName(place, place ? copyIdOf(place.folder) : "");
}

/** Code that hands a library's exports to the captures, which may replace them. */
function announcement(name: string, exports: string): string {
  const loaded = `{ filename: ${JSON.stringify(name)}, ${exports} }`;
  return `{ const $loaded = ${loaded}; ${LIST}.push($loaded); ${LIST}.listeners?.forEach((found) => found($loaded)); }`;
}

const COMMON_JS_EXPORTS = "get exports() { return module.exports; }, set exports(value) { module.exports = value; }";

function bindingsAsExports(code: string, names: string[]): string {
  const accessors = names.flatMap((name) => [
    `get ${name}() { try { return ${name}; } catch {} }`,
    ...(canAssign(code, name) ? [`set ${name}($value) { ${name} = $value; }`] : []),
  ]);
  return `exports: { ${accessors.join(", ")} }`;
}

/** The code to append to a file, and a warning if the file belongs to a known library that cannot be captured. */
export function endingFor(file: string, code: string): { ending: string; warning?: string } {
  const place = packageOf(file);
  const name = nameInBundle(file, place);
  // A minifier would inline a function that is called once, and so move it into another package's part of the bundle.
  // Mentioning each function that logs a second time keeps it in place.
  const pinned = place ? loggingDeclarations(code) : [];
  const items = [JSON.stringify(name), ...(pinned.length > 0 ? [`() => [${pinned}]`] : [])];
  // The `try` keeps the marker in place: a minifier would join a plain statement to a later one, and so move it past
  // the next file's functions.
  const marker = `try { ${LIST}.push(${items}); } catch {}\n`;
  const plain = `\n;${marker}`;

  const entry = place && matchEntry(PATCHABLE_FILES, place);
  if (!place || !entry) return { ending: plain };
  if (!entry.majors.includes(place.major ?? -1)) return { ending: plain, warning: unknownVersion(entry, place.major) };
  if (!isEsModule(file, code)) return { ending: `\n;${announcement(name, COMMON_JS_EXPORTS)}${marker}` };
  const bindings = entry.bindings?.(file);
  if (bindings) return { ending: `\n;${announcement(name, bindingsAsExports(code, bindings))}${marker}` };
  return {
    ending: plain,
    warning: `${place.name} is left alone, as Logseam knows its ${place.path} only as CommonJS.`,
  };
}

/**
 * The code to append to a Rollup chunk, in which each CommonJS file has become a function. A minifier would inline a
 * file that is required once into the file that requires it, unless its function is mentioned a second time.
 */
export function endingForChunk(code: string): string {
  const wrappers = [...code.matchAll(/^function (require[\w$]+) ?\(\) \{$/gm)].map(([, name]) => name);
  return wrappers.length > 0 ? `\n;${LIST}.push(() => [${wrappers}]);\n` : "";
}
