import { flushNow, reportProblem } from "@logseam/core/protocol";
import { later } from "@logseam/runtime";

/**
 * Flushes the backend of a process that is about to end. Returns undefined if the flush finished synchronously.
 * Otherwise keeps the process alive until the returned promise settles, and flushes a second time for what was logged
 * during the first flush.
 */
export function lastFlush(timeout: number): Promise<void> | undefined {
  let isLate = false;
  // This timer is set before the flush's own timeout, so that `isLate` is already true when the flush gives up.
  const cancel = later(() => (isLate = true), timeout);
  const pending = flushNow(timeout);
  if (!pending) return void cancel();
  const release = later(() => {}, 2 * timeout, true);
  return pending
    .then((isFlushed) => isFlushed && (flushNow(timeout) ?? true))
    .then((isFlushed) => {
      release();
      if (isLate && !isFlushed) reportProblem(`the last flush took over ${timeout} ms, so records may be lost`);
    });
}
