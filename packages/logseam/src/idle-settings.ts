// Finds settings that have no effect, for the doctor's report. An ordinary run does not warn about them, because each
// can be deliberate: several programs may share their variables, and a level file's folder may be made later.

import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { ifAllowed } from "@logseam/runtime";
import type { SetupOptions } from "./options.js";
import { variable } from "./variables.js";

/** Returns a piece of advice for each setting that has no effect. */
export function adviceOnIdleSettings({ backend, levelFile }: SetupOptions): string[] {
  const advice = ["LOGSEAM_FORMAT", "LOGSEAM_OUTPUT"]
    .filter((name) => backend !== undefined && variable(name) !== undefined)
    .map((name) => `${name} has no effect, because setup() was given a backend, which has its own format and output.`);
  const folder = levelFile && dirname(resolve(levelFile));
  if (folder && ifAllowed(() => existsSync(folder)) === false) {
    advice.push(`The level file's folder, ${folder}, does not exist. Make it, or correct the path.`);
  }
  return advice;
}
