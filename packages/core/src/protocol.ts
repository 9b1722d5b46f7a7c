// What backends and the other @logseam packages need from the core. Nothing else touches the slot.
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

/** Passes a failure to the application's `onError`, or prints it. A `record` counts as lost. Never throws. */
export function reportFailure(error: unknown, record?: LogRecord): void {
  if (record) countLoss(slot);
  report(slot, error, record);
}

/** Reports a problem that its message fully explains, such as a full disk. It has no stack, so it prints as one line. */
export function reportProblem(message: string): void {
  const error = new Error(message);
  error.stack = `Error: ${message}`;
  report(slot, error);
}

/** The process's one store for marking a write, so that `isWriting` also holds in the callbacks that it starts. */
export function writingStore(create: () => ContextStore): ContextStore {
  slot.writing ??= create();
  return slot.writing;
}

/** Makes a log call, and says whether there was a factory and nothing failed. */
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

/** `flush()` for a process that is ending. It never keeps the process alive, and returns undefined if nothing is pending. */
export function flushNow(timeout?: number): Promise<boolean> | undefined {
  return startFlush(slot.bindings, timeout, false);
}

/** A number that changes whenever the factory or a rule does. */
export function epoch(): number {
  return slot.epoch;
}

/** Wraps the `write` of a sink for a program's own logger, so that captures take what that prints as they would a direct call's. */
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
