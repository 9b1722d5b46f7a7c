// What backends and the other @logseam packages need from the core. They reach the shared state in slot.ts only through
// the core's functions, never directly.
import { startFlush } from "./flush.js";
import { countLoss } from "./losses.js";
import { report } from "./report.js";
import { type ContextStore, slot } from "./slot.js";
import type { LogRecord, Sink } from "./types.js";

export { asHelper, type CallSite, callSite, framesBelow, onBehalfOf } from "./call-site.js";
export { checkFactory, checkLevel, checkLogger, checkOptions, checkThreshold, isThreshold, refuse } from "./checks.js";
export { type Context, contextStore, currentScope, SCOPE, type Scope } from "./context.js";
export { isFlushAwaited } from "./deadline.js";
export { isDebugged } from "./debug-variable.js";
export { addDetails, isError, isPlain, put, snapshot, textOf, thrown } from "./fields.js";
export { FLUSH_TIMEOUT } from "./flush.js";
export { allows, LEVELS, rank } from "./levels.js";
export { withLevel } from "./logger.js";
export { isWriting, whileWriting } from "./mark.js";
export { hasRuleAt, ruleFor, saveRules } from "./rules.js";
export type { ContextStore };

/**
 * Passes a failure to the application's `onError`, or prints it. If `record` is given, that record is counted as lost.
 * Never throws.
 */
export function reportFailure(error: unknown, record?: LogRecord): void {
  if (record) countLoss(slot);
  report(slot, error, record);
}

/**
 * Reports a problem that its message fully explains, such as a full disk. The error is given no stack frames, so that
 * it prints as one line.
 */
export function reportProblem(message: string): void {
  const error = new Error(message);
  error.stack = `Error: ${message}`;
  report(slot, error);
}

/**
 * Returns the process's one async store for marking writes, and calls `create` to make the store if there is none yet.
 * Running a write in this store makes `isWriting` true in the callbacks that the write starts.
 */
export function writingStore(create: () => ContextStore): ContextStore {
  slot.writing ??= create();
  return slot.writing;
}

/** Runs `logCall`, and returns true if a factory is set and no failure was reported during the call. */
export function succeeds(logCall: () => void): boolean {
  const { onError } = slot;
  let hasFailed = false;
  slot.onError = (error, record) => {
    hasFailed = true;
    report({ onError }, error, record);
  };
  logCall();
  slot.onError = onError;
  return slot.sink !== undefined && !hasFailed;
}

/**
 * `flush()` for a process that is ending. It never keeps the process alive, and returns undefined if nothing is
 * pending.
 */
export function flushNow(timeout?: number): Promise<boolean> | undefined {
  return startFlush(slot.bindings, timeout, false);
}

/** A number that changes whenever the factory or a rule does. */
export function epoch(): number {
  return slot.epoch;
}

/**
 * Wraps a sink's `write` for the case that it writes to a logger of the program's own, not to the backend. Such a write
 * does not count for `isWriting`, so captures take what the logger prints, as they would if the program had called it.
 */
export function asDirectCall(write: Sink["write"]): Sink["write"] {
  return (record) => {
    const outer = slot.direct ?? 0;
    slot.direct = outer + 1;
    try {
      return write(record);
    } finally {
      slot.direct = outer;
    }
  };
}
