// Flushes before SIGTERM or SIGINT ends the process, and then lets the signal do what it would have done.
import { constants } from "node:os";
import { flushNow } from "@logseam/core/protocol";
import { exitBySignal, later, replace, undoAll, whileCrashing } from "@logseam/runtime";
import { lastFlush } from "./last-flush.js";

type Counter = { count?: number } | undefined;

/**
 * How many listeners belong to the signal-exit package. They act only when no other listener is left, so they do not
 * count as the program's handlers.
 */
function signalExitListenerCount(): number {
  const version3 = (process as { __signal_exit_emitter__?: Counter }).__signal_exit_emitter__;
  const version4: Counter = Reflect.get(globalThis, Symbol.for("signal-exit emitter"));
  return (version3?.count ?? 0) + (version4?.count ?? 0);
}

function watchSignal(signal: NodeJS.Signals, timeout: () => number): () => void {
  let isWatching = true;
  let isFlushing = false;
  let hasRaised = false;
  // The listener is prepended, so that a program's `once` listener has not yet been removed when the listeners are
  // counted.
  const listen = (): unknown => isWatching && process.prependListener(signal, onSignal);
  const raise = (): void => {
    // `isWatching` is not checked: even if the watch was undone during the flush, the signal must still have its
    // effect.
    if (hasRaised) return;
    hasRaised = true;
    isWatching = false;
    // Records that the flush could not deliver are now written synchronously, or else counted as lost.
    exitBySignal(() => whileCrashing(() => flushNow(0)));
    process.off(signal, onSignal).kill(process.pid, signal);
    // If signal-exit is listening, the event loop has to stay alive until its listener gets the raised signal.
    later(() => {}, 100, true);
  };
  const flushAndRaise = (): unknown => lastFlush(timeout())?.then(raise) ?? raise();
  function onSignal(): void {
    if (process.listenerCount(signal) - signalExitListenerCount() > 1) {
      // The program has its own handlers, which decide whether to exit. Some handlers count the listeners, so this
      // listener is removed while they run.
      process.off(signal, onSignal).nextTick(listen);
      flushNow(timeout());
    } else if (isFlushing) raise();
    else {
      isFlushing = true;
      // Wait until signal-exit's listeners have run. Otherwise they would find no other listener, and handle the signal
      // twice.
      process.nextTick(flushAndRaise);
    }
  }
  listen();

  // A program may end itself by sending itself the signal, as NestJS does. With no work left, Node would exit before
  // any listener got the signal, so `process.kill` is wrapped to flush first.
  const { kill } = process;
  const restore = replace(process, "kill", function (this: unknown, ...args: Parameters<typeof kill>) {
    const [pid, given = "SIGTERM"] = args;
    const isOwnEnd = Number(pid) === process.pid && (given === signal || given === constants.signals[signal]);
    const isAlone = process.listenerCount(signal) === 1 && process.listeners(signal)[0] === onSignal;
    if (!isOwnEnd || !isAlone) return kill.apply(this, args);
    isFlushing = true;
    flushAndRaise();
    return true;
  });
  return () => {
    isWatching = false;
    restore();
    process.off(signal, onSignal);
  };
}

/** Flushes before SIGTERM or SIGINT ends the process. Returns a function that removes the listeners. */
export const watchSignals = (timeout: () => number): (() => void) =>
  undoAll([watchSignal("SIGTERM", timeout), watchSignal("SIGINT", timeout)].reverse());
