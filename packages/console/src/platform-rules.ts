// The rules for what a platform's format does with each field: translate it, move it to `fields.<key>`, or leave it as
// it is.

import type { LogRecord } from "@logseam/core";
import { clip, displace, Encoder, type Plain } from "@logseam/encode";
import { appendFields, escapeJson, toJson } from "@logseam/encode/text";
import { spanOfTrace } from "@logseam/runtime/internal";
import type { JsonFormat } from "./json-format.js";

export type Fields = LogRecord["fields"];
export type Members = Record<string, unknown>;
/** The fields of the record that `captureRequests` writes for a request. An aborted one may have no status. */
export type Access = { method: string; path: string; status: number | undefined; durationMs: number };

/**
 * Describes a platform's format. Most of its functions translate a value into the JSON members to write for that value.
 */
export interface Platform extends JsonFormat {
  /** The translations for fields with string values, such as `traceId`, by the field's key. */
  texts: Record<string, (text: string) => Members>;
  /**
   * Translates the field `err`. Whatever the result keeps in `err`, such as a code or a cause, is written under that
   * key.
   */
  error(err: Record<string, Plain | undefined>): Members;
  /** Translates an access record. The result must have the same keys each time, and its first key must have a value. */
  access(access: Access): Record<string, string | number | undefined>;
  /** The key of an object that holds the members of `access`, if they are not at the top of the line. */
  accessKey?: string;
  /** The keys that the platform acts on, besides those that the format writes. */
  reserved: readonly string[];
  /** Members that follow a trace's id, if it is known whether that trace is sampled. */
  sampled?(isSampled: boolean): Members;
  /**
   * For a key that the platform gives a type, returns a function that splits a value into the part that may stay under
   * the key and the part that has to move.
   */
  typed?(key: string): ((value: unknown) => [kept: unknown, moved: unknown]) | undefined;
  /**
   * For captured lines that are in this format already: `line` recognises such a line, and `keeps` matches the
   * platform's keys that stay in place in it.
   */
  printed: { line: RegExp; keeps: RegExp };
}

/** Gives the JSON members for a field, or undefined to leave it as it is. */
export type Rule = (value: unknown, fields: Fields) => string | undefined;

/** The rule for each key that is not simply written as it is. */
export interface Rules {
  has(key: string): boolean;
  get(key: string): Rule | undefined;
}

const MAX_CACHED_KEYS = 1000;
export const SAMPLE_ACCESS: Access = { method: "", path: "", status: 0, durationMs: 0 };
/** OpenTelemetry's instrumentations add the ids to a captured logger's records under these keys. */
const OTEL_KEYS = { trace_id: "traceId", span_id: "spanId" };

/**
 * The rule for a string field. Its members are formatted once, around a placeholder that each value then replaces. The
 * latest result is cached too, since many records in a row have the same value.
 */
function textRule(translate: (text: string) => Members): Rule {
  const [before, after] = appendFields("", translate("\0")).split("\\u0000");
  let latest: string | undefined;
  let members = "";
  return (value) => {
    if (typeof value !== "string") return undefined;
    if (value !== latest) members = before + escapeJson(clip(value)) + after;
    latest = value;
    return members;
  };
}

/** The members for an encoded value, if it is an error. */
function errorMembers(platform: Platform, value: unknown): string | undefined {
  const err = value as Record<string, Plain> | null | undefined;
  if (typeof err?.message !== "string" || typeof (err.stack ?? err.name) !== "string") return undefined;
  // pino's serializer has the name under `type`.
  const named = "name" in err ? err : (({ type, ...rest }) => ({ name: type, ...rest }))(err);
  if (typeof named.name === "object" && named.name !== null) return undefined;
  const members = platform.error(named);
  if (Object.keys(members.err as object).length === 0) members.err = undefined;
  return appendFields("", members);
}

/**
 * The rule that moves a field to `fields.<key>`. For the usual case, a string such as `user: "ann"`, the new key is
 * formatted in advance.
 */
function movingRule(key: string): Rule {
  const moved = displace(key, {});
  const lead = [",", toJson(moved), ':"'].join("");
  return (value, fields) =>
    typeof value === "string" && !(moved in fields)
      ? `${lead + escapeJson(clip(value))}"`
      : appendFields("", { [displace(key, fields)]: value });
}

