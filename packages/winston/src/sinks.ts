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

/**
 * `winstonFactory` without a flush. `resolveLogger` never flushes its loggers, so it uses this function to keep the
 * flush code out of a library's bundle.
 */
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
  // Mark the logger last: if its levels are refused above, it must not be left marked as a backend.
  if (onStream) markBackendLogger(rootOf(logger, "levels"));
  return factory;
}

function knownFactory(logger: Logger, options: WinstonOptions, onStream?: (stream: unknown) => void): LoggerFactory {
  const showError = errorRevealer(logger);
  const routeBy = routerOf(logger);
  const levels = new Levels(logger, options.levels);
  const dialects: Record<string, Dialect> = {};

  // When a transport or format logs, winston queues that record and writes it before the outer write returns. The
  // core's guard sees no deepening recursion then, so the records of one outer write are counted here to stop a loop.
  let nestedWrites: number | undefined;
  const send = (info: Info): void => {
    const isOutermost = nestedWrites === undefined;
    nestedWrites = (nestedWrites ?? 0) + 1;
    try {
      if (nestedWrites > MAX_NESTED) throw new Error("a log call loops");
      // Only winstonFactory passes onStream. To `setup`, the records of resolveLogger are direct calls.
      if (onStream) {
        backendWrite.args = info[SPLAT];
        beforeWrite(logger);
      }
      // write(), not log(): log() treats "%d" in the message as a placeholder and drops the fields.
      logger.write(info);
    } finally {
      if (isOutermost) nestedWrites = undefined;
    }
  };

  let knownPipes: unknown;
  let knownCount: number | undefined;
  let markForOtel: ((info: Info) => void) | undefined;
  /**
   * Inspects the transports again if they have changed. Their count is compared too, because from the second transport
   * on, winston appends to the same array.
   */
  const followTransports = (): void => {
    const pipes = pipesOf(logger);
    const count = Array.isArray(pipes) ? pipes.length : undefined;
    if (knownPipes === pipes && knownCount === count) return;
    [knownPipes, knownCount] = [pipes, count];
    if (onStream) streamsOf(logger).forEach(onStream);
    if (hasOtelTransport(logger)) markForOtel ??= otelMarker(logger);
  };
  followTransports();

  /** The logger's format, once it has been seen to add a `timestamp` as format.timestamp() does. */
  let stampingFormat: Format | undefined;

  const write = (record: LogRecord, route?: string): void => {
    const level = levels.names[record.level];
    const info: Info = logger.defaultMeta ? Object.assign({}, maskedDefaults(logger.defaultMeta)) : {};
    info.level = level;
    info.message = messageOf(record);
    info.logger = clip(record.logger);
    info[LEVEL] = level;
    info[SPLAT] = [];
    if (route && route !== level) routeBy(info, route, level);
    // format.timestamp() keeps a timestamp that the record already has. Setting it here is cheaper, and stays right
    // when back-pressure delays the format.
    const isStamped = stampingFormat === logger.format;
    // A record that was held, as by debugOnError, also gets its time here when the format is of any other kind.
    // Otherwise the format would give it the time of its release.
    const isLate = !isStamped && !("loggedAt" in record.fields) && pipelineState.isReleasing === true;
    if (isStamped || isLate) info.timestamp = isoTime(record.time);
    if (isLate) info.loggedAt = info.timestamp;
    dialects[level] ??= makeDialect(logger, level);
    encodeFields(record.fields, dialects[level], info);
    if (info.err instanceof Error) showError(info);
    followTransports();
    markForOtel?.(info);
    send(info);
    // Check whether the format added an ISO timestamp, so that later records can be stamped here. A format that
    // includes format.metadata() is excluded, because it would take such a timestamp for a field.
    if (!isStamped && !isLate && typeof info.timestamp === "string" && ISO_TIME.test(info.timestamp) && !info.metadata)
      stampingFormat = logger.format;
  };

  return (_name, threshold) => ({
    enabled: threshold
      ? (level) => allows(threshold, level) && levels.route(level) !== undefined
      : (level) => levels.isEnabled(level),
    write: (record) => write(record, threshold && levels.route(record.level)),
  });
}
