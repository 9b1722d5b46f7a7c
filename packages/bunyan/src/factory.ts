import type { Level, LoggerFactory, LogRecord } from "@logseam/core";
import { allows, callSite, rank, refuse } from "@logseam/core/protocol";
import { clip, type Dialect, displace, encodeFields } from "@logseam/encode";
import { emit, flushLogger, isLogger, lowestLevel, SILENT, serializerFor } from "./internals.js";

/** A bunyan 1.8 or 2 logger, or a child of one. */
export interface BunyanLogger {
  level(): number;
  addSerializers(serializers: never): void;
}

const OWN_KEYS = new Set(["name", "hostname", "pid", "level", "msg", "time", "v", "src", "logger"]);

// The engine looks an import up at each call, but not a constant. That is a sixth of a disabled call.
const rankOf = rank;
const currentLevel = lowestLevel;
const numberOf = (level: Level): number => 10 * rankOf(level) + 10;

/** Sends records to the app's own bunyan logger, with its fields, serializers and streams. */
export function bunyanFactory(bunyan: BunyanLogger): LoggerFactory {
  const logger = isLogger(bunyan)
    ? bunyan
    : refuse("bunyanFactory", bunyan, 'a bunyan logger, as in bunyanFactory(bunyan.createLogger({ name: "app" }))');

  const dialect: Dialect = {
    keyFor: (key, fields) => (OWN_KEYS.has(key) ? displace(key, fields) : key),
    valueFor(key, value, encoder) {
      const serializer = value === undefined ? undefined : serializerFor(logger, key);
      return serializer ? encoder.call(serializer, value) : encoder.encode(value);
    },
  };

  const write = (record: LogRecord): void => {
    const level = numberOf(record.level);
    const line: Record<string, unknown> = Object.assign({}, logger.fields);
    line.logger = clip(record.logger);
    line.level = level;
    encodeFields(record.fields, dialect, line);
    line.msg = clip(record.message);
    line.time = new Date(record.time);
    const site = logger.src ? callSite() : undefined;
    if (site) line.src = { file: site.file, line: site.line, func: site.function };
    line.v = 0;
    emit(logger, line, level);
  };
  const flush = () => flushLogger(logger);

  return (_name, threshold) => ({
    enabled: threshold
      ? (level) => allows(threshold, level) && lowestLevel(logger) < SILENT
      : (level) => numberOf(level) >= currentLevel(logger),
    write,
    flush,
  });
}
