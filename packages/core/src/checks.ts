import { LEVELS } from "./levels.js";
import type { Level, Logger, LoggerFactory, Threshold } from "./types.js";

export const THRESHOLD_WORDS = "trace, debug, info, warn, error, fatal or silent";

function describeValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return value.name ? `the function ${value.name}` : "a function";
  if (Array.isArray(value)) return "an array";
  return value && typeof value === "object" ? "an object" : String(value);
}

/** Throws the TypeError for a bad argument. It says which function got what, and what to pass instead. */
export function refuse(where: string, got: unknown, wanted: string): never {
  throw new TypeError(`${where}: got ${describeValue(got)}. Pass ${wanted}.`);
}

/** Whether a value is a level or `"silent"`. */
export function isThreshold(value: unknown): value is Threshold {
  return value === "silent" || LEVELS.includes(value as never);
}

/** Refuses anything but a level or `"silent"`. */
export function checkThreshold(where: string, value: unknown): void {
  if (!isThreshold(value)) refuse(where, value, THRESHOLD_WORDS);
}

/** Refuses anything but an object with some of these keys, so that a misspelt option is not silently ignored. */
export function checkOptions(where: string, options: unknown, keys: readonly string[]): void {
  const wanted = `options among { ${keys.join(", ")} }`;
  if (typeof options !== "object" || options === null) refuse(where, options, wanted);
  for (const key of Object.keys(options)) if (!keys.includes(key)) refuse(where, key, wanted);
}

/** Refuses anything but a Logger. */
export function checkLogger(where: string, log: Logger): void {
  if (typeof log?.named !== "function" || typeof log.enabled !== "function") {
    refuse(where, log, 'a Logseam logger, such as getLogger("name")');
  }
}

/** Refuses anything but one of the six levels. */
export function checkLevel(where: string, level: Level): void {
  if (!LEVELS.includes(level)) refuse(where, level, `one of ${LEVELS.join(", ")}`);
}

/** Refuses anything but a LoggerFactory. */
export function checkFactory(where: string, factory: LoggerFactory): void {
  // Two common mistakes also pass a function: the pino or bunyan module itself, and `consoleFactory` where
  // `consoleFactory()` was meant.
  if (typeof factory !== "function" || "stdSerializers" in factory || "mustBeCalled" in factory) {
    refuse(where, factory, "a LoggerFactory, such as consoleFactory() or pinoFactory(pino())");
  }
}
