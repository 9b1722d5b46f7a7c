/** How much a record matters. `fatal` is a level like the others: it never exits. */
export type Level = "trace" | "debug" | "info" | "warn" | "error" | "fatal";

/** The least level that is written, or `"silent"` for none. */
export type Threshold = Level | "silent";

/** Fields, or an Error as short for `{ err }`. A function is called only if the record will be written. */
export type Details = object | (() => object);

// A caller may pass a lone Error, or whatever `catch` gave it. Someone who writes a Logger of their own, such as a
// test double, is still handed a string and Details. `Side` tells the two apart, and is never written out.
// A third argument is kept but not declared: `keep(...args)` with a method's Parameters would no longer compile.
type Writer = { writes: true };
type Caller = Writer & { calls: true };
type Message<Side> = Side extends { calls: true } ? string | Error : string;
type Given<Side> = Side extends { calls: true } ? unknown : Details;

/** What code calls. Messages are literal, methods work detached, and none of them throws. */
export interface Logger {
  readonly name: string;
  trace<Side extends Writer = Caller>(message: Message<Side>, details?: Given<Side>): void;
  debug<Side extends Writer = Caller>(message: Message<Side>, details?: Given<Side>): void;
  info<Side extends Writer = Caller>(message: Message<Side>, details?: Given<Side>): void;
  warn<Side extends Writer = Caller>(message: Message<Side>, details?: Given<Side>): void;
  error<Side extends Writer = Caller>(message: Message<Side>, details?: Given<Side>): void;
  fatal<Side extends Writer = Caller>(message: Message<Side>, details?: Given<Side>): void;
  /** Logs at a level chosen at run time. */
  log<Side extends Writer = Caller>(level: Level, message: Message<Side>, details?: Given<Side>): void;
  /** Whether a record at this level would be written now. */
  enabled(level: Level): boolean;
  /** The same name, with more fields on every record. */
  child(fields: object): Logger;
  /** The same fields, under a longer name: `"raft"` becomes `"raft.vote"`. */
  named(name: string): Logger;
}

/** One call's data. */
export interface LogRecord {
  /** Milliseconds since the epoch. */
  readonly time: number;
  readonly level: Level;
  readonly logger: string;
  readonly message: string;
  /** The context's, then the child's, then the call's: the last wins. The values are the caller's own objects. */
  readonly fields: Readonly<Record<string, unknown>>;
}

/** Writes one name's records. */
export interface Sink {
  enabled(level: Level): boolean;
  /** Called only after `enabled` said yes. It may throw: the caller never sees that. */
  write(record: LogRecord): void;
  /** Settles once every earlier record has reached the operating system. */
  flush?(): Promise<void> | void;
}

/** Makes the Sink for a name. `level` is the app's `setLevel` rule for it, and replaces the backend's own level. */
export type LoggerFactory = (name: string, level?: Threshold) => Sink;

export type Fields = Record<string, unknown>;

export type AnyFunction = (...args: never) => unknown;
