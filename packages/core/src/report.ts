import { textOf } from "./fields.js";
import { type Source, slot } from "./slot.js";
import type { LogRecord } from "./types.js";

declare const console: { error(...args: unknown[]): void };

/** Hands a failure to `onError`, or prints it once. Never throws. */
export function report(source: Pick<Source, "onError">, error: unknown, record?: LogRecord): void {
  // A report counts as a write, so an onError that logs cannot loop, and a captured console prints as usual.
  slot.depth++;
  try {
    (source.onError ?? print)(error, record);
  } catch {
    print(error, record);
  } finally {
    slot.depth--;
  }
}

/** Reports the result's rejection, if it is a promise. A sink or lazy function may be async, and must not end the process. */
export function watch<Result>(result: Result, source: Pick<Source, "onError">, record: LogRecord): Result {
  // A nested record may have been logged by onError. Its failure is printed, since calling onError again would loop.
  if (slot.depth > 1) source = {};
  (result as Promise<void> | undefined)?.catch?.((error) => report(source, error, record));
  return result;
}

function print(error: unknown, record?: LogRecord): void {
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

/** Says how often each printed failure came back, and forgets them. */
export function reportRepeats(): void {
  const counts = [...slot.repeats].filter(([, count]) => count > 0);
  slot.repeats.clear();
  for (const [text, count] of counts) report({}, `${count} more times: ${text}`);
  slot.repeats.clear();
}
