// What every layout of JSON lines shares. Each of them is a `JsonFormat`: see json.ts and platforms.ts.
import type { Level, LogRecord } from "@logseam/core";
import { LEVELS, rank } from "@logseam/core/protocol";
import { clip, encodeFields } from "@logseam/encode";
import { messageOf } from "@logseam/encode/internal";
import { appendFields, appendUnless, escapeJson, isoTime, toJson } from "@logseam/encode/text";
import { dialectWith } from "./dialect.js";
import type { Layout } from "./types.js";

/** The part of a line that every record has. */
export interface JsonFormat {
  keys: readonly [time: string, level: string, logger: string, message: string];
  /** The words for the levels that the format calls otherwise. */
  levels?: Partial<Record<Level, string>>;
  /** Members that are the same on every line. */
  constants?: Record<string, string>;
}

/** Adds a record's fields to the start of its line. */
export type FieldWriter = (head: string, record: LogRecord) => string;

const MAX_HEADS = 1000;

/** Writes each field under its own key, or under `fields.<key>` if the key is one of these. */
export function fieldsAround(keys: readonly string[]): FieldWriter {
  const own = new Set(keys);
  // This dialect only moves keys. The values are encoded as they are printed.
  const dialect = { ...dialectWith(keys), valueFor: (_key: string, value: unknown) => value };
  return (head, { fields }) =>
    appendUnless(head, fields, undefined, own) ?? appendFields(head, encodeFields(fields, dialect));
}

/** One JSON object per line: the time in ISO 8601, the level, the logger, the message, then the fields. */
export function jsonLayout({ keys, levels, constants = {} }: JsonFormat, writeFields: FieldWriter): Layout {
  const [time, level, logger, message] = keys.map((key) => toJson(key));

  // Joined once and kept: the start of a line changes each millisecond, and the rest of its head with the logger.
  let stampTime = Number.NaN;
  let stamp = "";
  const heads = new Map<string, string[]>();
  const headOf = (record: LogRecord): string => {
    let byLevel = heads.get(record.logger);
    if (!byLevel) {
      const name = appendFields(toJson(clip(record.logger)), constants);
      byLevel = LEVELS.map((each) =>
        [`",${level}:"`, levels?.[each] ?? each, `",${logger}:`, name, `,${message}:"`].join(""),
      );
      if (heads.size === MAX_HEADS) heads.clear();
      heads.set(record.logger, byLevel);
    }
    return byLevel[rank(record.level)] as string;
  };

  return (record) => {
    if (record.time !== stampTime) {
      stampTime = record.time;
      stamp = [`{${time}:"`, isoTime(stampTime)].join("");
    }
    return `${writeFields(`${stamp + headOf(record) + escapeJson(messageOf(record))}"`, record)}}\n`;
  };
}
