// Cleans up the path and mode given to `fileOutput`, which often come from a file or a variable that someone has typed.
import { statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { reportProblem } from "@logseam/core/protocol";
import { cleanSetting, ifAllowed } from "@logseam/runtime";

/** Expands a leading `~`, which no shell has done if the path comes from a file. */
export const withHome = (path: string): string => path.replace(/^~(?=[\\/])/, () => homedir());

/**
 * The path without surrounding spaces or quotes. A path that ends in a slash names a folder, and gets `app.log` added.
 */
export function cleanPath(typed: string): string {
  const path = withHome(cleanSetting(typed) || typed);
  if (path.includes("\ufffd"))
    reportProblem(`fileOutput was given ${path}, which was read in the wrong encoding. Save it as UTF-8.`);
  if (!/[\\/]$/.test(path) || ifAllowed(() => statSync(path.replace(/[\\/]+$/, "")).isFile())) return path;
  reportProblem(`fileOutput was given the folder ${path}, so it writes to app.log there. Pass the path of a file.`);
  return join(path, "app.log");
}

/**
 * Reads a mode such as `644`, where `0o644` was meant, as octal. Taken as a decimal number it would set the sticky bit,
 * and keep the owner from reading the log.
 */
export function cleanMode(mode: number): number {
  return /^[67][0-7][0-7]$/.test(String(mode)) ? Number.parseInt(String(mode), 8) : mode;
}
