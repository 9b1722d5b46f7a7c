// Every touch of winston's private parts. They are only read.
import { backlog, drained } from "@logseam/encode/adapter";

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
  _stream?: { _readableState?: { length: number; pipesCount?: number } };
  /** File: the file. */
  _dest?: object;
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

/** What a transport has accepted, but not yet written. */
function transportBacklog(stream: object): number {
  const { _stream, _dest, dirname, stderrLevels } = stream as Transport;
  const inner = stderrLevels ? [console._stdout, console._stderr] : [_stream, _dest];
  // Until its file is open, File's first stream is piped nowhere.
  const waiting = dirname && !_stream?._readableState?.pipesCount ? (_stream?._readableState?.length ?? 0) : 0;
  return inner.reduce((sum: number, next) => sum + (next ? backlog(next) : 0), waiting);
}

/** winston has no flush short of closing. The logger, each transport and File's inner streams all buffer. */
export function flushLogger(logger: Logger): Promise<void> | undefined {
  return drained(() => backlog(logger, transportBacklog));
}
