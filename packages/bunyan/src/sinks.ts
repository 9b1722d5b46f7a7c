import type { Level, LoggerFactory, LogRecord } from "@logseam/core";
import { allows, callSite, rank, refuse } from "@logseam/core/protocol";
import { clip, type Dialect, displace, encodeFields } from "@logseam/encode";
import { messageOf } from "@logseam/encode/internal";
import { isoTime } from "@logseam/encode/text";
import { kindOf, markBackendLogger, reportUnknown } from "@logseam/runtime";
import { maskedDefaults } from "@logseam/runtime/internal";
import { dialectOf, keyFor, OWN_KEYS } from "./dialect.js";
import { emit, hasRawStream, isLogger, lowestLevel, SILENT, serializerFor } from "./internals.js";

export { interceptBunyan } from "./direct-calls.js";
export { bunyanStreams } from "./internals.js";

/** A bunyan 1.8 or 2 logger, or a child of one. */
export interface BunyanLogger {
  level(): number;
  addSerializers(serializers: never): void;
}

// A local alias: the engine looks an import up at each call, which is a sixth of a disabled call's time.
const rankOf = rank;
const currentLevel = lowestLevel;
const numberOf = (level: Level): number => 10 * rankOf(level) + 10;

let date: Date | undefined;

/** One Date for each millisecond, which knows its text. Working that out takes JSON.stringify a third of a record's time. */
function dateOf(time: number): Date {
  if (date?.getTime() !== time) {
    const text = isoTime(time);
    date = Object.defineProperty(new Date(time), "toJSON", { value: () => text });
  }
  return date;
}

/** Writes through the public API alone, to a version whose private parts are not the known ones. A rule can only raise its level. */
function publicFactory(logger: BunyanLogger & Record<Level, (...args: unknown[]) => unknown>): LoggerFactory {
  reportUnknown("bunyan");
  const dialect: Dialect = {
    likeness: "view",
    keyFor: (key, fields) => (key === "__proto__" ? displace(key, fields) : keyFor(key, fields)),
    valueFor(key, value, encoder) {
      // bunyan applies the serializers itself, but not to a field that has moved.
      const hasMoved = value !== undefined && (OWN_KEYS.has(key) || key.startsWith("fields."));
      const serializer = hasMoved ? serializerFor(logger as never, key) : undefined;
      return serializer ? encoder.call(serializer, value) : encoder.encode(value);
    },
  };
  return (_name, threshold = "trace") => ({
    enabled: (level) => allows(threshold, level) && numberOf(level) >= logger.level(),
    write({ level, message, logger: name, fields }) {
      logger[level](encodeFields(fields, dialect, { logger: clip(name) }), "%s", messageOf({ message, fields }));
    },
  });
}

/**
 * `bunyanFactory` without a flush, for `resolveLogger`, whose loggers are never flushed. It keeps a library's bundle small.
 * Unless it `isBackend`, `setup` treats its records as direct calls.
 */
export function bunyanSinks(bunyan: BunyanLogger, isBackend = false): LoggerFactory {
  if (Object(bunyan) !== bunyan || (kindOf(bunyan) !== "bunyan" && !isLogger(bunyan))) {
    refuse("bunyanFactory", bunyan, 'a bunyan logger, as in bunyanFactory(bunyan.createLogger({ name: "app" }))');
  }
  if (isBackend) markBackendLogger(bunyan);
  if (!isLogger(bunyan)) return publicFactory(bunyan as never);
  const logger = bunyan;

  const plain = dialectOf(logger);
  // A raw stream gets the record as an object, and may go by a value's class.
  const likened: Dialect = { ...plain, likeness: "view" };

  const write = (record: LogRecord): void => {
    const level = numberOf(record.level);
    const line: Record<string, unknown> = Object.assign({}, maskedDefaults(logger.fields));
    line.logger = clip(record.logger);
    line.level = level;
    const isRaw = hasRawStream(logger);
    encodeFields(record.fields, isRaw ? likened : plain, line);
    line.msg = messageOf(record);
    line.time = isRaw ? new Date(record.time) : dateOf(record.time);
    const site = logger.src ? callSite() : undefined;
    if (site) line.src = { file: site.file, line: site.line, func: site.function };
    line.v = 0;
    emit(logger, line, level, isBackend);
  };

  return (_name, threshold) => ({
    enabled: threshold
      ? (level) => allows(threshold, level) && lowestLevel(logger) < SILENT
      : (level) => numberOf(level) >= currentLevel(logger),
    write,
  });
}
