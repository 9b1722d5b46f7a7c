// Turns a parsed line back into the record that it was written from.

import type { Level } from "@logseam/core";
import { levelOf } from "@logseam/core/internal";
import { isPlain, put } from "@logseam/core/protocol";
import { withoutColour } from "@logseam/encode/internal";
import { type Data, fromDatadog, fromEcs, fromGcp, type Restore } from "./platforms.js";

/** A `LogRecord`, whose time is NaN if its line has none. */
export interface SavedRecord {
  time: number;
  level: Level;
  logger: string;
  message: string;
  fields: Data;
}

interface Format {
  /** For each of time, logger and message, the keys that may hold it. The first key with a usable value is taken. */
  time: readonly string[];
  logger: readonly string[];
  message: readonly string[];
  /** A key without which the line is not in this format. */
  needs?: string;
  restore?: Restore;
}

const COMMON_FORMAT: Format = { time: ["time", "timestamp"], logger: ["logger"], message: ["msg", "message"] };
/** The format of pino and bunyan, which write the level as a number. */
const NUMBERED_FORMAT: Format = { ...COMMON_FORMAT, logger: ["logger", "name"] };
const message = ["message"];

/** The formats, by the key under which each writes the level. */
const FORMATS = new Map<string, Format>([
  ["level", COMMON_FORMAT],
  ["severity", { ...COMMON_FORMAT, message, needs: "message", restore: fromGcp }],
  ["log.level", { time: ["@timestamp"], logger: ["log.logger"], message, needs: "@timestamp", restore: fromEcs }],
  ["status", { time: ["timestamp"], logger: ["logger.name"], message, needs: "logger.name", restore: fromDatadog }],
]);

/** The end of the year 9999, in epoch milliseconds. Later times need an extended form of ISO 8601. */
const MAX_TIME = 253_402_300_800_000;

/** Converts the time in a saved line to milliseconds since the epoch, or NaN if the value is not a time. */
export function timeOf(value: unknown): number {
  // Date.parse finds a date in almost any text, so it is only given texts that start like an ISO date.
  if (typeof value === "string") return /^\d{4}-\d\d-\d\d[T ]\d/.test(value) ? Date.parse(value) : Number.NaN;
  if (typeof value !== "number" || value < 0 || value >= MAX_TIME) return Number.NaN;
  // Read as milliseconds, a number in this range would lie in 1970 to 1973. It is pino's `unixTime`, in seconds.
  return value >= 1e9 && value < 1e11 ? value * 1000 : value;
}

const MOVED_PREFIX = "fields.";

/**
 * Moves fields from `fields.<key>` back to `<key>`. A layout renames a field that way when it uses the key itself. A
 * platform's layout uses too many keys to list here, so for those formats any such field is moved back.
 */
function movedBack(fields: Data, format: Format): Data {
  const restored: Data = {};
  for (const [key, value] of Object.entries(fields)) {
    const bare = key.startsWith(MOVED_PREFIX) ? key.slice(MOVED_PREFIX.length) : undefined;
    const wasTaken = bare !== undefined && (format.restore || /^(?:time|level|logger|msg|message)$/.test(bare));
    const joined = wasTaken ? rejoined(Object.hasOwn(fields, bare) ? fields[bare] : undefined, value) : undefined;
    if (joined !== undefined) put(restored, bare as string, joined);
    else if (!Object.hasOwn(restored, key)) put(restored, key, value);
  }
  return restored;
}

/**
 * Merges the two halves of an object that `ecs` has split, since it moves only those members that have the wrong type.
 * Returns undefined if both halves have a value at the same place.
 */
function rejoined(kept: unknown, moved: unknown): unknown {
  if (kept === undefined) return moved;
  if (!isPlain(kept) || !isPlain(moved)) return undefined;
  const members = Object.entries(moved).map(([key, value]) => [
    key,
    rejoined(Object.hasOwn(kept, key) ? kept[key] : undefined, value),
  ]);
  return members.every(([, value]) => value !== undefined) ? { ...kept, ...Object.fromEntries(members) } : undefined;
}

function read(data: Data, levelKey: string | undefined, level: Level, format: Format): SavedRecord | undefined {
  let time = Number.NaN;
  const timeKey = format.time.find((key) => {
    time = timeOf(data[key]);
    return !Number.isNaN(time);
  });
  const isText = (key: string): boolean => typeof data[key] === "string";
  const loggerKey = format.logger.find(isText);
  const messageKey = format.message.find(isText);
  // A line with a level but no time or message may be any other data, such as the level of a player in a game.
  if (timeKey === undefined && !format.message.some((key) => key in data)) return undefined;

  let fields: Data = {};
  let hasMoved = false;
  for (const key in data) {
    if (key === levelKey || key === timeKey || key === loggerKey || key === messageKey) continue;
    hasMoved ||= key.startsWith(MOVED_PREFIX);
    put(fields, key, data[key]);
  }
  if (format.restore) fields = format.restore(fields);
  if (hasMoved) fields = movedBack(fields, format);
  const text = (key: string | undefined): string => (key === undefined ? "" : (data[key] as string));
  return { time, level, logger: text(loggerKey), message: text(messageKey), fields };
}

/** The record in a parsed line, or undefined if it is some other data. */
export function recordOf(data: Data): SavedRecord | undefined {
  // Try keys in the line's order: a field may be named like another format's level key, but comes after the real one.
  for (const key in data) {
    const format = FORMATS.get(key);
    if (!format || (format.needs && !(format.needs in data))) continue;
    const value = data[key];
    // A number below 10, pino's lowest level, is not taken for a log level.
    const level = typeof value === "string" ? levelOf(withoutColour(value)) : Number(value) >= 10 && levelOf(value);
    if (level)
      return read(data, key, level, key === "level" && typeof data.level === "number" ? NUMBERED_FORMAT : format);
  }
  // A level that Logseam does not know, such as "audit", stays as a field, and the record counts as info.
  return typeof data.level === "string" ? read(data, undefined, "info", COMMON_FORMAT) : undefined;
}
