import type { LoggerFactory, LogRecord } from "@logseam/core";
import { allows, checkOptions, refuse } from "@logseam/core/protocol";
import { clip, type Dialect, encodeFields } from "@logseam/encode";
import { messageOf } from "@logseam/encode/internal";
import { isoTime } from "@logseam/encode/text";
import { type LevelNames, markBackendLogger, reportUnknown, rootOf } from "@logseam/runtime";
import { maskedDefaults, pipelineState } from "@logseam/runtime/internal";
import { errorRevealer } from "./errors.js";
import { beforeWrite } from "./flush.js";
import {
  backendWrite,
  type Format,
  findLogger,
  hasOtelTransport,
  type Info,
  isKnown,
  LEVEL,
  type Logger,
  pipesOf,
  routerOf,
  SPLAT,
  streamsOf,
} from "./internals.js";
import { makeDialect } from "./keys.js";
import { Levels } from "./levels.js";
import { otelMarker } from "./otel-transport.js";
import { type PublicLogger, publicFactory } from "./public-sink.js";

export { interceptWinston } from "./direct-calls.js";

/** A winston 3 logger, a child of one, or the `winston` module for its default logger. */
export interface WinstonLogger {
  level: string;
  child(meta: object): unknown;
}

/** Options for `winstonFactory`. */
export interface WinstonOptions {
  /** The names of your custom levels, such as `{ info: "notice" }`. */
  levels?: Partial<LevelNames> | undefined;
}

const MAX_NESTED = 8;
const ISO_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

/** `winstonFactory` without a flush, for `resolveLogger`, whose loggers are never flushed. It keeps a library's bundle small. */
export function winstonSinks(
  winston: WinstonLogger,
  options: WinstonOptions = {},
  onStream?: (stream: unknown) => void,
): LoggerFactory {
  const logger =
    findLogger(winston) ??
    refuse("winstonFactory", winston, "a winston logger, as in winstonFactory(winston.createLogger())");
  checkOptions("winstonFactory", options, ["levels"]);
  if (!isKnown(logger)) reportUnknown("winston");
  const factory = isKnown(logger)
    ? knownFactory(logger, options, onStream)
    : publicFactory(logger as PublicLogger, options.levels);
  // Only now, since a logger whose levels are refused stays an ordinary one.
  if (onStream) markBackendLogger(rootOf(logger, "levels"));
  return factory;
}

function knownFactory(logger: Logger, options: WinstonOptions, onStream?: (stream: unknown) => void): LoggerFactory {
  const showError = errorRevealer(logger);
  const routeBy = routerOf(logger);
  const levels = new Levels(logger, options.levels);
  const dialects: Record<string, Dialect> = {};

  // winston queues what a transport or format logs, and writes it before returning. The core cannot see that as a loop.
  let nested: number | undefined;
  const send = (info: Info): void => {
    const isOutermost = nested === undefined;
    nested = (nested ?? 0) + 1;
    try {
      if (nested > MAX_NESTED) throw new Error("a log call loops");
      // Only winstonFactory passes onStream. To `setup`, the records of resolveLogger are direct calls.
      if (onStream) {
        backendWrite.args = info[SPLAT];
        beforeWrite(logger);
      }
      // write(), not log(): log() treats "%d" in the message as a placeholder and drops the fields.
      logger.write(info);
    } finally {
      if (isOutermost) nested = undefined;
    }
  };

  let known: unknown;
  let knownCount: number | undefined;
  let markForOtel: ((info: Info) => void) | undefined;
  /** Looks at the transports again if they have changed. From the second on, winston adds them to one array. */
  const followTransports = (): void => {
    const pipes = pipesOf(logger);
    const count = Array.isArray(pipes) ? pipes.length : undefined;
    if (known === pipes && knownCount === count) return;
    [known, knownCount] = [pipes, count];
    if (onStream) streamsOf(logger).forEach(onStream);
    if (hasOtelTransport(logger)) markForOtel ??= otelMarker(logger);
  };
  followTransports();

  /** The logger's format, once it has been seen to add a `timestamp` as format.timestamp() does. */
  let stamping: Format | undefined;

  const write = (record: LogRecord, route?: string): void => {
    const level = levels.names[record.level];
    const info: Info = logger.defaultMeta ? Object.assign({}, maskedDefaults(logger.defaultMeta)) : {};
    info.level = level;
    info.message = messageOf(record);
    info.logger = clip(record.logger);
    info[LEVEL] = level;
    info[SPLAT] = [];
    if (route && route !== level) routeBy(info, route, level);
    // format.timestamp() keeps a timestamp that the record has. Ours is cheaper, and is right when back-pressure delays the format.
    const isStamped = stamping === logger.format;
    // A record that was held, as by debugOnError, must not get the time of its writing from a format of any other kind.
    const isLate = !isStamped && !("loggedAt" in record.fields) && pipelineState.isReleasing === true;
    if (isStamped || isLate) info.timestamp = isoTime(record.time);
    if (isLate) info.loggedAt = info.timestamp;
    dialects[level] ??= makeDialect(logger, level);
    encodeFields(record.fields, dialects[level], info);
    if (info.err instanceof Error) showError(info);
    followTransports();
    markForOtel?.(info);
    send(info);
    // No time stamp is added after format.metadata(), which would take it for a field.
    if (!isStamped && !isLate && typeof info.timestamp === "string" && ISO_TIME.test(info.timestamp) && !info.metadata)
      stamping = logger.format;
  };

  return (_name, threshold) => ({
    enabled: threshold
      ? (level) => allows(threshold, level) && levels.route(level) !== undefined
      : (level) => levels.isEnabled(level),
    write: (record) => write(record, threshold && levels.route(record.level)),
  });
}
