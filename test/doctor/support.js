import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, start } from "../support/process.js";

export const COMMAND = join(root, "packages/logseam/dist/esm/command.js");

/** Starts Node with `args` under the doctor. `child.examined` resolves with how that ended, and with the `report`. */
export function startDoctor(args, { cwd, env, node = process.execPath }) {
  const child = start(node, [COMMAND, "doctor", "--json", "report.json", "--", node, ...args], { cwd, env });
  const path = join(cwd, "report.json");
  child.examined = child.ended.then((result) => ({
    ...result,
    report: existsSync(path) && JSON.parse(readFileSync(path, "utf8")),
  }));
  return child;
}

export const doctor = (args, options) => startDoctor(args, options).examined;

/** A report's loggers, each as one short text. */
export const rowsOf = ({ loggers }) => loggers.map(({ name, via, records }) => `${name} ${via} ${records}`).sort();

/** The records among what was printed, which the report follows. */
export const recordsIn = (text) => (text.match(/^\{.*\}$/gm) ?? []).map((line) => JSON.parse(line));

/** How many records each name has, as `{ name: count }`, from records or from a report's loggers. */
export function countsOf(rows) {
  const counts = {};
  for (const { logger, name, records = 1 } of rows)
    if (records > 0) counts[logger ?? name] = (counts[logger ?? name] ?? 0) + records;
  return counts;
}
