import { checkOptions, refuse } from "./checks.js";
import { withDeadline } from "./deadline.js";
import { countLoss, takeLosses } from "./losses.js";
import { report, reportRepeats } from "./report.js";
import { type Binding, slot } from "./slot.js";

/** How long a flush may take by default, in milliseconds. */
export const FLUSH_TIMEOUT = 5000;

/** Starts every sink's flush. Returns a promise of success for each flush that has thrown or is still under way. */
function flushSinks(binding: Binding): Promise<boolean>[] {
  const fail = (error: unknown): boolean => {
    countLoss(slot);
    // An output sets `reported` on an error that it has reported itself, so that it is not printed twice.
    if (!(error as { reported?: boolean } | undefined)?.reported) report(binding, error);
    return false;
  };
  const results: Promise<boolean>[] = [];

  const outer = slot.flushed;
  slot.flushed = new Set();
  for (const sink of [...binding.sinks.values()]) {
    try {
      const pending = sink.flush?.();
      if (pending) results.push(Promise.resolve(pending).then(() => true, fail));
    } catch (error) {
      results.push(Promise.resolve(fail(error)));
    }
  }
  slot.flushed = outer;
  return results;
}

/** Empties a binding's cache of sinks. Each sink is flushed first, since no later `flush()` could reach it. */
export function retireSinks(binding: Binding): void {
  for (const result of flushSinks(binding)) {
    binding.leaving.add(result);
    result.then(() => binding.leaving.delete(result));
  }
  binding.sinks.clear();
  slot.epoch++;
}

/**
 * Flushes the sinks of these bindings. Returns undefined if the flush has already succeeded, and otherwise a promise of
 * whether it succeeds. `isAwaited` is false for a flush that Logseam starts by itself, as at exit.
 */
export function startFlush(
  bindings: Binding[] = slot.bindings ?? [],
  timeout: number = FLUSH_TIMEOUT,
  isAwaited = true,
): Promise<boolean> | undefined {
  const results = bindings.flatMap((binding) => {
    const pending = [...binding.leaving, ...flushSinks(binding)];
    // A factory that has been replaced gets no new records, so this flush is its last.
    if (binding.sink !== slot.sink) binding.sinks.clear();
    return pending;
  });
  reportRepeats();
  // Only a flush that the program asked for takes the count of losses. Any other leaves the count in place, so that the
  // program's next `flush()` still resolves false.
  const hasNoLosses = (): boolean => !isAwaited || takeLosses(slot) === 0;
  const pending = [...results, ...(slot.writes ?? [])];
  if (pending.length === 0) return hasNoLosses() ? undefined : Promise.resolve(false);
  const done = Promise.all(pending).then((all) => hasNoLosses() && all.every(Boolean));
  return withDeadline(done, timeout, isAwaited);
}

/**
 * Waits until every earlier record has reached the operating system, and leaves the backend open. Resolves false if a
 * record was lost since the last flush, or if this flush failed or took longer than `timeout` (5000 ms by default).
 */
export function flush(options: { timeout?: number | undefined } = {}): Promise<boolean> {
  checkOptions("flush", options, ["timeout"]);
  const { timeout = FLUSH_TIMEOUT } = options;
  if (typeof timeout !== "number" || !(timeout >= 0)) refuse("flush", timeout, "a timeout in milliseconds");
  return startFlush(slot.bindings, timeout) ?? Promise.resolve(true);
}
