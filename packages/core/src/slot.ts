import type { AnyFunction, Fields, LoggerFactory, LogRecord, Sink, Threshold } from "./types.js";

/** Where a logger finds its sink: the slot, or a private source for `createLogger`. */
export interface Source {
  /** Goes up whenever a sink that was handed out may be out of date. */
  epoch: number;
  sink?: LoggerFactory | undefined;
  onError?: ((error: unknown, record?: LogRecord) => void) | undefined;
}

/** One `setLoggerFactory` call. */
export interface Binding extends Pick<Source, "onError"> {
  sink: LoggerFactory;
  /** The sinks made so far, by rule and name. */
  sinks: Map<string, Sink>;
  /** The flushes under way of sinks that have left `sinks`. */
  leaving: Set<Promise<boolean>>;
}

/** The part of AsyncLocalStorage that carries context. */
export interface ContextStore {
  getStore(): Readonly<Fields> | undefined;
  run<T>(fields: Readonly<Fields>, body: () => T): T;
}

/** All shared state. Every copy of the core in a process uses it, so it may only ever gain optional members. */
interface Slot extends Source {
  /** How many writes are under way, one inside the other. */
  depth: number;
  /** Records that wait for the first factory. Gone once that is set. */
  held: LogRecord[] | undefined;
  overflow: number;
  /** Each failure that was printed, and how often it has come back. */
  repeats: Map<string, number>;
  /** The outermost logging function on the stack. Its caller is the call site. */
  entry?: AnyFunction | undefined;
  context?: ContextStore;
  /** Holds a value in whatever a backend's write has started, however late that runs. */
  writing?: ContextStore;
  /** How to end each `flush()` that is under way. */
  flushes?: Set<() => void>;
  rules?: Map<string, Threshold>;
  /** The last one is in force. */
  bindings?: Binding[];
}

// biome-ignore lint/suspicious/noAssignInExpressions: the first copy of the core makes the slot, and the others find it
export const slot: Slot = ((globalThis as Record<symbol, Slot | undefined>)[Symbol.for("logseam")] ??= {
  epoch: 0,
  depth: 0,
  held: [],
  overflow: 0,
  repeats: new Map(),
});
