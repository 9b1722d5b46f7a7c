import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const pathOf = (script) => fileURLToPath(new URL(script, import.meta.url));

/** Runs a measurement in a process of its own, so that no contender warms or spoils the engine for another. */
export async function inProcess(script, ...args) {
  const { stdout } = await promisify(execFile)(process.execPath, ["--expose-gc", pathOf(script), ...args]);
  return JSON.parse(stdout);
}

/** Each figure's best of two runs. */
export function bestOf(earlier, figures, best) {
  return Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, best(value, earlier?.[key] ?? value)]));
}
