// The ledger of losses. Whatever drops a record counts it here, and every flush reads from here.

import { slot } from "./slot.js";
import type { Sink } from "./types.js";

/** Counts records that were lost on their way to `owner`: the slot, an adapter, an output or a stream. */
export function countLoss(owner: object, count = 1): void {
  slot.losses ??= new WeakMap();
  slot.losses.set(owner, (slot.losses.get(owner) ?? 0) + count);
}

/** How many records an owner has lost since this was last asked. */
export function takeLosses(owner: object): number {
  const count = slot.losses?.get(owner) ?? 0;
  slot.losses?.delete(owner);
  return count;
}

/** Fails an owner's flush if it has lost a record. Whoever counted the loss has reported it, so this error is not printed. */
export function checkLosses(owner: object): undefined {
  const count = takeLosses(owner);
  if (count > 0) throw Object.assign(new Error(`dropped ${count} records`), { reported: true });
}

/** A sink that enters its failures in the ledger, and has a flush wait for its asynchronous writes. */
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

/** Whether the flush that is starting has yet to ask this destination. Many sinks, behind any wrappers, may share one. */
export function isFirstFlushOf(destination: unknown): boolean {
  const isFirst = !slot.flushed?.has(destination);
  slot.flushed?.add(destination);
  return isFirst;
}
