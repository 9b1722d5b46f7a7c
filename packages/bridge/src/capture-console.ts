import { getLogger, type Level, type Logger } from "@logseam/core";
import { checkLogger, isWriting } from "@logseam/core/protocol";
import { logArguments } from "./arguments.js";
import { captureOnce, replace, undoAll } from "./capture.js";
import { guarded, type Method } from "./guard.js";

// Not console.dir, through which OpenTelemetry's console exporter writes its records.
const METHODS = { trace: "trace", debug: "debug", log: "info", info: "info", warn: "warn", error: "error" } as const;

/**
 * Under back-pressure winston writes a record later, outside our call, and its transport may use the console.
 * Only the stack tells that line from a new one.
 */
function isFromWinston(args: unknown[]): boolean {
  return args.length === 1 && /[\\/]winston-transport[\\/]|[\\/]winston[\\/]lib[\\/]/.test(String(new Error().stack));
}

/** Turns `console.log`, `info`, `debug`, `trace`, `warn` and `error` into records. Returns a function that undoes it. */
export function captureConsole(log: Logger = getLogger("console")): () => void {
  checkLogger("captureConsole", log);
  const target = (globalThis as unknown as { console: Record<string, Method> }).console;

  return captureOnce("console", log, (current) => {
    const capture = ([method, level]: [string, Level]): (() => void) => {
      const original = target[method];
      const captured = guarded((...args) => {
        const logger = current();
        // A backend's own line goes to the real console, or it would come back without end.
        if (!logger || isWriting() || isFromWinston(args)) original?.apply(target, args);
        else logArguments(logger, level, args);
      });
      return replace(target, method, captured);
    };
    return undoAll(Object.entries(METHODS).map(capture));
  });
}
