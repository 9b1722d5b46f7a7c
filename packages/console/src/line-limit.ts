// Shortens a line of JSON that a platform would refuse for its size.

import { put } from "@logseam/core/protocol";
import { clip } from "@logseam/encode";
import { TRUNCATED } from "@logseam/encode/internal";
import type { Layout } from "./types.js";

/** Texts are cut no shorter than this while lists and objects can still be shortened. */
const SHORT_TEXT = 1024;
/**
 * At least this many top-level members are kept, since the first ones are the time, level, logger and message, and
 * those that the platform reads.
 */
const MIN_TOP_LEVEL_MEMBERS = 16;

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const bytesOf = (text: string): number => new TextEncoder().encode(text).length;

/**
 * A copy with no text longer than `length`, and no list or object with more than `count` members. Each cut is marked.
 */
function shortened(value: unknown, length: number, count: number, isTop = false): unknown {
  if (typeof value === "string") return clip(value, length);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) {
    const items = value.slice(0, count).map((item) => shortened(item, length, count));
    return value.length > count ? [...items, TRUNCATED] : items;
  }
  const keys = Object.keys(value);
  // Object.keys lists numeric keys first, wherever they stood in the line. They must not push out the first members.
  const isNumber = (key: string): boolean => /^\d+$/.test(key);
  const ordered = isTop ? [...keys.filter((key) => !isNumber(key)), ...keys.filter(isNumber)] : keys;
  const kept = ordered.slice(0, isTop ? Math.max(count, MIN_TOP_LEVEL_MEMBERS) : count);
  const copy = {};
  for (const key of kept) put(copy, clip(key, length), shortened(Reflect.get(value, key), length, count));
  if (kept.length < keys.length) put(copy, TRUNCATED, TRUNCATED);
  return copy;
}

/**
 * Searches between `low` and `high` for the greatest size at which `print(size)` has at most `limit` bytes, and returns
 * that line. Returns undefined if the line is too long even at `low`.
 */
function longestFitting(low: number, high: number, limit: number, print: (size: number) => string): string | undefined {
  let best = print(low);
  if (bytesOf(best) > limit) return undefined;
  // Stopping within 2% of the best size saves half of the tries.
  while (high - low > 1 + low / 50) {
    const middle = Math.ceil(Math.sqrt(Math.max(low, 1) * high));
    const line = print(middle);
    if (bytesOf(line) <= limit) [low, best] = [middle, line];
    else high = middle - 1;
  }
  return best;
}

/**
 * A layout whose lines have at most `limit` bytes. The longest texts are cut first, and then the longest lists and
 * objects.
 */
export function withinBytes(layout: Layout, limit: number): Layout {
  return (record) => {
    const line = layout(record);
    if (3 * line.length <= limit || bytesOf(line) <= limit) return line;
    const data: unknown = JSON.parse(line);
    const print = (length: number, count: number): string =>
      `${JSON.stringify(shortened(data, length, count, true))}\n`;
    return (
      longestFitting(SHORT_TEXT, limit, limit, (length) => print(length, Infinity)) ??
      longestFitting(0, limit, limit, (count) => print(SHORT_TEXT, count)) ??
      print(SHORT_TEXT, 0)
    );
  };
}
