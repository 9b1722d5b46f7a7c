import { kindOf, rootOf } from "@logseam/runtime";

/** Transports filter a record by the level under this symbol, not by `info.level`. */
export const LEVEL: unique symbol = Symbol.for("level");
export const MESSAGE: unique symbol = Symbol.for("message");
export const SPLAT: unique symbol = Symbol.for("splat");

export type Info = Record<string | symbol, unknown>;

/**
 * Identifies the latest record that `winstonFactory` wrote. The patch for direct calls skips that record, because it
 * already has its context fields and is already masked. The record is recognised by its SPLAT array, since a child
 * logger copies the record but keeps the same array.
 */
export const backendWrite: { args: unknown } = { args: [] };

export interface Format {
  options?: unknown;
  transform(info: object, options: unknown): unknown;
}

export interface Transport {
  level?: string;
  silent?: boolean;
  format?: Format;
  /** A File transport's first buffer, or the stream that a Stream transport was given. */
  _stream?: {
    destroyed?: boolean;
    _readableState: { length: number; pipesCount: number };
    listenerCount(event: string): number;
  };
  /** Only an exception or rejection handler has this: the transport that the handler wraps. */
  transport?: object;
  _writableState?: { writing: boolean; sync: boolean };
  /** Only OpenTelemetry's transport has this. */
  _logger?: { emit?: unknown };
  /** Only a Console transport has this. */
  stderrLevels?: object;
  /** Only a File transport has this. */
  dirname?: string;
  /** Only a File transport has this: the stream to the file itself, whose errors winston drops. */
  _dest?: { errored?: unknown };
}

export interface Logger {
  level: string;
  levels: Record<string, number>;
  silent?: boolean;
  format: Format;
  defaultMeta?: Record<string, unknown> | null;
  write(info: object, ...rest: unknown[]): unknown;
  isLevelEnabled(level: string): boolean;
  prependListener(event: string | symbol, listener: (info: Info) => void): unknown;
  _readableState: { length: number; pipes: Transport | Transport[] | null };
}

declare const console: { _stdout?: object; _stderr?: object };

/**
 * Returns the winston logger that `candidate` stands for, or undefined if there is none. The winston module stands for
 * its default logger, which can only be reached as the prototype of a child.
 */
export function findLogger(candidate: unknown): object | undefined {
  const { child, createLogger } = (candidate ?? {}) as { child?(meta: object): object; createLogger?: unknown };
  const logger = createLogger && child ? Object.getPrototypeOf(child({})) : candidate;
  return logger?.levels && kindOf(logger) === "winston" ? logger : undefined;
}

/** Whether a winston logger has all the private parts which the adapter relies on. */
export function isKnown(candidate: object): candidate is Logger {
  const logger = candidate as Logger & { transports?: unknown[] };
  const hasParts = logger._readableState?.pipes !== undefined && typeof logger.write === "function";
  return (
    hasParts &&
    typeof logger.format?.transform === "function" &&
    transportsOf(logger).length === logger.transports?.length
  );
}

/**
 * Makes transports filter a record by the level `route`, but see the level `real` afterwards, which they pass on as the
 * record's severity. winston reads both from `info[LEVEL]`, so a getter tells the two reads apart: a transport's filter
 * reads first, as the write starts, and the transport itself reads later.
 */
function routeBy(logger: Logger, info: object, route: string, real: string): void {
  const asked = new Set<Transport>();
  const get = (): string => {
    const filtering = transportsOf(logger).find(
      (each) => !asked.has(each) && each._writableState?.writing && each._writableState.sync,
    );
    if (filtering) asked.add(filtering);
    return filtering || asked.size === 0 ? route : real;
  };
  const set = (value: string): unknown => Object.defineProperty(info, LEVEL, { value, writable: true });
  Reflect.defineProperty(info, LEVEL, { enumerable: true, configurable: true, get, set });
}

/** Calls `listener` with each record between the logger's format and its transports. */
export function afterFormat(logger: Logger, listener: (info: Info) => void): void {
  // Unlike on("data"), prependListener does not switch the stream into flowing mode.
  (rootOf(logger, "levels") as Logger).prependListener("data", listener);
}

/** Whether one of the logger's transports is OpenTelemetry's. */
export function hasOtelTransport(logger: Logger): boolean {
  return transportsOf(logger).some(({ _logger }) => typeof _logger?.emit === "function");
}

/** Returns a function that makes the logger's transports filter a record by the level `route` instead of `real`. */
export function routerOf(logger: Logger): (info: Info, route: string, real: string) => void {
  // A child logger or a format may copy the record, and the copy has the route as a plain value instead of the getter.
  // So the getter is installed again after the format. A copy is recognised by its SPLAT array, which it shares.
  const routed = new WeakMap<object, { info: Info; route: string; real: string }>();
  let isListening = false;
  const reroute = (copy: Info): void => {
    const known = routed.get(copy[SPLAT] as object);
    if (known && known.info !== copy && copy[LEVEL] === known.route) routeBy(logger, copy, known.route, known.real);
  };
  return (info, route, real) => {
    if (!isListening) afterFormat(logger, reroute);
    isListening = true;
    routed.set(info[SPLAT] as object, { info, route, real });
    routeBy(logger, info, route, real);
  };
}

/** The streams that a logger's transports write to, where those are known. */
export function streamsOf(logger: Logger): unknown[] {
  return transportsOf(logger).flatMap(({ stderrLevels, _stream, dirname }) =>
    stderrLevels ? [console._stdout, console._stderr] : dirname ? [] : [_stream],
  );
}

/** Whether this is a child logger. A child has its own `write`, which copies each record with Object.assign. */
export function isChild(logger: Logger): boolean {
  return rootOf(logger, "levels") !== logger;
}

/**
 * Returns the logger's transports as winston stores them: null, one transport, or an array. The public getter
 * `logger.transports` would allocate a new array at each call when there is one transport.
 */
export function pipesOf(logger: Logger): Transport | Transport[] | null {
  return logger._readableState.pipes;
}

export function transportsOf(logger: Logger): Transport[] {
  const pipes = pipesOf(logger);
  return Array.isArray(pipes) ? pipes : pipes ? [pipes] : [];
}
