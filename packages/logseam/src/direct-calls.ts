// What the application's own calls on its pino, winston or bunyan get: the same fields, masks and holding as other records.
import { AsyncLocalStorage } from "node:async_hooks";
import { interceptBunyan } from "@logseam/bunyan/sinks";
import { redact } from "@logseam/compose";
import { withCommonFields } from "@logseam/compose/internal";
import type { LoggerFactory, LogRecord } from "@logseam/core";
import { contextStore } from "@logseam/core/protocol";
import { interceptPino } from "@logseam/pino/sinks";
import { HOLDER, type Holder, type Mask } from "@logseam/runtime";
import { interceptWinston } from "@logseam/winston/sinks";
import type { SetupOptions } from "./options.js";

const INTERCEPTORS = { pino: interceptPino, winston: interceptWinston, bunyan: interceptBunyan };

/** `redact` as a function from a message and fields to their masked form. */
function maskOf(patterns: readonly (string | RegExp)[]): Mask {
  let masked: LogRecord | undefined;
  const keep = (record: LogRecord): void => {
    masked = record;
  };
  const sink = redact(() => ({ enabled: () => true, write: keep }), patterns)("");
  return ({ message, fields }) => {
    sink.write({ time: 0, level: "info", logger: "", message, fields });
    const result = masked as LogRecord;
    masked = undefined;
    return result;
  };
}

/** Patches the backend, and returns how to undo that. If `factory` is from `debugOnError`, direct calls wait in its queues. */
export function interceptDirectCalls(
  library: "pino" | "winston" | "bunyan",
  options: SetupOptions,
  factory: LoggerFactory,
): () => void {
  const constants = options.fields as LogRecord["fields"] | undefined;
  const context = contextStore(() => new AsyncLocalStorage());
  return INTERCEPTORS[library](options.backend as never, {
    fields: () => withCommonFields(context.getStore(), constants),
    mask: options.redact ? maskOf(options.redact) : undefined,
    holder: (factory as { [HOLDER]?: Holder })[HOLDER],
  });
}
