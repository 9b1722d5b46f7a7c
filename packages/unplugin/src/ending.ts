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

/** The tables that the loader hooks serve. */
const TABLE: readonly (PackageFiles & { bindings?(file: string): string[] })[] = [...CAPTURED_FILES, ...PATCHED_FILES];

/** A file may have a `Symbol` of its own. */
const LIST = `(globalThis[globalThis.Symbol.for("${BUNDLE.description}")] ??= [])`;

/** Tells two copies of one package apart, and shows nothing of the machine that built the bundle. */
const copyOf = (folder: string): string => createHash("sha256").update(relative("", folder)).digest("hex").slice(0, 6);

function nameInBundle(file: string, place: Place | undefined): string {
  if (isOwnFile(file)) return bundledName({ name: "logseam", path: "index.js", major: 0 }, "0");
  return bundledName(place, place ? copyOf(place.folder) : "");
}

/** Hands a library's exports to the captures, which may replace them. */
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

/** What to append to a file, and why its library is left alone, if it is. */
export function endingFor(file: string, code: string): { ending: string; warning?: string } {
  const place = packageOf(file);
  const name = nameInBundle(file, place);
  // A minifier would move a function that is called once into its caller, and so into another package's part.
  const pinned = place ? loggingDeclarations(code) : [];
  const items = [JSON.stringify(name), ...(pinned.length > 0 ? [`() => [${pinned}]`] : [])];
  // A minifier would also join a plain statement to a later one, and so move it past the next file's functions.
  const marker = `try { ${LIST}.push(${items}); } catch {}\n`;
  const plain = `\n;${marker}`;

  const entry = place && matchEntry(TABLE, place);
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
 * What to append to a chunk of Rollup's, in which each CommonJS file has become a function. A minifier would move one that
 * is required once into the middle of the file that requires it, unless it is named a second time.
 */
export function endingForChunk(code: string): string {
  const wrappers = [...code.matchAll(/^function (require[\w$]+) ?\(\) \{$/gm)].map(([, name]) => name);
  return wrappers.length > 0 ? `\n;${LIST}.push(() => [${wrappers}]);\n` : "";
}
