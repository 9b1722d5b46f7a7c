// The code that all JSON layouts share. Each layout is described by a `JsonFormat`: see json.ts and platforms.ts.
import type { Level, LogRecord } from "@logseam/core";
import { LEVELS, rank } from "@logseam/core/protocol";
import { clip, encodeFields } from "@logseam/encode";
import { messageOf } from "@logseam/encode/internal";
import { appendFields, appendUnless, escapeJson, isoTime, toJson } from "@logseam/encode/text";
import { dialectWith } from "./dialect.js";
import type { Layout } from "./types.js";

/** Describes the members that start every line. */
export interface JsonFormat {
  keys: readonly [time: string, level: string, logger: string, message: string];
  /** The format's own words for levels, where they differ from Logseam's. */
  levels?: Partial<Record<Level, string>>;
  /** Whether the message comes before the logger and the constants. */
  isMessageFirst?: boolean;
  /** Members that are the same on every line. */
  constants?: Record<string, string>;
}

/** Adds a record's fields to the start of its line. */
export type FieldWriter = (head: string, record: LogRecord) => string;

/**
 * The fixed text around the message in one logger's lines: a head for each level, and the tail that follows the
 * message.
 */
interface Frame {
  heads: string[];
  tail: string;
  /** The latest message, and its level's head. A loop logs the same message many times in a row. */
  message: string;
  head: string;
  /** The head, the escaped message and the tail as one text, once the message has come twice. */
  joined: string | undefined;
}

const MAX_FRAMES = 1000;
/** The longest message that a Frame keeps. */
const MAX_KEPT_MESSAGE = 200;

/** The part of a line between the time and the fields. */
function framed(frame: Frame, level: Level, message: string): string {
  const head = frame.heads[rank(level)] as string;
  if (message === frame.message && head === frame.head) {
    // join() makes one flat string, and a line of fewer pieces is faster to write.
    frame.joined ??= [head, escapeJson(message), frame.tail].join("");
    return frame.joined;
  }
  if (message.length <= MAX_KEPT_MESSAGE) {
    frame.message = message;
    frame.head = head;
    frame.joined = undefined;
  }
  return head + escapeJson(message) + frame.tail;
}

/** Writes each field under its own key, or under `fields.<key>` if the key is one of these. */
export function fieldsAround(keys: readonly string[]): FieldWriter {
  const own = new Set(keys);
  // This dialect only moves keys. The values are encoded as they are printed.
  const dialect = { ...dialectWith(keys), valueFor: (_key: string, value: unknown) => value };
  return (head, { fields }) =>
    appendUnless(head, fields, undefined, own) ?? appendFields(head, encodeFields(fields, dialect));
}

/** One JSON object per line: the time in ISO 8601, the level, the logger, the message, then the fields. */
export function jsonLayout(
  { keys, levels, constants = {}, isMessageFirst }: JsonFormat,
  writeFields: FieldWriter,
): Layout {
  const [time, level, logger, message] = keys.map((key) => toJson(key));

  // The start of a line is cached in two parts: the timestamp, which changes each millisecond, and each logger's Frame.
  let stampTime = Number.NaN;
  let stamp = "";
  const frames = new Map<string, Frame>();
  const frameOf = (name: string): Frame => {
    let frame = frames.get(name);
    if (!frame) {
      const named = appendFields(`,${logger}:${toJson(clip(name))}`, constants);
      const head = (each: Level): string =>
        [`",${level}:"`, levels?.[each] ?? each, '"', isMessageFirst ? "" : named, `,${message}:"`].join("");
      const tail = ['"', isMessageFirst ? named : ""].join("");
      frame = { heads: LEVELS.map(head), tail, message: "", head: "", joined: undefined };
      if (frames.size === MAX_FRAMES) frames.clear();
      frames.set(name, frame);
    }
    return frame;
  };

  return (record) => {
    if (record.time !== stampTime) {
      stampTime = record.time;
      stamp = [`{${time}:"`, isoTime(stampTime)].join("");
    }
    const start = stamp + framed(frameOf(record.logger), record.level, messageOf(record));
    return `${writeFields(start, record)}}\n`;
  };
}
