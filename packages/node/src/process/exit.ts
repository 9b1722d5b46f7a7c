import { isMainThread } from "node:worker_threads";
import { checkOptions, FLUSH_TIMEOUT, flushNow, refuse } from "@logseam/core/protocol";
import { later, replace, undoAll } from "@logseam/runtime";
import { pipelineState } from "@logseam/runtime/internal";
import { watchCrashes } from "./crashes.js";
import { watchSignals } from "./signals.js";
import { flushAtWorkerExit } from "./worker-exit.js";

/**
 * The global key under which all copies of this package share one set of listeners. It is set while they are installed.
 */
const INSTALLED = Symbol.for("logseam.flushOnExit");

/** The shared listeners. The optional members may be missing when another version of this package installed them. */
interface ExitListeners {
  count: number;
  uninstall(): void;
  /**
   * Adds `change` to the number of users of the signal listeners, which are installed while that number is above zero.
   */
  countSignals?(change: number): void;
  /** The options of each call that gave a timeout. The latest applies. */
  timeouts?: Set<{ timeout: number }>;
}

/** Options for `flushOnExit`. */
export interface ExitOptions {
  /** How long a flush may take. 5000 ms by default. */
  timeout?: number | undefined;
  /** False leaves SIGTERM and SIGINT alone, for a backend that writes at once and so has nothing to flush. */
  signals?: boolean | undefined;
}

/**
 * Flushes before the process ends by SIGTERM, SIGINT, an uncaught error, an unhandled rejection or running out of
 * work, and logs a crash as one fatal record. The process ends as it would have, and the program's own handlers decide.
 * Returns a function that undoes it.
 */
export function flushOnExit(options: ExitOptions = {}): () => void {
  checkOptions("flushOnExit", options, ["timeout", "signals"]);
  const { timeout = FLUSH_TIMEOUT, signals = true } = options;
  if (typeof timeout !== "number" || !(timeout >= 0)) refuse("flushOnExit", timeout, "a timeout in milliseconds");
  if (typeof signals !== "boolean") refuse("flushOnExit", signals, "true or false as signals");

  const globals = globalThis as { [INSTALLED]?: ExitListeners };
  globals[INSTALLED] ??= install();
  const installed = globals[INSTALLED];
  installed.count++;
  const given = { timeout };
  if (options.timeout !== undefined) installed.timeouts?.add(given);
  if (signals) installed.countSignals?.(1);
  let isUndone = false;
  return () => {
    if (isUndone) return;
    isUndone = true;
    installed.timeouts?.delete(given);
    if (signals) installed.countSignals?.(-1);
    if (--installed.count > 0) return;
    delete globals[INSTALLED];
    installed.uninstall();
  };
}

function install(): ExitListeners {
  const timeouts = new Set<{ timeout: number }>();
  const timeout = (): number => [...timeouts].at(-1)?.timeout ?? FLUSH_TIMEOUT;

  // A flush gives the event loop more work, so Node emits "beforeExit" again. The second event needs no flush.
  let hasFlushed = false;
  const flushAtEnd = (): void => {
    if (!hasFlushed) flushNow(timeout())?.then((isFlushed) => isFlushed && flushNow(timeout()));
    hasFlushed = true;
  };
  // Flush after the program's own "beforeExit" listeners, which may log. A timer would revive the event loop, and Node
  // would call those listeners a second time, so nextTick is used.
  const onBeforeExit = (): void => process.nextTick(flushAtEnd);
  process.on("beforeExit", onBeforeExit);
  const stopWatching = undoAll([watchCrashes(timeout), ...(isMainThread ? [] : [flushAtWorkerExit()])]);

  let signalUsers = 0;
  let stopSignals: (() => void) | undefined;
  const countSignals = (change: number): void => {
    signalUsers += change;
    if (signalUsers > 0) stopSignals ??= watchSignals(timeout);
    else stopSignals = void stopSignals?.();
  };
  const stopGuarding = replace(pipelineState, "guardSignals", () => {
    countSignals(1);
    // Keep listening a little longer: a signal that has already arrived is delivered in the event loop's next turn, and
    // would be lost if the listener were gone by then.
    return () => later(() => setImmediate(countSignals, -1).unref(), 1);
  });

  return {
    count: 0,
    timeouts,
    countSignals,
    uninstall() {
      stopGuarding();
      stopWatching();
      process.off("beforeExit", onBeforeExit);
    },
  };
}
