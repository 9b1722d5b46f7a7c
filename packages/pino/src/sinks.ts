import type { Level, LoggerFactory } from "@logseam/core";
import { allows, checkOptions, LEVELS, rank, refuse, whileWriting } from "@logseam/core/protocol";
import { type LevelNames, mapLevels, markBackendLogger, reportUnknown, rootOf } from "@logseam/runtime";
import { findSymbols, isBrowserBuild } from "./internals.js";
import { publicWriter } from "./public-writer.js";
import type { PinoLogger } from "./types.js";
import { nodeWriter } from "./writer.js";

export { interceptPino } from "./direct-calls.js";
export { pinoStreams } from "./internals.js";

/** Options for `pinoFactory`. */
export interface PinoOptions {
  /** The names of your custom levels, such as `{ info: "notice" }`. */
  levels?: Partial<LevelNames> | undefined;
}

/**
 * `pinoFactory` without a flush. `resolveLogger` never flushes its loggers, so it uses this function to keep the flush
 * code out of a library's bundle. Unless `isBackend` is true, `setup` treats the records like the application's own
 * calls on the logger.
 */
export function pinoSinks(logger: PinoLogger, options: PinoOptions = {}, isBackend = false): LoggerFactory {
  if (typeof logger?.child !== "function" || !logger.levels?.values || typeof logger.levelVal !== "number") {
    refuse("pinoFactory", logger, "a pino logger, as in pinoFactory(pino())");
  }
  checkOptions("pinoFactory", options, ["levels"]);
  const names = mapLevels("pinoFactory", Object.keys(logger.levels.values), options.levels);
  const symbols = findSymbols(logger);
  const isBrowser = !symbols && isBrowserBuild(logger);
  if (!symbols && !isBrowser) reportUnknown("pino");
  if (isBackend) markBackendLogger(rootOf(logger, "silent"));
  const writer = symbols ? nodeWriter(logger, names, symbols, isBackend) : publicWriter(logger, names, isBrowser);

  // pino's isLevelEnabled handles custom level orders but is slow, so it is called only when the level has changed.
  let levelVal: number | undefined;
  let lowest = 0;
  const lowestEnabled = (): number => {
    if (logger.levelVal !== levelVal) {
      levelVal = logger.levelVal;
      const isEnabled = (level: Level): boolean => levelVal !== Infinity && logger.isLevelEnabled(names[level]);
      // Inside whileWriting, the patched isLevelEnabled ignores a rule for `app`, which applies only to direct calls.
      lowest = rank(whileWriting(() => LEVELS.find(isEnabled)) ?? "silent");
    }
    return lowest;
  };

  return (name, threshold) => ({
    enabled: threshold
      ? (level) => allows(threshold, level) && logger.levelVal !== Infinity
      : (level) => rank(level) >= lowestEnabled(),
    write: writer(name),
  });
}
