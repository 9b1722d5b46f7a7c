import { checkFactory, checkOptions, refuse } from "./checks.js";
import { followingContext } from "./context-rules.js";
import { retireSinks, startFlush } from "./flush.js";
import { counted } from "./losses.js";
import { replay } from "./replay.js";
import { reportRepeats } from "./report.js";
import { ruleFor } from "./rules.js";
import { type Binding, slot } from "./slot.js";
import type { LoggerFactory, LogRecord, Sink, Threshold } from "./types.js";

/** At this many sinks a binding empties its cache, so that memory stays flat however many names there are. */
const MAX_SINKS = 1024;

/**
 * Declares `onError` as a method, because TypeScript checks a method's parameters loosely. A handler whose parameter is
 * typed as Error, not unknown, is then accepted too.
 */
interface OnError {
  method(error: unknown, record?: LogRecord): void;
}

function bind(factory: LoggerFactory, onError: Binding["onError"]): Binding {
  const cached = (name: string, level: Threshold | undefined): Sink => {
    const key = `${level} ${name}`;
    let sink = binding.sinks.get(key);
    if (!sink) {
      if (binding.sinks.size >= MAX_SINKS) retireSinks(binding);
      sink = factory(name, level);
      if (typeof sink?.enabled !== "function" || typeof sink.write !== "function") {
        refuse("setLoggerFactory", sink, "a factory that returns a Sink: { enabled, write }");
      }
      sink = counted(sink);
      binding.sinks.set(key, sink);
    }
    return sink;
  };
  const binding: Binding = {
    onError,
    sinks: new Map(),
    leaving: new Set(),
    sink(name, level) {
      const sink = cached(name, level ?? ruleFor(name) ?? slot.rules?.get(""));
      // A logger's own level, from `withLevel`, replaces every rule.
      return slot.ruledScopes && !level ? followingContext(name, sink, (rule) => cached(name, rule)) : sink;
    },
  };
  return binding;
}

function setBindings(bindings: Binding[]): void {
  slot.bindings = bindings;

  slot.sink = bindings.at(-1)?.sink;
  slot.onError = bindings.at(-1)?.onError;
  slot.epoch++;
  reportRepeats();
}

/**
 * Sends every logger's records to this factory, starting with those that were held for it.
 * The function returned restores the previous factory at once, then flushes this one.
 */
export function setLoggerFactory(
  factory: LoggerFactory,
  options: {
    /**
     * Gets what a factory, sink or lazy function throws. By default each failure is printed once with `console.error`.
     */
    onError?: OnError["method"] | undefined;
  } = {},
): () => Promise<void> {
  checkFactory("setLoggerFactory", factory);
  checkOptions("setLoggerFactory", options, ["onError"]);
  const { onError } = options;
  if (onError !== undefined && typeof onError !== "function")
    refuse("setLoggerFactory", onError, "a function as onError");

  const binding = bind(factory, onError);
  setBindings([...(slot.bindings ?? []), binding]);
  replay(binding);

  return async () => {
    setBindings((slot.bindings ?? []).filter((other) => other !== binding));
    await startFlush([binding]);
  };
}

/**
 * The function that loggers now get their sinks from. Each `setLoggerFactory` call installs a new one, so comparing two
 * results shows whether the factory has changed.
 */
export const currentSinks = (): unknown => slot.sink;
