declare function setTimeout(run: () => void, ms: number): { unref?(): void };
declare function clearTimeout(timer: unknown): void;
declare const process: Partial<Record<"on" | "off", (event: string, listener: () => void) => void>> | undefined;

const MAX_DELAY = 2 ** 31 - 1;
const waiting = new Set<() => void>();

// With nothing left to run, Node would exit in the middle of `await flush()`. What still waits can never finish.
function giveUp(): void {
  for (const expire of waiting) setTimeout(expire, 50);
}

/** Resolves as `work` does, or false after `timeout` ms. It never holds the process open. */
export function withDeadline(work: Promise<boolean>, timeout: number): Promise<boolean> {
  const host = typeof process === "undefined" ? undefined : process;
  return new Promise((resolve) => {
    const settle = (result: boolean): void => {
      clearTimeout(timer);
      if (waiting.delete(expire) && waiting.size === 0) host?.off?.("beforeExit", giveUp);
      resolve(result);
    };
    const expire = (): void => settle(false);
    const timer = setTimeout(expire, Math.min(timeout, MAX_DELAY));
    timer.unref?.();
    if (waiting.add(expire).size === 1) host?.on?.("beforeExit", giveUp);
    work.then(settle);
  });
}
