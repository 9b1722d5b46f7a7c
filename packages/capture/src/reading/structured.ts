// Reads a line of JSON or logfmt.

import { levelOf } from "@logseam/core/internal";
import { put } from "@logseam/core/protocol";
import { parseJson, parseLogfmt, withoutColour } from "@logseam/encode/internal";
import { host } from "@logseam/runtime";
import { messageAmong } from "./call-values.js";
import { asText, type Entry, type Fields, revived, take } from "./entry.js";
import type { Known } from "./layouts.js";
import { errorFrom, takeStack } from "./stacks.js";

const LEVEL_KEYS = ["level", "lvl", "severity", "log.level", "levelname", "@level"];
const MESSAGE_KEYS = ["msg", "message", "@message"];
export const TIME_KEYS: string[] = ["time", "timestamp", "ts", "@timestamp"];

const asStack = (value: unknown): string | undefined => (asText(value)?.includes("\n") ? asText(value) : undefined);

/**
 * Makes an entry from a line's parsed data, and turns serialized errors back into Errors. The caller must already have
 * removed the keys that its library reserves, including the message's key.
 */
export function entryOfData(message: unknown, fields: Fields, known?: Known): Entry {
  for (const key in fields) if (typeof fields[key] === "object") put(fields, key, revived(fields[key]));
  const isText = typeof message !== "object";
  if (!isText) fields.message = revived(message);
  const text = isText && message !== undefined ? withoutColour(String(message)) : undefined;
  // winston spreads an error over the record, and zap gives the stack alone.
  const hasStack = (fields.stack ?? fields.stacktrace) !== undefined && !("err" in fields);
  const stack = hasStack ? take(fields, ["stack", "stacktrace"], asStack) : undefined;
  if (stack) fields.err = errorFrom(stack, text ?? "");
  return takeStack({ level: known?.level, name: known?.name, message: text ?? messageAmong(fields), fields });
}

/**
 * Reads what a library printed, if its layout is JSON. The level and name are `known` from the library, so keys that
 * repeat them are dropped, as are the time and the pid. `said` is the call's message: if the printed JSON is just that
 * message, it is not a layout, and the result is undefined.
 */
export function readJsonLayout(
  printed: string,
  known: Known,
  said: unknown,
  timeKeys: string[] = TIME_KEYS,
): Entry | undefined {
  const text = withoutColour(printed).trim();
  const data = typeof said === "string" && text === withoutColour(said).trim() ? undefined : parseJson(text);
  if (!data) return undefined;
  const levelKey =
    "level" in data && typeof data.level !== "object"
      ? "level"
      : LEVEL_KEYS.find((key) => levelOf(data[key]) === known.level);
  const timeKey = timeKeys.find((key) => key in data);
  const messageKey = "message" in data ? "message" : MESSAGE_KEYS.find((key) => key in data);
  // Copy the fields rather than delete keys: V8 makes every later use of an object slower once a key has been deleted.
  const fields: Fields = {};
  for (const key in data) {
    const value = data[key];
    const isRepeated = (key === "logger" && value === known.name) || (key === "pid" && value === host().pid);
    if (!isRepeated && key !== levelKey && key !== timeKey && key !== messageKey) put(fields, key, value);
  }
  return entryOfData(messageKey && data[messageKey], fields, known);
}

/**
 * Reads a line of JSON or logfmt from an unknown logger. To count as a record, the data needs a `msg` key, or two of
 * these three: a level, a message and a time. Returns undefined for anything else.
 */
export function readStructured(line: string): Entry | undefined {
  const fields = parseJson(line) ?? parseLogfmt(line);
  if (!fields) return undefined;
  const has = (keys: string[]): boolean => keys.some((key) => key in fields);
  const hasLevel = LEVEL_KEYS.some((key) => levelOf(fields[key]));
  const isRecord = hasLevel
    ? has(MESSAGE_KEYS) || has(TIME_KEYS)
    : "msg" in fields || (has(MESSAGE_KEYS) && has(TIME_KEYS));
  if (!isRecord) return undefined;

  // pino and bunyan have numeric levels, and add `pid` and `hostname` themselves. For other loggers these are ordinary
  // fields.
  const isPinoLike = typeof fields.level === "number" && "pid" in fields && "hostname" in fields;
  if (isPinoLike) for (const key of ["pid", "hostname"]) delete fields[key];
  if (isPinoLike && fields.v === 0) delete fields.v;
  const name = take(fields, typeof fields.level === "number" ? ["logger", "name"] : ["logger"], asText);
  const level = take(fields, LEVEL_KEYS, levelOf);
  take(fields, TIME_KEYS, (value) => value);
  const message = take(fields, MESSAGE_KEYS, (value) => value);
  return entryOfData(message, fields, { level, name });
}
