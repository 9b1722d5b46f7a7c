// Suggests the logger name that was probably meant by a rule which matches no logger.

import { nearestSpelling } from "../spelling.js";

/** A name's parents, the shortest first, and then the name. */
const lineageOf = (name: string): string[] => [
  ...[...name.matchAll(/[.:/]/g)].map(({ index }) => name.slice(0, index)),
  name,
];

/**
 * Returns the logger name that is spelt most like `key`. Failing that, returns a name whose last part is `key`, or the
 * name of a logger that was captured from the library `key`.
 */
export function nearestName(key: string, loggers: { name: string; via: string }[]): string | undefined {
  const names = [...new Set(loggers.flatMap(({ name }) => lineageOf(name)))];
  const endsInKey = (name: string): boolean => name.toLowerCase().split(/[.:/]/).at(-1) === key;
  return nearestSpelling(key, names) ?? names.find(endsInKey) ?? loggers.find(({ via }) => via === key)?.name;
}
