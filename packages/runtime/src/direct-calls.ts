import type { Level, LogRecord, Sink } from "@logseam/core";

type Content = Pick<LogRecord, "message" | "fields">;

/** Gives the masked form of a message and its fields. */
export type Mask = (content: Content) => Content;

/** The key under which a factory from `debugOnError` keeps its Holder. */
export const HOLDER: unique symbol = /* @__PURE__ */ Symbol.for("logseam.holder");

/**
 * Takes the direct calls that are below their logger's level. These records wait in the queues of `debugOnError`, and
 * are released in order with the other records there.
 */
export interface Holder {
  /** Whether `hold` would take a record at this level now. */
  holds(level: Level): boolean;
  /** Whether a level rule for the name `app` allows this level now, in which case `hold` writes the record at once. */
  shows?(level: Level): boolean;
  hold(record: LogRecord, write: Sink["write"]): void;
  /** Writes the records that are held for the current request. */
  release(): void;
}

/**
 * What `setup` applies to direct calls: the calls that an application makes on its own pino, winston or bunyan logger.
 */
export interface DirectCalls {
  /**
   * The fields to add to a call that is made now, such as those of the current request. Undefined if there are none.
   */
  fields(): LogRecord["fields"] | undefined;
  mask: Mask | undefined;
  holder: Holder | undefined;
  /** Runs the logger's own write, so that no capture takes what its destinations print. */
  deliver?<Result>(write: () => Result): Result;
  /** Is called for each line that the logger writes at its own level. */
  count?: (() => void) | undefined;
}
