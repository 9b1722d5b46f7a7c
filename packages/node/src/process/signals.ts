// Flushes before SIGTERM or SIGINT ends the process, and then lets the signal do what it would have done.
import { constants } from "node:os";
import { flushNow } from "@logseam/core/protocol";
import { exitBySignal, later, replace, undoAll, whileCrashing } from "@logseam/runtime";
import { lastFlush } from "./last-flush.js";

type Counter = { count?: number } | undefined;

/** How many listeners are the signal-exit package's. They only act once they are alone, so they are no handlers. */
function passiveListeners(): number {
  const version3 = (process as { __signal_exit_emitter__?: Counter }).__signal_exit_emitter__;
  const version4: Counter = Reflect.get(globalThis, Symbol.for("signal-exit emitter"));
  return (version3?.count ?? 0) + (version4?.count ?? 0);
}

function watchSignal(signal: NodeJS.Signals, timeout: () => number): () => void {
  let isWatching = true;
  let isFlushing = false;
  let hasRaised = false;
  // First in line, so that a program's `once` listener is still there to be counted.
  const listen = (): unknown => isWatching && process.prependListener(signal, onSignal);
  const raise = (): void => {
    // Also if the watch has ended during the flush: the signal has come, and must have its effect.
    if (hasRaised) return;
    hasRaised = true;
    isWatching = false;
    // What the flush could not deliver is written without the event loop, or counted.
    exitBySignal(() => whileCrashing(() => flushNow(0)));
    process.off(signal, onSignal).kill(process.pid, signal);
    // If signal-exit listens, the event loop has to live until that has heard it.
    later(() => {}, 100, true);
  };
  const flushAndRaise = (): unknown => lastFlush(timeout())?.then(raise) ?? raise();
  function onSignal(): void {
    if (process.listenerCount(signal) - passiveListeners() > 1) {
      // The program's handlers decide. Some count the listeners, so this one steps aside while they run.
      process.off(signal, onSignal).nextTick(listen);
      flushNow(timeout());
    } else if (isFlushing) raise();
    else {
      isFlushing = true;
      // After signal-exit's listeners, which would else find themselves alone, and hear the signal twice.
      process.nextTick(flushAndRaise);
    }
  }
  listen();

  // A program may end itself with the signal, as NestJS does. With no work left, Node would exit before a listener heard it.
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

/** Returns how to stop. */
export const watchSignals = (timeout: () => number): (() => void) =>
  undoAll([watchSignal("SIGTERM", timeout), watchSignal("SIGINT", timeout)].reverse());
