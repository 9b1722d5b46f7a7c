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

// Local aliases: the engine looks up an import at each call, which would cost a sixth of a disabled call's time.
const rankOf = rank;
const currentLevel = lowestLevel;
const numberOf = (level: Level): number => 10 * rankOf(level) + 10;

let cachedDate: Date | undefined;

/**
 * Returns a Date that is shared by the records of one millisecond, and has its JSON text cached. Without the cache,
 * JSON.stringify spends a third of a record's time on formatting the date.
 */
function dateOf(time: number): Date {
  if (cachedDate?.getTime() !== time) {
    const text = isoTime(time);
    cachedDate = Object.defineProperty(new Date(time), "toJSON", { value: () => text });
  }
  return cachedDate;
}

/**
 * Writes through bunyan's public API alone, for a version whose private parts the adapter does not recognise. A level
 * rule can then raise the logger's level, but cannot lower it.
 */
function publicFactory(logger: BunyanLogger & Record<Level, (...args: unknown[]) => unknown>): LoggerFactory {
  reportUnknown("bunyan");
  const dialect: Dialect = {
    likeness: "view",
    keyFor: (key, fields) => (key === "__proto__" ? displace(key, fields) : keyFor(key, fields)),
    valueFor(key, value, encoder) {
      // bunyan applies the serializers itself, but would miss a field that is renamed to `fields.<key>`.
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
 * `bunyanFactory` without a flush. `resolveLogger` never flushes its loggers, so it uses this function to keep the
 * flush code out of a library's bundle. Unless `isBackend` is true, `setup` treats the records like the application's
 * own calls on the logger.
 */
export function bunyanSinks(bunyan: BunyanLogger, isBackend = false): LoggerFactory {
  if (Object(bunyan) !== bunyan || (kindOf(bunyan) !== "bunyan" && !isLogger(bunyan))) {
    refuse("bunyanFactory", bunyan, 'a bunyan logger, as in bunyanFactory(bunyan.createLogger({ name: "app" }))');
  }
  if (isBackend) markBackendLogger(bunyan);
  if (!isLogger(bunyan)) return publicFactory(bunyan as never);
  const logger = bunyan;

  const plain = dialectOf(logger);
  // A raw stream gets the record as an object and may check a value's class, so its copies keep their classes.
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
