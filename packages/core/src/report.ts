import { textOf } from "./fields.js";
import { type Source, slot } from "./slot.js";
import type { LogRecord } from "./types.js";

declare const console: { error(...args: unknown[]): void };

/** Hands a failure to `onError`, or prints it once. Never throws. */
export function report(source: Pick<Source, "onError">, error: unknown, record?: LogRecord): void {
  // It counts as a write: an onError that logs cannot loop, and a captured console prints for real.
  slot.depth++;
  try {
    (source.onError ?? print)(error, record);
  } catch {
    print(error, record);
  } finally {
    slot.depth--;
  }
}

/** Nothing forbids an async sink or lazy function, and its rejection must not end the process. */
export function watch<Result>(result: Result, source: Pick<Source, "onError">, record: LogRecord): Result {
  // A record that was logged from inside another may have come from onError, which would then loop.
  const target = slot.depth > 1 ? {} : source;
  (result as Promise<void> | undefined)?.catch?.((error) => report(target, error, record));
  return result;
}

function print(error: unknown, record?: LogRecord): void {
  const key = textOf(error);
  const repeats = slot.repeats.get(key) ?? -1;
  if (slot.repeats.size > 99) slot.repeats.clear();
  slot.repeats.set(key, repeats + 1);
  try {
    if (repeats < 0)
      console.error("logseam:%s", record ? ` while logging ${JSON.stringify(record.message)}:` : "", error);
  } catch {
    // There is nowhere left to say it.
  }
}

/** Says how often each printed failure came back, and forgets them. */
export function reportRepeats(): void {
  const counts = [...slot.repeats].filter(([, count]) => count > 0);
  slot.repeats.clear();
  for (const [text, count] of counts) report({}, `${count} more times: ${text}`);
  slot.repeats.clear();
}
