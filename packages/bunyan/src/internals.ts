// All access to bunyan's private parts is in this file.

import { undisplace } from "@logseam/encode";
import { allFlushed, drained, drainStream, inOrder } from "@logseam/output";
import { countIfClosed } from "@logseam/output/internal";

type Serializer = (value: unknown) => unknown;

interface Stream {
  level: number;
  raw?: boolean;
  /** A rotating file has the real file as its own `stream`, and a queue while it rotates. */
  stream: { stream?: object; rotQueue?: unknown[]; destroyed?: boolean };
}

export interface Logger {
  fields: Record<string, unknown>;
  serializers: Record<string, Serializer> | null;
  src: boolean;
  streams: Stream[];
  constructor: { stdSerializers?: Record<string, Serializer> };
  _emit(record: object, isProbe?: boolean): void;
}

/** Whether this is a bunyan logger that has all the private parts which the adapter relies on. */
export function isLogger(candidate: unknown): candidate is Logger {
  const logger = candidate as Logger | undefined;
  if (typeof logger?._emit !== "function" || !Array.isArray(logger.streams)) return false;
  const hasStreams = logger.streams.every(({ level, stream }) => typeof level === "number" && stream);
  return hasStreams && typeof logger.fields === "object" && typeof logger.serializers === "object" && "src" in logger;
}

/** Any level above fatal silences a logger. A small integer keeps the comparisons fast. */
export const SILENT = 61;

/**
 * Returns the level of the most verbose stream. bunyan's own `level()` goes stale when one stream's level is raised.
 */
export function lowestLevel(logger: Logger): number {
  let lowest = SILENT;
  // An index, not for-of: this runs for every disabled call.
  for (let index = 0; index < logger.streams.length; index++) {
    const { level } = logger.streams[index] as Stream;
    if (level < lowest) lowest = level;
  }
  return lowest;
}

/**
 * Returns the app's serializer for a key. A field that was renamed to `fields.<key>` before it reached the adapter gets
 * the serializer for its original key.
 */
export function serializerFor({ serializers }: Logger, key: string): Serializer | undefined {
  if (!serializers) return undefined;
  const name = key.startsWith("fields.") && !Object.hasOwn(serializers, key) ? undisplace(key) : key;
  return Object.hasOwn(serializers, name) ? serializers[name] : undefined;
}

/** Whether this is bunyan's own serializer for errors. */
export function isStockErrorSerializer(logger: Logger, serializer: Serializer): boolean {
  return serializer === logger.constructor.stdSerializers?.err;
}

export function hasRawStream({ streams }: Logger): boolean {
  for (let index = 0; index < streams.length; index++) if ((streams[index] as Stream).raw) return true;
  return false;
}

/** Returns a function that lists the logger's current streams, or undefined if the bunyan version is not recognised. */
export function bunyanStreams(logger: object): (() => object[]) | undefined {
  return isLogger(logger) ? () => logger.streams.map(({ stream }) => stream) : undefined;
}

/**
 * Whether two loggers come from the same root logger. bunyan keeps no link from a child to its parent, but a child has
 * its parent's name, and its list of streams starts with its parent's.
 */
export function isRelative(logger: Logger, other: Logger): boolean {
  return logger.fields?.name === other.fields.name && logger.streams?.[0]?.stream === other.streams[0]?.stream;
}

/** A view of a logger that takes every level, and hands its finished records to `take`. */
export function withEmit(logger: Logger, take: (record: Record<string, unknown>) => void): Logger {
  return Object.create(logger, { _level: { value: 0 }, _emit: { value: take } });
}

/**
 * Holds the record that `bunyanFactory` is writing. The patch for direct calls skips that record, because it already
 * has its context fields and is already masked.
 */
export const backendWrite: { record?: object | undefined } = {};

/**
 * Hands bunyan a finished record through `_emit`. bunyan's level methods would run the serializers on encoded values,
 * lose `__proto__`, and name this adapter as `src`. A record below every stream's level goes to the most verbose
 * streams. `isComplete` says that the record already has its context fields and is already masked.
 */
export function emit(logger: Logger, record: object, level: number, isComplete: boolean): void {
  const lowest = lowestLevel(logger);
  backendWrite.record = isComplete ? record : undefined;
  if (level >= lowest) logger._emit(record);
  else {
    const streams = logger.streams.map((stream) => (stream.level === lowest ? { ...stream, level } : stream));
    (Object.create(logger, { streams: { value: streams } }) as Logger)._emit(record);
  }
  backendWrite.record = undefined;
}

/** Counts one lost record for each of the logger's streams that is closed. */
export function countClosed({ streams }: Logger): void {
  for (const { stream } of streams) countIfClosed(stream);
}

/** Waits for each of a logger's streams. */
export function flushStreams({ streams }: Logger): Promise<void> | undefined {
  const drain = ({ stream }: Stream) =>
    inOrder([
      () => drained(() => stream.rotQueue?.length ?? 0),
      () => drainStream((stream.rotQueue && stream.stream) ?? stream),
    ]);
  return allFlushed(streams.map((stream) => () => drain(stream)));
}
