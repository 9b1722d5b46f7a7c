// Formats plain data as text in such a way that a value cannot forge a log line or send the terminal an escape
// sequence.
import type { CallSite } from "@logseam/core/protocol";
import type { Plain } from "../values/encoder.js";
import { unicodeEscape } from "./escaping.js";
import { toJson } from "./json.js";

/** Control characters, Unicode's line breaks, and the marks that reverse the direction of text. */
const UNSAFE = /[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** A text on one line, with each unsafe character replaced by an escape such as `\n` or `\u001b`. */
export function oneLine(text: string): string {
  return text.replace(UNSAFE, (character) => SHORT_ESCAPES[character] ?? unicodeEscape(character));
}

/** A logfmt key. A character that a key may not contain is written as `%XX`, so that different keys stay different. */
export function toKey(key: string): string {
  const percent = (character: string): string => {
    const code = character.charCodeAt(0).toString(16).toUpperCase();
    return code.length > 2 ? `%u${code}` : `%${code.padStart(2, "0")}`;
  };
  return key.replace(/[\s"%=\\]/g, percent).replace(UNSAFE, percent) || "%";
}

/** A logfmt value: bare if it can be, else quoted. Objects and arrays are quoted JSON. */
export function toValue(value: Plain): string {
  const text = typeof value === "string" ? value : toJson(value);
  return /^[^\s"=\\]+$/.test(text) && text.search(UNSAFE) < 0 ? text : toJson(text);
}

/** Encoded fields as ` key=value` pairs, each with a space before it. */
export function toPairs(fields: Record<string, unknown>): string {
  let pairs = "";
  for (const key of Object.keys(fields)) pairs += ` ${toKey(key)}=${toValue(fields[key] as Plain)}`;
  return pairs;
}

/**
 * Returns the encoded `caller` field if it has the shape that `withCaller` gives it, and undefined if it is a user's
 * own field of that name.
 */
export function asCallSite(caller: unknown): CallSite | undefined {
  if (typeof caller !== "object" || caller === null) return undefined;
  const { file, line, function: _name, ...rest } = caller as Record<string, unknown>;
  const isSite = typeof file === "string" && typeof line === "number" && Object.keys(rest).length === 0;
  return isSite ? (caller as CallSite) : undefined;
}

/** A path without its folders. */
export function baseName(file: string): string {
  return file.slice(Math.max(file.lastIndexOf("/"), file.lastIndexOf("\\")) + 1);
}
