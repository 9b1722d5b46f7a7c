// Sends captured entries to the backend, under the right logger name and level.

import { getLogger, type Level, type Logger } from "@logseam/core";
import { currentContext, isDirectCall } from "@logseam/core/internal";
import { rank, withLevel } from "@logseam/core/protocol";
import { pipelineState, type Way } from "@logseam/runtime/internal";
import { hasFields } from "./reading/call-values.js";
import { addField, asText, type Entry, take } from "./reading/entry.js";

const MAX_LOGGERS = 1000;
const loggers = /* @__PURE__ */ new Map<string, Logger>();

/** The cached logger for a full name. `way` tells the doctor, if it is observing, how the records were captured. */
export function loggerFor(name: string, way: Way): Logger {
  let logger = loggers.get(name);
  if (!logger) {
    if (loggers.size >= MAX_LOGGERS) loggers.clear();
    logger = getLogger(name);
    loggers.set(name, logger);
  }
  return pipelineState.observer?.through(logger, way) ?? logger;
}

/**
 * Joins a package's name and the name that its logger gave itself, as in `shop.db`. Repetition is avoided: `shop` with
 * `shop:db` gives `shop:db`, and `@acme/shop` with `shop` gives `@acme/shop`.
 */
export function joinNames(owner: string | undefined, own: unknown): string {
  if (typeof own !== "string" || own === "") return owner ?? "app";
  if (!owner || (own.startsWith(owner) && ".:/".includes(own.charAt(owner.length)))) return own;
  return owner.endsWith(`/${own}`) ? owner : `${owner}.${own}`;
}

/**
 * The name of the library that logged an entry through its user's logger, if one did. `resolveLogger` gives that name
 * as a field, which is removed.
 */
export const takeLibraryName = ({ fields }: Entry): string | undefined =>
  isDirectCall() ? take(fields, ["logger"], asText) : undefined;

/** Whether an entry has no message and no fields, like the blank lines with which programs space their output. */
export const isBlank = ({ message, fields }: Entry): boolean => message === "" && !hasFields(fields);

/**
 * Renames each field that would overwrite one of the context's, such as the request's id. Used for fields that were
 * parsed from printed text.
 */
export function yieldToContext({ fields }: Entry): void {
  const context = hasFields(fields) ? currentContext() : undefined;
  for (const key in context) {
    if (!Object.hasOwn(fields, key) || fields[key] === context[key]) continue;
    addField(fields, key, fields[key]);
    delete fields[key];
  }
}

/**
 * Logs an entry that was read from printed text. `usual` is the level of the call that printed, such as info for
 * `console.log`. A level found in the text labels the record, but does not hide a record that `usual` would show.
 */
export function logText(log: Logger, usual: Level, entry: Entry): void {
  if (isBlank(entry)) return;
  const { level: read = usual, message, fields } = entry;
  // An entry with an error ignores a level below info in its text: hapi starts its report of a failed handler with
  // "Debug:".
  const level = fields.err && rank(read) < rank("info") ? usual : read;
  const isHidden = level !== usual && !log.enabled(level) && log.enabled(usual);
  (isHidden ? withLevel(log, level) : log)[level](message, fields);
}
