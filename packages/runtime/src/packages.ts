// Finds the npm package that a file belongs to. Captures and pool patches use this to recognise a library, and records
// are named after the package.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bundledMajor } from "./bundles.js";
import { ifAllowed } from "./host.js";
import { pipelineState } from "./pipeline-state.js";

/** Selects some files of one package. */
export interface PackageFiles {
  package: string;
  /** The major versions that Logseam knows. Any other version of the package is left alone. */
  majors: readonly number[];
  /** Matches the files by their path inside the package. */
  file?: RegExp;
}

/** A file's package, and its place inside that package. */
export interface Place {
  folder: string;
  /** The path inside the package, with forward slashes. */
  path: string;
  name: string;
  major: number | undefined;
}

/**
 * The folder of a package: `node_modules/name`, or in yarn's store `node_modules/.store/name-npm-1.0.0-hash/package`.
 */
const PACKAGE_FOLDER =
  /^.*[\\/]node_modules[\\/](?:\.store[\\/][^\\/]+[\\/]package|((?:@[^\\/]+[\\/])?[^\\/.][^\\/]*))(?=[\\/])/;

const manifests = new Map<string, { name?: string; major?: number }>();

/** The name and major version in a package's manifest. */
export function readManifest(folder: string): { name?: string; major?: number } {
  if (!manifests.has(folder)) {
    const { name, version } = ifAllowed(() => JSON.parse(readFileSync(`${folder}/package.json`, "utf8"))) ?? {};
    manifests.set(folder, typeof name === "string" ? { name, major: Number.parseInt(version, 10) } : {});
  }
  return manifests.get(folder) ?? {};
}

/**
 * The package of a file under `node_modules`, or undefined for any other file. A file whose path inside the package
 * fails `isWanted` also gives undefined, without the manifest being read.
 */
export function packageOf(file: string, isWanted: (path: string) => boolean = () => true): Place | undefined {
  const full = file.startsWith("file:") ? fileURLToPath(file) : file;
  const [folder, folderName = ""] = PACKAGE_FOLDER.exec(full) ?? [];
  const path = folder && full.slice(folder.length + 1).replaceAll("\\", "/");
  if (!folder || !path || !isWanted(path)) return undefined;
  // The manifest has the real name of a package that is installed under an alias.
  const known = bundledMajor(folder);
  const { name = folderName.replace("\\", "/"), major } = known === undefined ? readManifest(folder) : { major: known };
  return { folder, path, name, major };
}

/** The table's entry for this file, whatever the version of the file's package. */
export function matchEntry<Entry extends PackageFiles>(table: readonly Entry[], place: Place): Entry | undefined {
  return table.find((each) => each.package === place.name && each.file?.test(place.path));
}

/** The table's entry for this file, or undefined if there is none or the package's major version is not a known one. */
export function entryFor<Entry extends PackageFiles>(table: readonly Entry[], file: string): Entry | undefined {
  const place = packageOf(file, (path) => table.some((entry) => entry.file?.test(path)));
  const entry = place && matchEntry(table, place);
  if (!place || !entry) return undefined;
  if (entry.majors.includes(place.major ?? -1)) return entry;
  pipelineState.observer?.leftAlone(unknownVersion(entry, place.major));
  return undefined;
}

/** The message that explains why a package of an unknown version is left alone. */
export function unknownVersion({ package: name, majors }: PackageFiles, major: number | undefined): string {
  const version = Number.isInteger(major) ? `${name} ${major}` : `${name}, with no version in its manifest,`;
  return `${version} is left alone, as Logseam knows only ${majors.length > 1 ? "versions" : "version"} ${majors.join(", ")}. Install ${name}@${majors.at(-1)}.`;
}
