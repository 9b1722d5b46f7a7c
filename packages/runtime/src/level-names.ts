import type { Level } from "@logseam/core";
import { LEVEL_NAMES } from "@logseam/core/internal";
import { checkOptions, LEVELS, refuse } from "@logseam/core/protocol";

/** The backend's name for each of Logseam's levels. */
export type LevelNames = Readonly<Record<Level, string>>;

/** The levels to use for a backend that has no trace level, or no fatal level. */
const NEIGHBOURS: Partial<Record<Level, string>> = { trace: "debug", fatal: "error" };

/**
 * Maps each of Logseam's levels to one of the backend's `known` level names: the one that the app has `chosen`, or else
 * the nearest. Throws if a level has no match.
 */
export function mapLevels(where: string, known: readonly string[], chosen: Partial<LevelNames> = {}): LevelNames {
  checkOptions(`${where} levels`, chosen, LEVELS);
  const entries = LEVELS.map((level) => {
    const candidates = [...LEVEL_NAMES[level], NEIGHBOURS[level] ?? level];
    const name = chosen[level] ?? candidates.find((candidate) => known.includes(candidate)) ?? level;
    if (!known.includes(name)) {
      refuse(where, name, `{ levels: { ${level}: … } } with one of this logger's levels: ${known.join(", ")}`);
    }
    return [level, name];
  });
  return Object.fromEntries(entries);
}

/** The console's method for each level. console.trace would print a stack, and some loggers' fatal ends the process. */
export const CONSOLE_METHODS: Readonly<Record<Level, "debug" | "info" | "warn" | "error">> = {
  trace: "debug",
  debug: "debug",
  info: "info",
  warn: "warn",
  error: "error",
  fatal: "error",
};
