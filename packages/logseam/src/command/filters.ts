// The command's flags that filter records. Each exported function throws if its flag's value is wrong.

import type { Threshold } from "@logseam/core";
import { readRules } from "@logseam/core/internal";
import { allows, ruleFor, textOf } from "@logseam/core/protocol";
import type { Entry } from "./entry.js";
import type { Data } from "./platforms.js";
import type { SavedRecord } from "./record.js";

export type Filter = (entry: Entry) => boolean;

/**
 * Logger names are cut to this length before their rule is looked up, because the look-up takes time for each dot in
 * the name. No rule is expected to have a longer name.
 */
const MAX_NAME = 256;

/** A line without a name is the application's own call on its logger, which a running program's rules know as `app`. */
const nameOf = ({ logger }: SavedRecord): string => logger || "app";

/** `--level`. As in a running program, a logger that no rule names is at info. */
export function byLevel(text: string): Filter {
  try {
    const rules = readRules(`info,${text}`);
    const fallback = rules.get("") as Threshold;
    return ({ record }) => allows(ruleFor(nameOf(record).slice(0, MAX_NAME), rules) ?? fallback, record.level);
  } catch (error) {
    throw new Error(textOf(error).replace("setLevels", "--level"));
  }
}

/** The value at a path such as `err.code`. A key may have dots of its own. */
function valueAt(data: unknown, path: string): unknown {
  if (typeof data !== "object" || data === null) return undefined;
  if (Object.hasOwn(data, path)) return (data as Data)[path];
  for (let dot = path.indexOf("."); dot >= 0; dot = path.indexOf(".", dot + 1)) {
    const key = path.slice(0, dot);
    const value = Object.hasOwn(data, key) ? valueAt((data as Data)[key], path.slice(dot + 1)) : undefined;
    if (value !== undefined) return value;
  }
  return undefined;
}

/** One `--where`. */
export interface Condition {
  key: string;
  holds: Filter;
  /** Whether a record has the key at all, with any value. */
  hasKey: Filter;
}

/** `--where`. The key may be Logseam's name for a field, as `pretty` shows it, or the key as it is in the file. */
export function byValue(condition: string): Condition {
  const split = condition.indexOf("=");
  const path = condition.slice(0, Math.max(split, 0)).trim();
  if (!path || /[<>!~]$/.test(path))
    throw new Error(`--where: ${JSON.stringify(condition)} is not KEY=VALUE, such as requestId=r1.`);
  const wanted = condition.slice(split + 1);
  // `pretty` shortens a generated request id to its first eight hex digits, so that short form has to match too.
  const idStart = path === "requestId" && /^[\da-f]{8}$/.test(wanted) ? `${wanted}-` : undefined;
  const matches = (value: unknown): boolean => {
    if (typeof value === "string") return value === wanted || (idStart !== undefined && value.startsWith(idStart));
    return value !== undefined && (value === null || typeof value !== "object") && String(value) === wanted;
  };
  const part = (["level", "logger", "message"] as const).find((key) => key === (path === "msg" ? "message" : path));
  const holds: Filter = ({ record, data }) =>
    (part !== undefined && record[part] === wanted) ||
    (part === "logger" && nameOf(record) === wanted) ||
    matches(valueAt(record.fields, path)) ||
    matches(valueAt(data, path));
  const hasKey: Filter = ({ record, data }) =>
    part !== undefined || valueAt(record.fields, path) !== undefined || valueAt(data, path) !== undefined;
  return { key: path, holds, hasKey };
}

const UNITS = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };
const AGE = /(\d+(?:\.\d+)?)([smhdw])/g;
const TIME = /^(\d{4}-\d\d-\d\d)?[T ]?(?:(\d\d?:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/;

/**
 * Converts an age such as `10m`, or a time such as `14:30`, to epoch milliseconds, or NaN if the text is neither. A
 * time without a zone is local, like the times that `pretty` shows.
 */
function momentOf(text: string, now: Date): number {
  if (!text) return Number.NaN;
  if (text.replace(AGE, "") === "") {
    const parts = [...text.matchAll(AGE)].map(([, count, unit]) => Number(count) * UNITS[unit as keyof typeof UNITS]);
    return parts.reduce((moment, part) => moment - part, now.getTime());
  }
  const today = new Date(now.getTime() - now.getTimezoneOffset() * UNITS.m).toISOString().slice(0, 10);
  const [all, day = today, time, zone = ""] = TIME.exec(text) ?? [];
  // Date.parse would take 30 February for a day in March.
  if (!(all && (time || all === day) && new Date(day).toJSON()?.startsWith(day))) return Number.NaN;
  return Date.parse(`${day}T${(time ?? "0:00").replace(/^\d:/, "0$&")}${zone}`);
}

/** `--since` and `--until`. A record with no time passes neither. */
export function byTime(flag: "since" | "until", text: string): Filter {
  const moment = momentOf(text.trim(), new Date());
  if (Number.isNaN(moment)) {
    throw new Error(`--${flag}: ${JSON.stringify(text)} is no time or age. Use 10m, 2h, 14:30 or 2026-01-31T14:30Z.`);
  }
  return flag === "since" ? ({ record }) => record.time >= moment : ({ record }) => record.time <= moment;
}
