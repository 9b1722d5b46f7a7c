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

/** Further words that a printed line may have as its level. No rule takes them, and no record is written under them. */
const PRINTED_WORDS: Readonly<Record<Level, string>> = {
  trace: "sill trc",
  debug: "verb timing dbg",
  // An access log is what its reader expects to see, although some libraries rank `http` below info.
  info: "http notice log default success ready start inf",
  warn: "wrn",
  error: "fail severe",
  fatal: "ftl alert emerg emergency panic dpanic",
};

/** The level that has this name, in lower case. */
export const levelNamed = (name: string): Level | undefined =>
  LEVELS.find((level) => LEVEL_NAMES[level].includes(name));

let byWord: Map<string, Level> | undefined;

/** The level for a word that a logger has printed, or for a number as pino and bunyan count. */
export function levelOf(printed: unknown): Level | undefined {
  if (typeof printed === "number") return LEVELS[Math.min(Math.max(Math.floor(printed / 10), 1), 6) - 1];
  byWord ??= new Map(
    LEVELS.flatMap((level) => [...LEVEL_NAMES[level], ...PRINTED_WORDS[level].split(" ")].map((word) => [word, level])),
  );
  return typeof printed === "string" ? byWord.get(printed.toLowerCase()) : undefined;
}
