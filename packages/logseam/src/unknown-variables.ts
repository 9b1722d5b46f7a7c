// Warns about variables that start with `LOGSEAM_` and mean nothing to Logseam. Most are misspellings.

import { host, ifAllowed } from "@logseam/runtime";
import { listOf } from "./options.js";
import { nearestSpelling } from "./spelling.js";

const PREFIX = "LOGSEAM_";

/** The variables that users may set, without the prefix. */
const KEYS = ["LEVEL", "LEVEL_FILE", "FORMAT", "OUTPUT", "FIELDS", "CAPTURE", "REQUESTS", "FORWARD", "DEBUG_ON_ERROR"];

/** `logseam doctor` sets LOGSEAM_DOCTOR for the program, and Logseam's own tests run under LOGSEAM_CI. */
const INTERNAL_KEYS = ["DOCTOR", "CI"];

/** The options of `setup` that have no variable, by the key that one would expect. */
const OPTIONS_WITHOUT_VARIABLE = new Map([
  ["BACKEND", "backend"],
  ["REDACT", "redact"],
  ["ON_ERROR", "onError"],
]);

const keyOf = (name: string): string => name.slice(PREFIX.length).toUpperCase();

function adviceFor(key: string): string {
  const option = OPTIONS_WITHOUT_VARIABLE.get(key);
  if (option) return `Pass the option ${option} to setup().`;
  // LOGSEAM_LOG_LEVEL is a blend of the two names that do work, LOGSEAM_LEVEL and LOG_LEVEL.
  const near = nearestSpelling(key.replace(/^LOG_?/, ""), KEYS);
  return near ? `Did you mean ${PREFIX}${near}?` : `Use ${listOf(KEYS.map((each) => PREFIX + each))}.`;
}

/** Returns a warning for each unknown variable that has a value. The value is not quoted, since it may be a secret. */
export function unknownVariableWarnings(): string[] {
  const env = ifAllowed(() => host().env) ?? {};
  // The second test is for a name in lower case, which works on Windows and nowhere else.
  const isRead = (name: string): boolean =>
    [...KEYS, ...INTERNAL_KEYS].includes(keyOf(name)) && env[name.toUpperCase()] === env[name];
  return (ifAllowed(() => Object.keys(env)) ?? [])
    .filter((name) => name.toUpperCase().startsWith(PREFIX) && env[name] && !isRead(name))
    .map((name) => `${name} is ignored, as Logseam has no such variable. ${adviceFor(keyOf(name))}`);
}