function typedRule(key: string, part: (value: unknown) => [kept: unknown, moved: unknown]): Rule {
  const move = movingRule(key);
  return (value, fields) => {
    // Check the encoded value, not the original: a URL or a Date is written as a string.
    const [kept, moved] = part(typeof value === "string" ? value : new Encoder().encode(value));
    return (
      (kept === undefined ? "" : appendFields("", { [key]: kept })) + (moved === undefined ? "" : move(moved, fields))
    );
  };
}

/**
 * Whether the fields already have one of these members, either under its dotted key or as an object, as `error` is for
 * `error.type`.
 */
const hasAnyOf = (fields: Fields, members: Members): boolean =>
  Object.keys(members).some((key) => key !== "err" && (key in fields || key.replace(/\.[^/]*$/, "") in fields));

/**
 * A platform's rules, by key. With `isPrinted`, the rules are for a captured line that is in the platform's format
 * already, and so keeps the platform's keys in place.
 */
export function rulesOf(platform: Platform, isPrinted: boolean): Map<string, Rule> {
  const { keys, constants = {}, texts, accessKey, reserved, sampled } = platform;
  const samples = [
    constants,
    platform.error({}),
    accessKey ? { [accessKey]: {} } : platform.access(SAMPLE_ACCESS),
    sampled?.(true) ?? {},
  ];
  for (const translate of Object.values(texts)) samples.push(translate(""));
  const own = [...keys, ...reserved, ...samples.flatMap(Object.keys)].filter((key) => key !== "err");

  const rules = new Map<string, Rule>();
  /**
   * Makes `rule` the first to be tried for a key, with the key's existing rule as the fallback. `rule` is skipped for a
   * captured line that already has one of the members in `writes`.
   */
  const prefer = (key: string, rule: Rule, writes: Members): void => {
    const part = platform.typed?.(key);
    const next = rules.get(key) ?? (part && typedRule(key, part));
    rules.set(
      key,
      (value, fields) =>
        (isPrinted && hasAnyOf(fields, writes) ? undefined : rule(value, fields)) ?? next?.(value, fields),
    );
  };

  for (const key of own) if (!isPrinted || !platform.printed.keeps.test(key)) rules.set(key, movingRule(key));
  if (isPrinted) for (const key of Object.keys(constants)) rules.set(key, () => "");

  const translators = new Map(Object.entries(texts).map(([key, translate]) => [key, textRule(translate)]));
  if (sampled) translators.set("traceId", withSampling(translators.get("traceId") as Rule, sampled));
  for (const [key, rule] of translators) prefer(key, rule, texts[key]?.("") ?? {});
  for (const [key, ours] of Object.entries(OTEL_KEYS))
    prefer(
      key,
      (value, fields) => (ours in fields ? undefined : translators.get(ours)?.(value, fields)),
      texts[ours]?.("") ?? {},
    );

  const asError: Rule = (value) => errorMembers(platform, new Encoder().encode(value));
  prefer("err", asError, platform.error({}));
  prefer(
    "error",
    (value, fields) => (fields.err === undefined ? asError(value, fields) : undefined),
    platform.error({}),
  );
  return rules;
}

function withSampling(rule: Rule, sampled: (isSampled: boolean) => Members): Rule {
  const members = [false, true].map((isSampled) => appendFields("", sampled(isSampled)));
  return (value, fields) => {
    const id = rule(value, fields);
    // OpenTelemetry's instrumentations print the flags beside the ids.
    const flags = id && (spanOfTrace(value)?.traceFlags ?? Number.parseInt(`${fields.trace_flags}`, 16));
    return Number.isInteger(flags) ? `${id}${members[Number(flags) & 1]}` : id;
  };
}

/** Extends the listed rules with a type check for every other key to which the platform gives a type. */
export function withTypes(listed: Map<string, Rule>, { typed }: Platform): Rules {
  if (!typed) return listed;
  const found = new Map<string, Rule | undefined>();
  const get = (key: string): Rule | undefined => {
    if (!found.has(key)) {
      if (found.size === MAX_CACHED_KEYS) found.clear();
      const part = listed.has(key) ? undefined : typed(key);
      found.set(key, part ? typedRule(key, part) : listed.get(key));
    }
    return found.get(key);
  };
  return { get, has: (key) => get(key) !== undefined };
}
