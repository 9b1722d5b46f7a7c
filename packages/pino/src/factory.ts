import type { LoggerFactory, LogRecord } from "@logseam/core";
import { allows, checkOptions, LEVELS, rank, refuse } from "@logseam/core/protocol";
import { allFlushed, type LevelNames, mapLevels } from "@logseam/encode/adapter";
import { browserWriter } from "./browser.js";
import { findSymbols, flushesOf, read } from "./internals.js";
import { nodeWriter } from "./writer.js";

/** The part of a pino logger that the adapter needs. Any copy of pino 9 or 10 fits, the browser build too. */
export interface PinoLogger {
  level: string;
  readonly levelVal: number;
  readonly levels: { readonly values: Readonly<Record<string, number>> };
  isLevelEnabled(level: string): boolean;
  child(bindings: object, options?: object): unknown;
}

/** Options for `pinoFactory`. */
export interface PinoOptions {
  /** The names of your custom levels, such as `{ info: "notice" }`. */
  levels?: Partial<LevelNames>;
}

/** Makes the function that writes one name's records. */
export type Writer = (name: string) => (record: LogRecord) => void;

/** Sends records to the app's own pino logger, with its configuration. */
export function pinoFactory(logger: PinoLogger, options: PinoOptions = {}): LoggerFactory {
  if (typeof logger?.child !== "function" || !logger.levels?.values || typeof logger.levelVal !== "number") {
    refuse("pinoFactory", logger, "a pino logger, as in pinoFactory(pino())");
  }
  checkOptions("pinoFactory", options, ["levels"]);
  const names = mapLevels("pinoFactory", Object.keys(logger.levels.values), options.levels);
  const symbols = findSymbols(logger);
  const writer = symbols ? nodeWriter(logger, names, symbols) : browserWriter(logger, names);
  const flush = () => symbols && allFlushed(flushesOf(read(logger, symbols.stream)));

  // isLevelEnabled knows about custom orders but is slow, so it is asked only when the level has changed.
  let levelVal: number | undefined;
  let lowest = 0;
  const lowestEnabled = (): number => {
    if (logger.levelVal !== levelVal) {
      levelVal = logger.levelVal;
      lowest = rank(LEVELS.find((level) => levelVal !== Infinity && logger.isLevelEnabled(names[level])) ?? "silent");
    }
    return lowest;
  };

  return (name, threshold) => ({
    enabled: threshold
      ? (level) => allows(threshold, level) && logger.levelVal !== Infinity
      : (level) => rank(level) >= lowestEnabled(),
    write: writer(name),
    flush,
  });
}
