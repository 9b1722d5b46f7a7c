// From a parsed line back to the record that it was written for.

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
  /** The keys that may hold each part. The first that does is used. */
  time: readonly string[];
  logger: readonly string[];
  message: readonly string[];
  /** A key without which the line is not in this format. */
  needs?: string;
  restore?: Restore;
}

const COMMON: Format = { time: ["time", "timestamp"], logger: ["logger"], message: ["msg", "message"] };
/** pino and bunyan, which write the level as a number. */
const NUMBERED: Format = { ...COMMON, logger: ["logger", "name"] };
const message = ["message"];

/** Each format, by the key of its level. */
const FORMATS = new Map<string, Format>([
  ["level", COMMON],
  ["severity", { ...COMMON, message, needs: "message", restore: fromGcp }],
  ["log.level", { time: ["@timestamp"], logger: ["log.logger"], message, needs: "@timestamp", restore: fromEcs }],
  ["status", { time: ["timestamp"], logger: ["logger.name"], message, needs: "logger.name", restore: fromDatadog }],
]);

/** The end of the year 9999, after which ISO 8601 needs another form. */
const MAX_TIME = 253_402_300_800_000;

/** Milliseconds since the epoch, or NaN. */
export function timeOf(value: unknown): number {
  // Date.parse finds a date in almost any text, so it only gets those that start like one.
  if (typeof value === "string") return /^\d{4}-\d\d-\d\d[T ]\d/.test(value) ? Date.parse(value) : Number.NaN;
  if (typeof value !== "number" || value < 0 || value >= MAX_TIME) return Number.NaN;
  // Read as milliseconds, a number in this range would lie in 1970 to 1973. It is pino's `unixTime`, in seconds.
  return value >= 1e9 && value < 1e11 ? value * 1000 : value;
}

const MOVED = "fields.";

/** A layout moves a field to `fields.<key>` if the key is one of its own. A platform has too many of those to list here. */
function movedBack(fields: Data, format: Format): Data {
  const restored: Data = {};
  for (const [key, value] of Object.entries(fields)) {
    const bare = key.startsWith(MOVED) ? key.slice(MOVED.length) : undefined;
    const wasTaken = bare !== undefined && (format.restore || /^(?:time|level|logger|msg|message)$/.test(bare));
    const joined = wasTaken ? rejoined(Object.hasOwn(fields, bare) ? fields[bare] : undefined, value) : undefined;
    if (joined !== undefined) put(restored, bare as string, joined);
    else if (!Object.hasOwn(restored, key)) put(restored, key, value);
  }
  return restored;
}

/** `ecs` moves only those members of an object that have the wrong type. This is undefined if both have a value at one place. */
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
  // A level alone may be any data, such as a player's.
  if (timeKey === undefined && !format.message.some((key) => key in data)) return undefined;

  let fields: Data = {};
  let hasMoved = false;
  for (const key in data) {
    if (key === levelKey || key === timeKey || key === loggerKey || key === messageKey) continue;
    hasMoved ||= key.startsWith(MOVED);
    put(fields, key, data[key]);
  }
  if (format.restore) fields = format.restore(fields);
  if (hasMoved) fields = movedBack(fields, format);
  const text = (key: string | undefined): string => (key === undefined ? "" : (data[key] as string));
  return { time, level, logger: text(loggerKey), message: text(messageKey), fields };
}

/** The record in a parsed line, or undefined if it is some other data. */
export function recordOf(data: Data): SavedRecord | undefined {
  // In the line's order, since a field may have another format's key for the level, and fields come later.
  for (const key in data) {
    const format = FORMATS.get(key);
    if (!format || (format.needs && !(format.needs in data))) continue;
    const value = data[key];
    // A number below pino's lowest level is some other data's.
    const level = typeof value === "string" ? levelOf(withoutColour(value)) : Number(value) >= 10 && levelOf(value);
    if (level) return read(data, key, level, key === "level" && typeof data.level === "number" ? NUMBERED : format);
  }
  // An application's own level, such as "audit", stays as a field.
  return typeof data.level === "string" ? read(data, undefined, "info", COMMON) : undefined;
}
