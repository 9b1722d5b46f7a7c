// Writes JSON that is also safe to show on a terminal. For values of the size found in log records, this code is faster
// than JSON.stringify.

import { asProgram } from "@logseam/core/internal";
import { thrown } from "@logseam/core/protocol";
import { Encoder, type ErrorStyle, type Plain } from "../values/encoder.js";
import { hasAnyKey } from "../values/fields.js";
import { MAX_DEPTH, MAX_VALUES, SHORT_STRING, TRUNCATED } from "../values/limits.js";
import { escapeJson } from "./escaping.js";
import { type Keys, type Lead, leadAfter, leadOf, START_LEAD, stringMember } from "./leads.js";

type Loose = Record<string, unknown>;

const TRUNCATED_MEMBER = `"${TRUNCATED}":"${TRUNCATED}"`;
/** Only this many of a record's top-level keys go through the cache of leads. */
const MAX_CACHED_KEYS_PER_RECORD = 200;
const owns = {}.hasOwnProperty;

/** Plain data as JSON. */
export function toJson(value: Plain): string {
  if (typeof value === "string") return `"${escapeJson(value)}"`;
  if (typeof value !== "object" || value === null) return `${value}`;
  if (Array.isArray(value)) return `[${value.map(toJson).join()}]`;
  let json = "";
  for (const key in value) {
    if (owns.call(value, key)) json += (json ? leadOf(key).later : leadOf(key).first) + toJson(value[key] as Plain);
  }
  return `${json || "{"}}`;
}

/**
 * Prints object literals and arrays as it walks them, which takes half the time of encoding them first. Every other
 * value is left to the Encoder. A test checks that both ways give the same output.
 */
class Printer extends Encoder {
  /** The key that was printed last. */
  latest: Lead = START_LEAD;

  printField(value: unknown): string | undefined {
    return asProgram(() => this.print(value));
  }

  private print(value: unknown): string | undefined {
    if (typeof value === "boolean") return value ? "true" : "false";
    if (Number.isFinite(value)) return `${value}`;
    if (typeof value === "object" && value !== null) {
      this.ancestors ??= [];
      const { ancestors } = this;
      const depth = ancestors.length;
      try {
        const isList = Array.isArray(value);
        const isLiteral = (isList || value.constructor === Object) && typeof (value as Loose).toJSON !== "function";
        if (isLiteral && depth < MAX_DEPTH && this.values > 0 && !ancestors.includes(value)) {
          ancestors.push(value);
          const json = isList ? this.items(value) : this.members(value as Loose);
          ancestors.pop();
          return json;
        }
      } catch (error) {
        ancestors.length = depth;
        return toJson(this.text(thrown(error)));
      }
    }
    const plain = this.encode(value);
    return plain === undefined ? undefined : toJson(plain);
  }

  private members(source: Loose): string {
    let json = "";
    for (const key in source) {
      if (!owns.call(source, key)) continue;
      if (this.values-- <= 0) return `${json ? `${json},` : "{"}${TRUNCATED_MEMBER}}`;
      let value: unknown;
      try {
        value = source[key];
      } catch (error) {
        value = thrown(error);
      }
      const isText = typeof value === "string";
      const lead = leadAfter(this.latest, this.text(key));
      this.latest = lead;
      const printed = isText ? escapeJson(this.text(value as string)) : this.print(value);
      if (printed === undefined) continue;
      if (isText) json = `${(json ? json + lead.laterText : lead.firstText) + printed}"`;
      else json = (json ? json + lead.later : lead.first) + printed;
    }
    return `${json || "{"}}`;
  }

  private items(list: readonly unknown[]): string {
    let json = "[";
    for (let index = 0; index < list.length; index++) {
      if (index > 0) json += ",";
      if (this.values-- <= 0) return `${json}"${TRUNCATED}"]`;
      try {
        json += this.print(list[index]) ?? "null";
      } catch (error) {
        json += toJson(this.text(thrown(error)));
      }
    }
    return `${json}]`;
  }
}

/** Appends a record's fields to a line of JSON, as `,"key":value` each, by the same rules as `encodeFields`. */
export function appendFields(json: string, fields: Readonly<Loose>, errors?: ErrorStyle): string {
  return appendUnless(json, fields, errors, undefined) as string;
}

/**
 * Like `appendFields`, but returns undefined if any field has one of `keys`. In that case no getter or `toJSON` inside
 * a value has been called, so the caller can safely start again another way.
 */
export function appendUnless(
  json: string,
  fields: Readonly<Loose>,
  errors: ErrorStyle | undefined,
  keys: Keys | undefined,
): string | undefined {
  // Most records have only short, plain values, which need no Printer.
  let printer: Printer | undefined;
  let room = MAX_VALUES;
  let lead = START_LEAD;
  for (const key in fields) {
    if (!owns.call(fields, key)) continue;
    if (room-- === 0) return `${json},${TRUNCATED_MEMBER}`;
    const value = fields[key];
    const isShort = key.length <= SHORT_STRING;
    if (isShort && room > MAX_VALUES - MAX_CACHED_KEYS_PER_RECORD) {
      lead = leadAfter(lead, key);
      if (lead.notIn !== keys) {
        if (keys?.has(key)) return undefined;
        lead.notIn = keys;
      }
      if (typeof value === "string" && value.length <= SHORT_STRING) {
        json += stringMember(lead, value);
        continue;
      }
      if (typeof value === "boolean" || Number.isFinite(value)) {
        json += value === true ? lead.yes : value === false ? lead.no : lead.later + value;
        continue;
      }
    }
    if (!printer && keys && hasAnyKey(fields, keys)) return undefined;
    printer ??= new Printer(errors);
    printer.latest = lead;
    const printed = printer.printField(value);
    // A key that has no lead is escaped here and not cached, since a record of thousands of keys would only churn the
    // cache.
    if (printed !== undefined)
      json += (lead.key === key ? lead.later : `,"${escapeJson(printer.text(key))}":`) + printed;
  }
  return json;
}
