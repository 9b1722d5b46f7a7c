/** How much a record matters. `fatal` is a level like the others: it never exits. */
export type Level = "trace" | "debug" | "info" | "warn" | "error" | "fatal";

/** The least level that is written, or `"silent"` for none. */
export type Threshold = Level | "silent";

/** Fields, or an Error as short for `{ err }`. A function is called only if the record will be written. */
export type Details = object | (() => object);

// Each level method has two signatures in one. A caller may pass a lone Error, or whatever `catch` gave it. Someone who
// implements Logger, as for a test double, receives a string and Details. The type parameter `Side` selects between the
// two: a call gets its default, `Caller`, and an implementation its constraint, `Writer`. Nobody needs to write `Side`
// out. A third argument is logged but not declared, because code that spreads a method's Parameters would stop
// compiling.
type Writer = { writes: true };
type Caller = Writer & { calls: true };
type Message<Side> = Side extends { calls: true } ? string | Error : string;
type Given<Side> = Side extends { calls: true } ? unknown : Details;

/**
 * The object that code logs through. Messages are written literally, never as format strings. The methods work when
 * detached from the logger, and none of them throws.
 *
 * Each level's method takes a message and then its details, as in `log.info("saved", { id })`. In the signatures below,
 * `Message` is a text, or an Error by itself. `Given` is an object of fields, an Error, any other caught value, or a
 * function that returns the fields. You never have to write the type parameter `Side`.
 */
export interface Logger {
  /** The name on this logger's records, by which users set its level. */
  readonly name: string;
  /** Logs a single step, such as each message on a connection. It is usually off. */
  trace<Side extends Writer = Caller>(message: Message<Side>, details?: Given<Side>): void;
  /** Logs what helps to find a fault. It is usually off, so pass costly details as a function. */
  debug<Side extends Writer = Caller>(message: Message<Side>, details?: Given<Side>): void;
  /**
   * Logs an event of normal operation. The message is literal, so put values in `details`.
   *
   * @example
   * ```ts
   * log.info("order placed", { id: 7 });
   * log.info("cache filled", () => ({ keys: [...cache.keys()] })); // called only if info is on
   * ```
   */
  info<Side extends Writer = Caller>(message: Message<Side>, details?: Given<Side>): void;
  /** Logs something unexpected that the program can work around, such as a retry. */
  warn<Side extends Writer = Caller>(message: Message<Side>, details?: Given<Side>): void;
  /** Logs an operation that failed. Pass the error as `details`, or as `{ err }` beside other fields. */
  error<Side extends Writer = Caller>(message: Message<Side>, details?: Given<Side>): void;
  /** Logs a failure that the program cannot go on from. It does not exit: that is up to the caller. */
  fatal<Side extends Writer = Caller>(message: Message<Side>, details?: Given<Side>): void;
  /** Logs at a level chosen at run time. */
  log<Side extends Writer = Caller>(level: Level, message: Message<Side>, details?: Given<Side>): void;
  /** Whether a record at this level would be written now. */
  enabled(level: Level): boolean;
  /** Returns a logger with the same name that adds these fields to every record. */
  child(fields: object): Logger;
  /** Returns a logger with the same fields and a longer name: `named("vote")` on `"raft"` gives `"raft.vote"`. */
  named(name: string): Logger;
}

/** The data of one log call, as a sink receives it. */
export interface LogRecord {
  /** Milliseconds since the epoch. */
  readonly time: number;
  readonly level: Level;
  readonly logger: string;
  readonly message: string;
  /**
   * The fields of the context, the child logger and the call, where later ones win. The values are the caller's own
   * objects, not copies.
   */
  readonly fields: Readonly<Record<string, unknown>>;
}

/** Writes the records of one logger name. */
export interface Sink {
  /** Whether a record at this level would be written. It runs for every log call, so it should be quick. */
  enabled(level: Level): boolean;
  /**
   * Writes a record. It is called only after `enabled` returned true. An error that it throws goes to `onError`, never
   * to the code that logged.
   */
  write(record: LogRecord): void;
  /** Settles once every earlier record has reached the operating system. */
  flush?(): Promise<void> | void;
}

/** Makes the Sink for a name. `level` is the app's `setLevel` rule for it, and replaces the backend's own level. */
export type LoggerFactory = (name: string, level?: Threshold) => Sink;

export type Fields = Record<string, unknown>;

export type AnyFunction = (...args: never) => unknown;
