// The way from an entry to the backend.

import { getLogger, type Level, type Logger } from "@logseam/core";
import { contextStore, rank, withLevel } from "@logseam/core/protocol";
import { pipelineState, type Way } from "@logseam/runtime/internal";
import { addField, hasFields } from "./reading/call-values.js";
import type { Entry } from "./reading/entry.js";

const MAX_LOGGERS = 1000;
const loggers = /* @__PURE__ */ new Map<string, Logger>();

/** The logger for a whole name, whose records come by this way. */
export function loggerFor(name: string, way: Way): Logger {
  let logger = loggers.get(name);
  if (!logger) {
    if (loggers.size >= MAX_LOGGERS) loggers.clear();
    logger = getLogger(name);
    loggers.set(name, logger);
  }
  return pipelineState.observer?.through(logger, way) ?? logger;
}

/** A package's name, and then the one that its logger gave itself, unless that only repeats it. */
export function joinNames(owner: string | undefined, own: unknown): string {
  if (typeof own !== "string" || own === "") return owner ?? "app";
  if (!owner || (own.startsWith(owner) && ".:/".includes(own.charAt(owner.length)))) return own;
  return owner.endsWith(`/${own}`) ? owner : `${owner}.${own}`;
}

/** Whether an entry says nothing, as the blank lines with which programs space their output. */
export const isBlank = ({ message, fields }: Entry): boolean => message === "" && !hasFields(fields);

/** Moves aside the fields that would replace the context's, such as the request's id. For fields that were read from text. */
export function yieldToContext({ fields }: Entry): void {
  const context = hasFields(fields) ? contextStore(() => undefined as never)?.getStore() : undefined;
  for (const key in context) {
    if (!Object.hasOwn(fields, key) || fields[key] === context[key]) continue;
    addField(fields, key, fields[key]);
    delete fields[key];
  }
}

/** Logs an entry that was read from a text which came at level `usual`. The text's own level never hides it. */
export function logText(log: Logger, usual: Level, entry: Entry): void {
  if (isBlank(entry)) return;
  const { level: read = usual, message, fields } = entry;
  // hapi starts its report of a failed handler with "Debug:".
  const level = fields.err && rank(read) < rank("info") ? usual : read;
  (level !== usual && !log.enabled(level) && log.enabled(usual) ? withLevel(log, level) : log).log(
    level,
    message,
    fields,
  );
}
