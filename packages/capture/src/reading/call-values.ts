// Turns a log call's objects into fields, but only objects that appear in the printed text exactly as Node would show
// them. If a layout, plugin or wrapper has masked, cut or omitted an object, the text does not match, and the record
// gets only what was printed.

import { isError, put } from "@logseam/core/protocol";
import { displace } from "@logseam/encode";
import { withoutColour } from "@logseam/encode/internal";
import { nodeUtil } from "../node-modules.js";
import { DataCopier, NOT_DATA } from "./data-copy.js";
import { asText, cutToLimit, type Entry, type Fields, take } from "./entry.js";

/**
 * How many objects of one call become fields. Any more stay in the message: they are most likely rows of data, whose
 * keys would all collide.
 */
export const MAX_OBJECTS = 8;

const isSpace = (code: number): boolean => code === 32 || code === 10 || code === 13 || code === 9;

/**
 * The index at which `shown` starts, if the text up to `end` ends with `shown`, or else -1. White space is ignored,
 * since `console.group` indents.
 */
function startOfSuffix(shown: string, text: string, end: number): number {
  let at = end;
  for (let index = shown.length - 1; index >= 0; index--) {
    const code = shown.charCodeAt(index);
    if (isSpace(code)) continue;
    while (isSpace(text.charCodeAt(at - 1))) at--;
    if (text.charCodeAt(--at) !== code) return -1;
  }
  return at;
}

/** How many of a call's arguments are used up by its format string: the string itself, and one for each placeholder. */
function countFormatted(args: readonly unknown[]): number {
  const [format] = args;
  if (typeof format !== "string") return 0;
  return 1 + (format.includes("%") ? (format.replaceAll("%%", "").match(/%[sdifjoOc]/g)?.length ?? 0) : 0);
}

/** Adds a field. If the key is taken, the existing field stays and the new one gets another key. */
export function addField(fields: Fields, key: string, value: unknown): void {
  put(fields, Object.hasOwn(fields, key) ? displace(key, fields) : key, value);
}

/** Moves the plain objects and Errors among a call's last arguments from an entry's message to its fields. */
export function takeValues(entry: Entry, args: readonly unknown[]): Entry {
  const from = countFormatted(args);
  const first = args.findIndex((value, index) => index >= from && typeof value === "object" && value !== null);
  const util = first < 0 ? undefined : nodeUtil();
  if (!util) return entry;

  const { message: text, fields } = entry;
  const copier = new DataCopier(util, text.length);
  const copies: (Fields | Error)[] = [];
  let words = "";
  let end = text.length;
  for (let index = args.length - 1; index >= first && copies.length < MAX_OBJECTS; index--) {
    const value = args[index];
    const isObject = Object(value) === value;
    const copy = isObject ? copier.copyArgument(value as object) : undefined;
    if (copy === NOT_DATA) break;
    const start = startOfSuffix(
      typeof value === "string" ? withoutColour(cutToLimit(value)) : util.inspect(value),
      text,
      end,
    );
    if (start < 0) break;
    if (copy) copies.unshift(copy);
    else words = ` ${text.slice(start, end).trimEnd()}${words}`;
    end = start;
  }
  if (copies.length === 0) return entry;

  for (const copy of copies) {
    if (isError(copy)) addField(fields, "err", copy);
    else for (const key of Object.keys(copy)) addField(fields, key, copy[key]);
  }
  const leadingText = text.slice(0, end).trimEnd();
  entry.message = leadingText
    ? leadingText + words
    : words.trim() || messageAmong(fields) || (hasFields(fields) ? "" : "{}");
  return entry;
}

export function hasFields(fields: Fields): boolean {
  for (const _key in fields) return true;
  return false;
}

/**
 * The message for a call that had no text: the `message` or `msg` field, which is removed, or else an error's message.
 */
export function messageAmong(fields: Fields): string {
  return take(fields, ["message", "msg"], asText) ?? String([fields.err, fields.error].find(isError)?.message ?? "");
}
