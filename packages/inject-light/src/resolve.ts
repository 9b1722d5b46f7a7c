import { createLogger, getLogger, type Level, type Logger, type LoggerFactory, noopLogger } from "@logseam/core";
import { markBackendLogger } from "@logseam/core/internal";
import { allows, asDirectCall, refuse } from "@logseam/core/protocol";
import { directSink, methodFor } from "./direct-sink.js";
import type { AnyLogger, UserLogger } from "./types.js";

/** A `toPino` bridge has a method under a symbol, which gives the Logger behind it. */
type Candidate = Partial<Logger> & UserLogger & { [key: symbol]: (() => Logger) | undefined };

/** Returns the logger, or throws if it has no method to log with. */
function checkedLogger(where: string, logger: AnyLogger): Candidate {
  const given = logger as Candidate;
  return methodFor(given, "info")
    ? given
    : refuse(where, logger, "a logger with debug, info, warn or error, or false for silence");
}

/**
 * Makes a Logger of whatever a library's user passed as its `logger` option. `name` is the library's.
 * The user's logger gets the call that its own manual shows, with the name under `logger`.
 * Without a logger, the result is `getLogger(name, options)`.
 */
export function resolveLogger(logger: AnyLogger, name: string, options?: { fallback?: Level | undefined }): Logger {
  if (typeof name !== "string") refuse("resolveLogger", name, "the library's name");
  if (logger === undefined) return getLogger(name, options);
  if (logger === false || logger === null) return noopLogger;

  const given = checkedLogger("resolveLogger", logger);
  if (given.named && given.enabled) return logger as Logger;
  const sink = directSink(given);
  return (
    given[Symbol.for("logseam.unwrap")]?.().named(name) ??
    createLogger(() => ({ ...sink, write: asDirectCall(sink.write) }), name)
  );
}

/**
 * A factory for any logger that `resolveLogger` accepts, which makes that logger the application's backend. A level
 * rule can filter out more records, but cannot enable a level that the logger itself has turned off.
 */
export function factoryFor(logger: AnyLogger): LoggerFactory {
  if (logger === false || logger === null) return () => ({ enabled: () => false, write() {} });
  const given = checkedLogger("factoryFor", logger ?? refuse("factoryFor", logger, "a logger, such as console"));
  // A Logseam logger cannot be the backend, because its records would come straight back to it.
  if (given.named || given[Symbol.for("logseam.unwrap")])
    refuse("factoryFor", logger, "a logger that is not Logseam's own");
  markBackendLogger(given);
  const { enabled, write } = directSink(given);
  return (_name, threshold = "trace") => ({ enabled: (level) => allows(threshold, level) && enabled(level), write });
}
