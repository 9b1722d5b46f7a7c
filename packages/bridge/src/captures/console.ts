import { getLogger, type Level, type Logger } from "@logseam/core";
import { checkLogger, isWriting } from "@logseam/core/protocol";
import { guarded, type Method } from "../guard.js";
import { logArguments } from "../reading/arguments.js";
import { captureOnce, replace, undoAll } from "./once.js";

// Not console.dir, through which OpenTelemetry's console exporter writes its records.
const METHODS = { trace: "trace", debug: "debug", log: "info", info: "info", warn: "warn", error: "error" } as const;

const WINSTON = /[\\/]winston-transport[\\/]|[\\/]winston[\\/]lib[\\/]/;
/** The places from which the console was called during a write: they are a backend's. */
const backendSites = new Set<string>();

/**
 * Whether this call of `method` is a backend printing a record. Under back-pressure it does so later, outside our
 * write, and only the stack tells that line from a new one.
 */
function isFromBackend(method: Method): boolean {
  const trace = { stack: "" };
  Error.captureStackTrace?.(trace, method);
  const stack = String(trace.stack);
  const site = stack.split("\n", 2)[1];
  if (site && isWriting() && backendSites.size < 100) backendSites.add(site);
  return isWriting() || backendSites.has(site ?? "") || WINSTON.test(stack);
}

/** Turns `console.log`, `info`, `debug`, `trace`, `warn` and `error` into records. Returns a function that undoes it. */
export function captureConsole(log: Logger = getLogger("console")): () => void {
  checkLogger("captureConsole", log);
  const target = (globalThis as unknown as { console: Record<string, Method> }).console;

  return captureOnce("console", log, (current) => {
    const capture = ([method, level]: [string, Level]): (() => void) => {
      const original = target[method];
      const captured: Method = guarded((...args) => {
        const logger = current();
        // A backend's own line goes to the real console, or it would come back without end.
        if (!logger || ((isWriting() || logger.enabled(level)) && isFromBackend(captured)))
          original?.apply(target, args);
        else logArguments(logger, level, args);
      });
      return replace(target, method, captured);
    };
    return undoAll(Object.entries(METHODS).map(capture));
  });
}
