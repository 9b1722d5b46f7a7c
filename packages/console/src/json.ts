import { checkOptions, refuse } from "@logseam/core/protocol";
import { clip, encodeFields, type Plain } from "@logseam/encode";
import { toJson } from "@logseam/encode/text";
import { dialectWith } from "./dialect.js";
import { isoTime } from "./time.js";
import type { Layout } from "./types.js";

/** Other names for the four keys that start each line. */
export interface JsonOptions {
  time?: string;
  level?: string;
  logger?: string;
  msg?: string;
}

/** One JSON object per line: `time` in ISO 8601, `level`, `logger`, `msg`, then the fields. */
export function json(options: JsonOptions = {}): Layout {
  checkOptions("json", options, ["time", "level", "logger", "msg"]);
  const keys = [options.time ?? "time", options.level ?? "level", options.logger ?? "logger", options.msg ?? "msg"];
  keys.forEach((key, index) => {
    if (typeof key !== "string" || keys.indexOf(key) !== index) refuse("json", key, "a different text for each key");
  });
  const [time, level, logger, msg] = keys.map(toJson);
  const dialect = dialectWith(keys);

  return (record) => {
    let line = `{${time}:"${isoTime(record.time)}",${level}:"${record.level}",${logger}:${toJson(clip(record.logger))},${msg}:${toJson(clip(record.message))}`;
    const fields = encodeFields(record.fields, dialect);
    for (const key of Object.keys(fields)) line += `,${toJson(key)}:${toJson(fields[key] as Plain)}`;
    return `${line}}\n`;
  };
}
