// Every touch of winston's private parts. They are only read.
import { allFlushed, drained, drainStream, inOrder } from "@logseam/encode/adapter";

/** Transports filter by this symbol, not by `info.level`. */
export const LEVEL: unique symbol = Symbol.for("level");
export const SPLAT: unique symbol = Symbol.for("splat");

export interface Format {
  options?: unknown;
  transform(info: object, options: unknown): unknown;
}

export interface Transport {
  level?: string;
  silent?: boolean;
  format?: Format;
  /** File: what it writes to first. Stream: the app's stream. */
  _stream?: { _readableState: { length: number; pipesCount: number }; listenerCount(event: string): number };
  /** An exception or rejection handler: the transport that it wraps. */
  transport?: object;
  /** Console. */
  stderrLevels?: object;
  /** File. */
  dirname?: string;
}

export interface Logger {
  level: string;
  levels: Record<string, number>;
  silent?: boolean;
  format: Format;
  defaultMeta?: Record<string, unknown> | null;
  write(info: object): unknown;
  _readableState: { pipes: Transport | Transport[] | null };
}

declare const console: { _stdout?: object; _stderr?: object };

/** The logger itself. For the winston module that is its default logger, which only shows as a child's prototype. */
export function findLogger(candidate: unknown): Logger | undefined {
  const { child, createLogger } = (candidate ?? {}) as { child?(meta: object): object; createLogger?: unknown };
  const logger = createLogger && child ? Object.getPrototypeOf(child({})) : candidate;
  return logger?._readableState && logger.levels && typeof logger.write === "function" ? logger : undefined;
}

/** A child has a `write` of its own, which copies each record with Object.assign. */
export function isChild(logger: Logger): boolean {
  return Object.hasOwn(logger, "write");
}

/** `logger.transports` as it is stored: that getter makes a new array each time when there is one transport. */
export function pipesOf(logger: Logger): Transport | Transport[] | null {
  return logger._readableState.pipes;
}

export function transportsOf(logger: Logger): Transport[] {
  return [pipesOf(logger) ?? []].flat();
}

/** Follows what a transport has accepted, but not yet written. */
function drainTransport(stream: object): Promise<void> | undefined {
  const { _stream, dirname, stderrLevels } = stream as Transport;
  if (stderrLevels)
    return allFlushed([console._stdout, console._stderr].map((each) => () => each && drainStream(each)));
  if (!_stream) return undefined;
  if (!dirname) return drainStream(_stream);
  // File parks records as listeners while its first stream is full, and pipes that stream only once the file is open.
  return inOrder([
    () => drained(() => _stream.listenerCount("drain")),
    () => drained(() => (_stream._readableState.pipesCount ? 0 : _stream._readableState.length)),
    () => drainStream(_stream),
  ]);
}

/** winston has no flush short of closing. The logger, each transport and File's inner streams all buffer. */
export function flushLogger(logger: Logger): Promise<void> | undefined {
  return drainStream(logger, drainTransport);
}
