import { getLogger, type Logger } from "@logseam/core";
import { checkLogger, framesBelow } from "@logseam/core/protocol";
import { captureOnce, host } from "@logseam/runtime";
import { tapOpenStreams } from "./open-streams.js";
import { printing } from "./terminal.js";

type Warning = Error & { code?: string; namespace?: string };

/**
 * Whether a "warning" listener is Node's own, which prints warnings. To find out, the listener is called with a fake
 * warning, which notes the file that reads its properties.
 */
function isNodesPrinter(listener: (warning: Error) => void): boolean {
  let reader: unknown;
  function get(): never {
    reader = framesBelow(get, 1)[0]?.getFileName();
    throw new Error("not a real warning");
  }
  try {
    listener(new Proxy(new Error(), { get }));
  } catch {
    // `get` has noted the reader, and thrown to keep the listener from printing.
  }
  return reader === "node:internal/process/warning";
}

/**
 * Whether the user has silenced a namespace's deprecations. Once there is a "deprecation" listener, `depd` leaves this
 * check to the listener.
 */
function isIgnored(namespace: string | undefined): boolean {
  const ignored = host().env?.NO_DEPRECATION?.toLowerCase().split(/[ ,]+/) ?? [];
  return process.noDeprecation || ignored.includes("*") || ignored.includes(String(namespace).toLowerCase());
}

/**
 * Turns Node's process warnings, and the deprecations of Express and other users of `depd`, into warn records,
 * in place of their lines on stderr. Returns a function that undoes it.
 */
export function captureWarnings(log: Logger = getLogger("process")): () => void {
  checkLogger("captureWarnings", log);
  return captureOnce("warnings", log, (current) => {
    // Node delivers a warning on the next tick. A warning that the backend raises while it writes a warning's record
    // arrives between the two ticks below. Logging that one could start a loop, so Node prints it as usual.
    let isEcho = false;
    const setEcho = (value: boolean): void => {
      isEcho = value;
    };
    const record = (warning: Warning): boolean => {
      if (isEcho) return false;
      process.nextTick(setEcho, true);
      current()?.warn(warning.message, { err: warning });
      process.nextTick(setEcho, false);
      return true;
    };

    // Node's listener always has this name, since bundlers cannot rename it. The name is checked first because
    // `isNodesPrinter` calls the listener, which should not happen to the program's own listeners.
    const named = process.listeners("warning").find(({ name }) => name === "onWarning");
    const print = named && isNodesPrinter(named) ? named : undefined;
    // Node's listener still runs, so that flags such as --disable-warning and --redirect-warnings decide what is
    // printed.
    const onWarning = (warning: Warning): void =>
      printing(
        () => record(warning),
        () => print?.(warning),
      );
    // depd prints nothing when there is a listener. So if the program has its own, there is no line for a record to
    // replace.
    const onDeprecation = (warning: Warning): void => {
      if (process.listenerCount("deprecation") === 1 && !isIgnored(warning?.namespace)) record(warning);
    };

    const untap = tapOpenStreams();
    if (print) process.off("warning", print).prependListener("warning", onWarning);
    process.on("deprecation", onDeprecation);
    return () => {
      process.off("deprecation", onDeprecation);
      if (print && process.listeners("warning").includes(onWarning))
        process.off("warning", onWarning).prependListener("warning", print);
      untap();
    };
  });
}
