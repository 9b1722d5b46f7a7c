import type { Level, LogRecord, Sink } from "@logseam/core";

type Content = Pick<LogRecord, "message" | "fields">;

/** Gives the masked form of a message and its fields. */
export type Mask = (content: Content) => Content;

/** The key under which a factory from `debugOnError` keeps its Holder. */
export const HOLDER: unique symbol = /* @__PURE__ */ Symbol.for("logseam.holder");

/** Takes the calls below a logger's level. They wait in the queues of `debugOnError`, to be released in order with all others. */
export interface Holder {
  /** Whether `hold` would take a record at this level now. */
  holds(level: Level): boolean;
  /** Whether a rule for `app` turns this level on now, so that `hold` writes at once. */
  shows?(level: Level): boolean;
  hold(record: LogRecord, write: Sink["write"]): void;
  /** Writes what the current request holds. */
  release(): void;
}

/** What `setup` does to the application's own calls on its pino, winston or bunyan. */
export interface DirectCalls {
  /** The fields that a record gets at this moment, if there are any. */
  fields(): LogRecord["fields"] | undefined;
  mask: Mask | undefined;
  holder: Holder | undefined;
  /** Runs the logger's own write, so that no capture takes what its destinations print. */
  deliver?<Result>(write: () => Result): Result;
  /** Is called for each line that the logger writes at its own level. */
  count?: (() => void) | undefined;
}
