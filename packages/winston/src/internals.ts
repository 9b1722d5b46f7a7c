import { kindOf, rootOf } from "@logseam/runtime";

/** Transports filter by this symbol, not by `info.level`. */
export const LEVEL: unique symbol = Symbol.for("level");
export const MESSAGE: unique symbol = Symbol.for("message");
export const SPLAT: unique symbol = Symbol.for("splat");

export type Info = Record<string | symbol, unknown>;

/**
 * The latest record that has its context and masks already, unlike that of a direct call. It is known by its list of
 * arguments, which a child's copy of it shares.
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
  /** An exception or rejection handler: the transport that it wraps. */
  transport?: object;
  _writableState?: { writing: boolean; sync: boolean };
  /** Only OpenTelemetry's transport has this. */
  _logger?: { emit?: unknown };
  /** Only a Console transport has this. */
  stderrLevels?: object;
  /** Only a File transport has this. */
  dirname?: string;
  /** File: the stream to the file itself, whose errors winston drops. */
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

/** The logger itself. For the winston module that is its default logger, which only shows as a child's prototype. */
export function findLogger(candidate: unknown): object | undefined {
  const { child, createLogger } = (candidate ?? {}) as { child?(meta: object): object; createLogger?: unknown };
  const logger = createLogger && child ? Object.getPrototypeOf(child({})) : candidate;
  return logger?.levels && kindOf(logger) === "winston" ? logger : undefined;
}

/** Whether a logger has all the private parts that are known. */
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
 * Has transports filter a record by the level `route`, and then see its real one, which they send on as its severity.
 * Both are read from one key: first by a transport's filter, as it starts to write, and after that by the transport.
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
  // Unlike on(), this does not start the stream's flow.
  (rootOf(logger, "levels") as Logger).prependListener("data", listener);
}

/** Whether one of the logger's transports is OpenTelemetry's. */
export function hasOtelTransport(logger: Logger): boolean {
  return transportsOf(logger).some(({ _logger }) => typeof _logger?.emit === "function");
}

/** Gives the function that routes a logger's records by another level than their own. */
export function routerOf(logger: Logger): (info: Info, route: string, real: string) => void {
  // A child, or a format that copies the record, keeps only the route. The copy is known by its list of arguments.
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

/** A child has a `write` of its own, which copies each record with Object.assign. */
export function isChild(logger: Logger): boolean {
  return rootOf(logger, "levels") !== logger;
}

/** `logger.transports` as it is stored: that getter makes a new array each time when there is one transport. */
export function pipesOf(logger: Logger): Transport | Transport[] | null {
  return logger._readableState.pipes;
}

export function transportsOf(logger: Logger): Transport[] {
  const pipes = pipesOf(logger);
  return Array.isArray(pipes) ? pipes : pipes ? [pipes] : [];
}
