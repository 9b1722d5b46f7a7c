import { debugOnError, redact, SECRETS } from "@logseam/compose";
import { withCommonFields } from "@logseam/compose/internal";
import { consoleFactory, type Output } from "@logseam/console";
import type { LoggerFactory, LogRecord } from "@logseam/core";
import { isDebugged, ruleFor } from "@logseam/core/protocol";
import { allFlushed } from "@logseam/output";
import { isPrinted, markReported } from "@logseam/runtime";
import { LAYOUTS } from "./layouts.js";
import type { SetupOptions } from "./options.js";

export interface Backend {
  factory: LoggerFactory;
  /** Gives direct calls on the application's logger what other records get, and returns how to undo that. */
  intercept?(holding: LoggerFactory): () => void;
}

/** The built-in backend. Without an output it writes to the console. */
export function builtIn(format: SetupOptions["format"], output: (Output & { isTTY?: boolean }) | undefined): Backend {
  const layout = LAYOUTS[format ?? (output?.isTTY ? "pretty" : "json")]();
  return { factory: consoleFactory({ layout, output: output ?? console }) };
}

/** Puts around a backend what the options ask for. `intercept` does the same for direct calls on it, and returns how to undo that. */
export function compose(
  backend: Backend,
  options: SetupOptions,
): { factory: LoggerFactory; intercept(): (() => void)[] } {
  const { redact: patterns = options.backend === undefined && SECRETS } = options;
  const masked = patterns ? redact(backend.factory, patterns) : backend.factory;
  const holding = options.debugOnError ? debugOnError(masked) : masked;
  const constants = options.fields as LogRecord["fields"] | undefined;
  // Until someone names a level, a captured library's own decides. debugOnError holds its debug lines back.
  const showsPrinted = options.backend === undefined && !options.debugOnError;
  let hasLost = false;
  const checkLosses = (): void => {
    if (!hasLost) return;
    hasLost = false;
    throw markReported(new Error("the backend has refused a record"));
  };
  return {
    factory(name, level) {
      // DEBUG turns a logger on as it does one of `debug`'s, unless a rule names it.
      const sink = holding(name, isDebugged(name) && !ruleFor(name) ? "trace" : level);
      return {
        enabled:
          showsPrinted && !level ? (other) => sink.enabled(other) || isPrinted() : (other) => sink.enabled(other),
        write(record) {
          const fields = withCommonFields(record.fields, constants);
          try {
            return sink.write(fields === record.fields ? record : { ...record, fields });
          } catch (error) {
            hasLost = true;
            throw error;
          }
        },
        flush: () => allFlushed([() => sink.flush?.(), checkLosses]),
      };
    },
    intercept: () => (backend.intercept ? [backend.intercept(holding)] : []),
  };
}
