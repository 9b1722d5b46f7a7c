// The one table of the words that loggers and people use for levels.
import { LEVELS } from "./levels.js";
import type { Level } from "./types.js";

/** The names that each level has in other loggers, the most usual first. */
export const LEVEL_NAMES: Readonly<Record<Level, readonly string[]>> = {
  trace: ["trace", "silly"],
  debug: ["debug", "verbose"],
  info: ["info"],
  warn: ["warn", "warning"],
  error: ["error", "err"],
  fatal: ["fatal", "crit", "critical"],
};

/**
 * Further words that are recognised as a level in a printed line. They are not accepted in level rules, and are never
 * used as a backend's name for a level.
 */
const PRINTED_WORDS: Readonly<Record<Level, string>> = {
  trace: "sill trc",
  debug: "verb timing dbg",
  // `http` counts as info, although some libraries rank it lower, because people expect to see their access log.
  info: "http notice log default success ready start inf",
  warn: "wrn",
  error: "fail severe",
  fatal: "ftl alert emerg emergency panic dpanic",
};

/** The level for a name in `LEVEL_NAMES`. The name must be in lower case. */
export const levelNamed = (name: string): Level | undefined =>
  LEVELS.find((level) => LEVEL_NAMES[level].includes(name));

let levelsByWord: Map<string, Level> | undefined;

/** The level for a word that a logger has printed, or for a number as pino and bunyan count. */
export function levelOf(printed: unknown): Level | undefined {
  if (typeof printed === "number") return LEVELS[Math.min(Math.max(Math.floor(printed / 10), 1), 6) - 1];
  levelsByWord ??= new Map(
    LEVELS.flatMap((level) => [...LEVEL_NAMES[level], ...PRINTED_WORDS[level].split(" ")].map((word) => [word, level])),
  );
  return typeof printed === "string" ? levelsByWord.get(printed.toLowerCase()) : undefined;
}
