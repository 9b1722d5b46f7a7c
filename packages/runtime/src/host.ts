// Safe access to the runtime's `process`, timers and exit. A browser has no `process`, so all of its members are
// optional.
import { sharedState } from "./shared-state.js";

interface Timer {
  unref?(): void;
}

interface Process {
  pid?: number;
  _exiting?: boolean;
  stdout?: { write(text: string): unknown };
  stderr?: { write(text: string): unknown };
  env?: Record<string, string | undefined>;
  on?(event: "exit", listener: () => void): unknown;
  off?(event: "exit", listener: () => void): unknown;
  getBuiltinModule?(name: string): unknown;
}

interface Runtime {
  process?: Process;
  Deno?: { noColor: boolean; permissions: { querySync(permission: object): { state: string } } };
}

/**
 * The runtime's `process`, or an empty object if there is none. On Deno, an environment variable that the program has
 * no permission to read appears to be unset, so that the user is never prompted.
 */
export function host(): Process {
  const { process = {}, Deno } = globalThis as Runtime;
  if (!Deno) return process;
  const get = (_target: object, variable: string): string | undefined => {
    if (Deno.permissions.querySync({ name: "env", variable }).state === "granted") return process.env?.[variable];
    return variable === "NO_COLOR" && Deno.noColor ? "1" : undefined;
  };
  return new Proxy(process, {
    get: (_target, key) => (key === "env" ? new Proxy({}, { get }) : Reflect.get(process, key)),
  });
}

/** Returns the result of `read`, or undefined if it throws, as it does on Deno when a permission is missing. */
export function ifAllowed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

// The timer functions are saved at import, so that a test which fakes the timers does not stop a flush.
const { setTimeout: realSetTimeout, clearTimeout: realClearTimeout } = globalThis as unknown as {
  setTimeout(run: () => void, ms: number): Timer;
  clearTimeout(timer: Timer): void;
};

/** The longest delay that setTimeout accepts. With a longer one, the timer fires at once. */
const MAX_DELAY = 2 ** 31 - 1;

/**
 * Calls `run` after `ms` milliseconds, even under fake timers, and returns a function that cancels the call. The timer
 * keeps the process alive only if `holds` is true.
 */
export function later(run: () => void, ms: number, holds = false): () => void {
  const timer = realSetTimeout(run, Math.min(ms, MAX_DELAY));
  if (!holds) timer.unref?.();
  return () => realClearTimeout(timer);
}

/**
 * The functions given to `atExit`, the one listener that runs them, and whether a signal is about to end the process.
 */
const exit = /* @__PURE__ */ sharedState("exit", () => {
  const listeners = new Set<() => void>();
  const onExit = (): void => {
    for (const run of listeners) run();
  };
  return { listeners, onExit, isSignalled: false };
});

/** Calls `run` as the process exits. Returns a function that cancels the call. */
export function atExit(run: () => void): () => void {
  if (exit.listeners.size === 0) host().on?.("exit", exit.onExit);
  exit.listeners.add(run);
  return () => {
    if (exit.listeners.delete(run) && exit.listeners.size === 0) host().off?.("exit", exit.onExit);
  };
}

/** Runs `last`, and then the functions given to `atExit`, before a signal ends the process with no `exit` event. */
export function exitBySignal(last: () => void): void {
  exit.isSignalled = true;
  try {
    last();
    exit.onExit();
  } finally {
    exit.isSignalled = false;
  }
}

let cachedProcess: Process | undefined;

/** Whether the process is running its `exit` listeners, so that no timer or I/O callback will run any more. */
export function isExiting(): boolean {
  // The process is cached, since this runs for each captured line, and Node's `globalThis.process` is a getter.
  cachedProcess ??= host();
  return cachedProcess._exiting === true || exit.isSignalled;
}

const crash = /* @__PURE__ */ sharedState("crash", () => ({ isCrashing: false }));

/**
 * Runs the flush that follows a crash, with `isCrashing()` true. The process may exit straight afterwards, so a backend
 * that is able to flush synchronously must do so.
 */
export function whileCrashing<Result>(flush: () => Result): Result {
  crash.isCrashing = true;
  try {
    return flush();
  } finally {
    crash.isCrashing = false;
  }
}

/** Whether the caller is running inside `whileCrashing`. */
export const isCrashing = (): boolean => crash.isCrashing;

/**
 * Whether pm2 runs the program in cluster mode. Descriptors 1 and 2 then belong to pm2's daemon, and pm2 replaces the
 * `write` of `process.stdout` and `process.stderr`.
 */
export const isUnderPm2 = (): boolean => host().env?.exec_mode === "cluster_mode" || host().env?.pm2_env !== undefined;

/** Whether an error says that the reader has closed the pipe, as `head` does once it has enough lines. */
export const isClosedPipe = (error: unknown): boolean => (error as { code?: unknown } | undefined)?.code === "EPIPE";
