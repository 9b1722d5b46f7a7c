// Counts lost records. Any code that drops a record counts it here, and a flush reads the counts to decide whether it
// has succeeded.

import { slot } from "./slot.js";
import type { Sink } from "./types.js";

/** Counts records that were lost on their way to `owner`: the slot, an adapter, an output or a stream. */
export function countLoss(owner: object, count = 1): void {
  slot.losses ??= new WeakMap();
  slot.losses.set(owner, (slot.losses.get(owner) ?? 0) + count);
}

/** Returns how many records `owner` has lost, and resets that count to zero. */
export function takeLosses(owner: object): number {
  const count = slot.losses?.get(owner) ?? 0;
  slot.losses?.delete(owner);
  return count;
}

/**
 * Throws, to fail a flush, if `owner` has lost records since the last check. The error is marked `reported` and so is
 * not printed: the code that counted the loss has already reported it.
 */
export function checkLosses(owner: object): undefined {
  const count = takeLosses(owner);
  if (count > 0) throw Object.assign(new Error(`dropped ${count} records`), { reported: true });
}

/** Wraps a sink so that each of its failures counts as a lost record, and `flush()` waits for its async writes. */
export function counted(sink: Sink): Sink {
  const fail = (error: unknown): never => {
    countLoss(slot);
    throw error;
  };
  return {
    enabled(level) {
      try {
        return sink.enabled(level);
      } catch (error) {
        return fail(error);
      }
    },
    write(record) {
      try {
        const result = sink.write(record) as Promise<void> | undefined;
        if (typeof result?.then === "function") awaitInFlush(result);
        return result;
      } catch (error) {
        return fail(error);
      }
    },
    flush() {
      // A backend may give all its sinks one function, and set `shared` on it to say that one call flushes them all.
      const isShared = (sink.flush as { shared?: boolean } | undefined)?.shared;
      return isShared && !isFirstFlushOf(sink.flush) ? undefined : sink.flush?.();
    },
  };
}

function awaitInFlush(result: Promise<void>): void {
  const write: Promise<unknown> = Promise.resolve(result)
    .catch(() => countLoss(slot))
    .then(() => slot.writes?.delete(write));
  slot.writes ??= new Set();
  slot.writes.add(write);
}

/**
 * Returns true only the first time that it is called for `destination` during one flush. Many sinks may share a
 * destination, which should be flushed only once.
 */
export function isFirstFlushOf(destination: unknown): boolean {
  const isFirst = !slot.flushed?.has(destination);
  slot.flushed?.add(destination);
  return isFirst;
}
