// Watches for a crash without handling it. Node still runs the program's handlers, prints the error, writes its report
// and chooses the status.

import { inspect } from "node:util";
import { isMainThread } from "node:worker_threads";
import { getLogger } from "@logseam/core";
import { flushNow, whileWriting } from "@logseam/core/protocol";
import { isExiting, whileCrashing } from "@logseam/runtime";
import { maskThrown } from "./crash-report.js";
import { lastFlush } from "./last-flush.js";

const hasHandler = (): boolean => process.listenerCount("uncaughtException") > 0;

/**
 * Whether a domain or the REPL may catch the error. From Node 25, the REPL catches errors with a callback that cannot
 * be detected, so the check is whether the REPL module is loaded.
 */
const mayBeCaught = (): boolean =>
  process.hasUncaughtExceptionCaptureCallback() ||
  ("addUncaughtExceptionCaptureCallback" in process &&
    (process as { moduleLoadList?: string[] }).moduleLoadList?.includes("NativeModule repl") === true);

/** Logs one fatal record for an uncaught error, and flushes. Returns how to stop. */
export function watchCrashes(timeout: () => number): () => void {
  let isPostponed = false;

  /** For a backend that needs the event loop: holds the crash back until `flushed`, and then throws the error again. */
  const postpone = (error: unknown, flushed: Promise<void>): void => {
    isPostponed = true;
    const ignore = (): void => {};
    // The program keeps running during the flush. If it exits in that time, the crash must still be printed and set the
    // status.
    const onExit = (): void => {
      process.exitCode = 1;
      maskThrown(error);
      if (isMainThread) whileWriting(() => process.stderr.write(`${inspect(error)}\n`));
    };
    process.on("uncaughtException", ignore).on("exit", onExit);
    flushed.then(() =>
      process.nextTick(() => {
        process.off("uncaughtException", ignore).off("exit", onExit);
        // The program's monitors have already seen this error, and must not see it again when it is rethrown.
        process.removeAllListeners("uncaughtExceptionMonitor").on("exit", () => maskThrown(error));
        throw error; // Logseam held this error back while the log was flushed.
      }),
    );
  };

  // Node raises an unhandled rejection as an uncaught exception, unless the program has chosen otherwise.
  const onUncaught = (error: unknown, origin: string): void => {
    // An error during the postponement most likely comes from the output, failing to write the first error's record.
    if (isPostponed) return;
    const log = (): void => {
      const message = origin === "unhandledRejection" ? "unhandled rejection" : "uncaught exception";
      // Node passes a worker's uncaught error to the parent thread, so logging it is left to the parent.
      if (isMainThread) getLogger("process").fatal(message, { err: error });
    };
    const mask = (): void => maskThrown(error);
    if (mayBeCaught() && !isExiting() && (process.hasUncaughtExceptionCaptureCallback() || !hasHandler())) {
      // If nothing catches the error, Node emits "exit" before the next tick. Otherwise these listeners are removed
      // unused.
      process.prependOnceListener("exit", log).on("exit", mask);
      process.nextTick(() => process.off("exit", log).off("exit", mask));
      return;
    }
    log();
    if (isExiting() && !hasHandler()) mask();
    if (hasHandler() || isExiting()) return void flushNow(timeout());
    const flushed = whileCrashing(() => lastFlush(timeout()));
    if (flushed) postpone(error, flushed);
    else process.on("exit", mask);
  };
  process.on("uncaughtExceptionMonitor", onUncaught);
  return () => process.off("uncaughtExceptionMonitor", onUncaught);
}
