import { textOf } from "./fields.js";
import { type Source, slot } from "./slot.js";
import type { LogRecord } from "./types.js";

declare const console: { error(...args: unknown[]): void };

/** Hands a failure to `onError`, or prints it once. Never throws. */
export function report(source: Pick<Source, "onError">, error: unknown, record?: LogRecord): void {
  // A report counts as a write, so an onError that logs cannot loop, and a captured console prints as usual.
  slot.depth++;
  try {
    (source.onError ?? printOnce)(error, record);
  } catch {
    printOnce(error, record);
  } finally {
    slot.depth--;
  }
}

/**
 * Returns `result`, and if it is a promise, reports its rejection. A sink or a lazy details function may be async, and
 * an unhandled rejection would end the process.
 */
export function watch<Result>(result: Result, source: Pick<Source, "onError">, record: LogRecord): Result {
  // A nested record may have been logged by onError. Its failure is printed, since calling onError again would loop.
  if (slot.depth > 1) source = {};
  (result as Promise<void> | undefined)?.catch?.((error) => report(source, error, record));
  return result;
}

function printOnce(error: unknown, record?: LogRecord): void {
  const key = textOf(error);
  const repeats = (slot.repeats.get(key) ?? -1) + 1;
  if (slot.repeats.size > 99) slot.repeats.clear();
  slot.repeats.set(key, repeats);
  try {
    if (!repeats) console.error("logseam:%s", record ? ` while logging ${JSON.stringify(record.message)}:` : "", error);
  } catch {
    // The console itself has failed, so there is nowhere left to report.
  }
}

/** Prints how many more times each printed failure has occurred, and resets the counts. */
export function reportRepeats(): void {
  const counts = [...slot.repeats].filter(([, count]) => count > 0);
  slot.repeats.clear();
  for (const [text, count] of counts) report({}, `${count} more times: ${text}`);
  slot.repeats.clear();
}
