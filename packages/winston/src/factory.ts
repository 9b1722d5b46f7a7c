import type { Level, LoggerFactory, LogRecord } from "@logseam/core";
import { allows, checkOptions, LEVELS, rank, refuse } from "@logseam/core/protocol";
import { clip, encodeFields } from "@logseam/encode";
import { type LevelNames, mapLevels } from "@logseam/encode/adapter";
import { findLogger, flushLogger, LEVEL, SPLAT } from "./internals.js";
import { makeDialect } from "./keys.js";
import { currentLimit, routingLevel } from "./levels.js";

/** A winston 3 logger, a child of one, or the `winston` module for its default logger. */
export interface WinstonLogger {
  level: string;
  child(meta: object): unknown;
}

export interface WinstonOptions {
  /** The names of your custom levels, such as `{ info: "notice" }`. */
  levels?: Partial<LevelNames>;
}

/** Sends records to the app's own winston logger, with its formats and transports. */
export function winstonFactory(winston: WinstonLogger, options: WinstonOptions = {}): LoggerFactory {
  const logger =
    findLogger(winston) ??
    refuse("winstonFactory", winston, "a winston logger, as in winstonFactory(winston.createLogger())");
  checkOptions("winstonFactory", options, ["levels"]);
  const choose = () => mapLevels("winstonFactory", Object.keys(logger.levels), options.levels);

  // configure() can replace the levels.
  let { levels } = logger;
  let names = choose();
  let numbers = LEVELS.map((level) => levels[names[level]]);
  const numberOf = (level: Level): number => {
    if (levels !== logger.levels) {
      names = choose();
      levels = logger.levels;
      numbers = LEVELS.map((other) => levels[names[other]]);
    }
    return numbers[rank(level)] as number;
  };
  const routeOf = (level: Level): string | undefined =>
    numberOf(level) >= 0 ? routingLevel(logger, names[level], names.warn) : undefined;

  const dialect = makeDialect(logger, names.info);
  const flush = () => flushLogger(logger);

  const write = (record: LogRecord, route?: string): void => {
    const level = names[record.level];
    const info = { level, message: "", logger: "", [LEVEL]: route ?? level, [SPLAT]: [] };
    if (logger.defaultMeta) Object.assign(info, logger.defaultMeta, { level });
    info.message = clip(record.message);
    info.logger = clip(record.logger);
    // write(), not log(): log() treats "%d" in the message as a placeholder and drops the fields.
    logger.write(encodeFields(record.fields, dialect, info));
  };

  return (_name, threshold) =>
    threshold
      ? {
          enabled: (level) => allows(threshold, level) && routeOf(level) !== undefined,
          write: (record) => write(record, routeOf(record.level)),
          flush,
        }
      : { enabled: (level) => numberOf(level) <= currentLimit(logger), write: (record) => write(record), flush };
}
