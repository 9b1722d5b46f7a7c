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
  /** The unfinished flushes of sinks that were removed from `sinks`. */
  leaving: Set<Promise<boolean>>;
}

/** A small copy of a record, kept until the first factory is set. */
export interface HeldRecord extends LogRecord {
  /** A weak reference to the original record, with all its values. Older copies of the core neither set nor read it. */
  readonly source?: { deref(): LogRecord | undefined } | undefined;
}

/** The part of AsyncLocalStorage that carries context. */
export interface ContextStore {
  getStore(): Readonly<Fields> | undefined;
  run<T>(fields: Readonly<Fields>, body: () => T): T;
}

/**
 * The slot: all of the core's shared state, in one global object. Every copy of the core in a process uses the same
 * slot, whatever its version, so any member that is added here must be optional.
 */
interface Slot extends Source {
  /** How many writes are under way, one inside the other. */
  depth: number;
  /** How many of those writes are direct calls on a program's own logger, and not writes to the backend. */
  direct?: number;
  /**
   * The `depth` at which the program's own code, such as a lazy details function or a getter, is running. While the two
   * are equal, whatever is printed comes from the program and not from the backend.
   */
  reading?: number | undefined;
  /** How many records each owner has lost since its last flush. See losses.ts. */
  losses?: WeakMap<object, number>;
  /** The writes of async sinks that have not settled. */
  writes?: Set<Promise<unknown>>;
  /** The destinations that have been flushed so far. Set only while a flush is calling the sinks. */
  flushed?: Set<unknown> | undefined;
  /** Records that wait for the first factory. Undefined once a factory has been set. */
  held: HeldRecord[] | undefined;
  /** How many records did not fit in `held`. */
  overflow: number;
  /** The text of each failure that was printed, and how many more times the failure has occurred since. */
  repeats: Map<string, number>;
  /** The outermost logging function on the stack. Its caller is the call site. */
  entry?: AnyFunction | undefined;
  /** The fields of the current request, or of `runWithContext`. */
  context?: ContextStore;
  /** Has a value in every callback that a backend's write has started, so that captures can ignore what those print. */
  writing?: ContextStore;
  /** For each `flush()` that is under way, a function that resolves it as false. */
  flushes?: Set<() => void>;
  /** The levels from `setLevel` and `setLevels`, by logger name in lower case. */
  rules?: Map<string, Threshold>;
  /**
   * How many requests or jobs have level rules of their own. While this is zero, log calls skip looking for such rules.
   */
  ruledScopes?: number;
  /** One for each `setLoggerFactory` call that has not been undone. The last one is in force. */
  bindings?: Binding[];
}

/** The same symbol in every copy of the core. */
export const SLOT_KEY: unique symbol = Symbol.for("logseam");

// biome-ignore lint/suspicious/noAssignInExpressions: the first copy of the core makes the slot, and the others find it
export const slot: Slot = ((globalThis as Record<symbol, Slot | undefined>)[SLOT_KEY] ??= {
  epoch: 0,
  depth: 0,
  held: [],
  overflow: 0,
  repeats: new Map(),
});
