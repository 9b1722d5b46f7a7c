import { slot } from "./slot.js";

interface Host {
  setTimeout(run: () => void, ms: number): { unref?(): void };
  clearTimeout(timer: unknown): void;
  process?: Partial<Record<"on" | "off", (event: string, listener: () => void) => void>>;
}

// The timer functions are saved at import, so that a test which fakes the timers does not stop a flush.
const host = /* @__PURE__ */ (({ setTimeout, clearTimeout, process }) => ({ setTimeout, clearTimeout, process }))(
  globalThis as unknown as Host,
);
const MAX_DELAY = 2 ** 31 - 1;

/**
 * Runs on `beforeExit`, when the event loop is empty and so no pending flush can finish any more. Resolving those
 * flushes as false keeps Node from exiting in the middle of `await flush()`.
 */
function expireFlushes(): void {
  const { setTimeout } = host;
  for (const expire of slot.flushes ?? []) setTimeout(expire, 50);
}

/** Resolves as `work` does, or false after `timeout` ms. The deadline's timer never keeps the process alive. */
export function withDeadline(work: Promise<boolean>, timeout: number, isAwaited: boolean): Promise<boolean> {
  const { setTimeout, clearTimeout, process } = host;
  slot.flushes ??= new Set();
  const { flushes } = slot;
  return new Promise((resolve) => {
    const settle = (result: boolean): void => {
      clearTimeout(timer);
      if (flushes.delete(expire) && flushes.size === 0) process?.off?.("beforeExit", expireFlushes);
      resolve(result);
    };
    const expire = (): void => settle(false);
    const timer = setTimeout(expire, Math.min(timeout, MAX_DELAY));
    timer.unref?.();
    if (isAwaited && flushes.add(expire).size === 1) process?.on?.("beforeExit", expireFlushes);
    work.then(settle);
  });
}

/** Whether the program is waiting in `flush()`. A socket then keeps reconnecting, and may keep the process alive. */
export const isFlushAwaited = (): boolean => !!slot.flushes?.size;
