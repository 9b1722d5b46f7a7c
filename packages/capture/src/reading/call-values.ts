// Turns a log call's objects into fields, but only objects that appear in the printed text exactly as Node would show
// them. If a layout, plugin or wrapper has masked, cut or omitted an object, the text does not match, and the record
// gets only what was printed.

import { isError } from "@logseam/core/protocol";
import { withoutColour } from "@logseam/encode/internal";
import { nodeUtil } from "../node-modules.js";
import { DataCopier, NOT_DATA } from "./data-copy.js";
import { addField, asText, cutToLimit, type Entry, type Fields, take } from "./entry.js";
import { placeholdersOf, startOfSuffix, withholdValues } from "./printed-values.js";

/**
 * How many objects of one call become fields. Any more stay in the message: they are most likely rows of data, whose
 * keys would all collide.
 */
export const MAX_OBJECTS = 8;

/**
 * Moves the plain objects and Errors among a call's last arguments from an entry's message to its fields. The objects
 * that stay in the message lose their credentials.
 */
export function takeValues(entry: Entry, args: readonly unknown[]): Entry {
  let objects = 0;
  for (const value of args) if (typeof value === "object" && value !== null) objects++;
  if (objects > 0 && moveToFields(entry, args) < objects) withholdValues(entry, args);
  return entry;
}

/** Returns how many objects it has moved. */
function moveToFields(entry: Entry, args: readonly unknown[]): number {
  const from = typeof args[0] === "string" ? 1 + placeholdersOf(args[0]).length : 0;
  const first = args.findIndex((value, index) => index >= from && typeof value === "object" && value !== null);
  const util = first < 0 ? undefined : nodeUtil();
  if (!util) return 0;

  const { message: text, fields } = entry;
  const copier = new DataCopier(util, text.length);
  const copies: (Fields | Error)[] = [];
  let words = "";
  let end = text.length;
  for (let index = args.length - 1; index >= first && copies.length < MAX_OBJECTS; index--) {
    const value = args[index];
    const isObject = Object(value) === value;
    if (isObject && !copier.canBecomeFields(value as object)) break;
    const copy = isObject ? (copier.copyArgument(value as object) as Fields | typeof NOT_DATA) : undefined;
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
  if (copies.length === 0) return 0;

  for (const copy of copies) {
    if (isError(copy)) addField(fields, "err", copy);
    else for (const key of Object.keys(copy)) addField(fields, key, copy[key]);
  }
  const leadingText = text.slice(0, end).trimEnd();
  entry.message = leadingText
    ? leadingText + words
    : words.trim() || messageAmong(fields) || (hasFields(fields) ? "" : "{}");
  return copies.length;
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
