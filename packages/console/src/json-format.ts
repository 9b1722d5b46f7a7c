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
}

const MAX_FRAMES = 1000;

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
      frame = { heads: LEVELS.map(head), tail: ['"', isMessageFirst ? named : ""].join("") };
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
    const { heads, tail } = frameOf(record.logger);
    return `${writeFields(stamp + heads[rank(record.level)] + escapeJson(messageOf(record)) + tail, record)}}\n`;
  };
}
