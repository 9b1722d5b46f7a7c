import { constants } from "node:os";
import { inspect } from "node:util";
import { flush, getLogger } from "@logseam/core";
import { checkOptions, refuse, succeeds } from "@logseam/core/protocol";

const SIGNALS = ["SIGTERM", "SIGINT"] as const;
/** Set while the handlers are installed, by whichever copy of this package. */
const INSTALLED = Symbol.for("logseam.flushOnExit");

interface Globals {
  [key: symbol]: { count?: number } | undefined;
  [INSTALLED]?: { count: number; uninstall(): void };
}

/**
 * Flushes before the process ends by SIGTERM, SIGINT, an uncaught error, an unhandled rejection or running out of
 * work, and keeps Node's exit status. Where the app has a handler of its own, ending the process is left to that.
 * Returns a function that undoes it.
 */
export function flushOnExit(options: { timeout?: number } = {}): () => void {
  checkOptions("flushOnExit", options, ["timeout"]);
  const { timeout = 5000 } = options;
  if (typeof timeout !== "number" || !(timeout >= 0)) refuse("flushOnExit", timeout, "a timeout in milliseconds");

  const globals = globalThis as Globals;
  // Twice, for what was logged during the first.
  const flushAll = async (): Promise<boolean> => (await flush({ timeout })) && flush({ timeout });
  globals[INSTALLED] ??= { count: 0, uninstall: install(flushAll) };
  const installed = globals[INSTALLED];
  installed.count++;
  let isUndone = false;
  return () => {
    if (isUndone) return;
    isUndone = true;
    if (--installed.count > 0) return;
    delete globals[INSTALLED];
    installed.uninstall();
  };
}

/** The signal-exit package listens too, but only acts once it is alone. Waiting for it would make the process immortal. */
function passiveListeners(): number {
  const version3 = (process as { __signal_exit_emitter__?: { count?: number } }).__signal_exit_emitter__;
  return ((globalThis as Globals)[Symbol.for("signal-exit emitter")]?.count ?? 0) + (version3?.count ?? 0);
}

function install(flushAll: () => Promise<boolean>): () => void {
  const onSignal = async (signal: NodeJS.Signals): Promise<void> => {
    const isAlone = process.listenerCount(signal) - passiveListeners() <= 1;
    // Without a listener, a second Ctrl-C ends the process at once.
    if (isAlone) process.off(signal, onSignal);
    await flushAll();
    if (!isAlone) return;
    // Through exit, because pino's transports finish there; then by the signal, which the parent expects to see.
    process.once("exit", () => process.removeAllListeners(signal).kill(process.pid, signal));
    process.exit(128 + constants.signals[signal]);
  };

  // Node raises an unhandled rejection as an uncaught exception, unless the app has chosen otherwise.
  const onUncaught = async (error: unknown, origin: string): Promise<void> => {
    const isAlone = process.listenerCount("uncaughtException") === 1;
    const log = getLogger("process");
    const message = origin === "unhandledRejection" ? "unhandled rejection" : "uncaught exception";
    const isLogged = log.enabled("fatal") && succeeds(() => log.fatal(message, { err: error }));
    let isFlushed = false;
    // In a listener, because the app runs on during the flush, and may itself exit.
    const finish = (): void => {
      process.exitCode = 1;
      if (!isLogged || !isFlushed) process.stderr.write(`${inspect(error)}\n`);
    };
    if (isAlone) process.once("exit", finish);
    isFlushed = await flushAll();
    if (isAlone) process.exit(1);
  };

  // A flush gives the event loop more work, so Node says beforeExit again. That second time needs none.
  let hasFlushed = false;
  const onBeforeExit = (): void => {
    // After the app's own listeners, which may log.
    if (!hasFlushed) setImmediate(flushAll);
    hasFlushed = true;
  };

  // First in line, so that an app's `once` listener is still there to be counted.
  for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  process.prependListener("uncaughtException", onUncaught).on("beforeExit", onBeforeExit);
  return () => {
    for (const signal of SIGNALS) process.off(signal, onSignal);
    process.off("uncaughtException", onUncaught).off("beforeExit", onBeforeExit);
  };
}
