// Writes JSON that is also safe to show on a terminal. For values of the size found in log records, this code is faster
// than JSON.stringify.

import { asProgram } from "@logseam/core/internal";
import { thrown } from "@logseam/core/protocol";
import { Encoder, type ErrorStyle, type Plain } from "../values/encoder.js";
import { hasAnyKey } from "../values/fields.js";
import { MAX_DEPTH, MAX_VALUES, SHORT_STRING, TRUNCATED } from "../values/limits.js";

type Loose = Record<string, unknown>;

/** The control characters, Unicode line breaks and direction marks that JSON.stringify leaves unescaped. */
const UNSAFE = /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
const NO_ESCAPES = /^[ !#-[\]-~]*$/;
const ASCII_LINES = /^[\n -~]*$/;
const TRUNCATED_MEMBER = `"${TRUNCATED}":"${TRUNCATED}"`;
const owns = {}.hasOwnProperty;

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Escapes a text for use inside a JSON string. The quotes around it are not added. */
export function escapeJson(text: string): string {
  // Up to this length, a loop over the characters is no slower than starting a regular expression.
  if (text.length <= 32) {
    let index = text.length;
    for (; index > 0; index--) {
      const code = text.charCodeAt(index - 1);
      if (code < 0x20 || code > 0x7e || code === 0x22 || code === 0x5c) break;
    }
    if (index === 0) return text;
  } else if (text.length < 200 && NO_ESCAPES.test(text)) return text;
  else if (text.length < 10_000 && ASCII_LINES.test(text) && !text.includes('"') && !text.includes("\\")) {
    // Long ASCII text in which only line breaks need escaping, such as a stack.
    return text.replaceAll("\n", "\\n");
  }
  return JSON.stringify(text).slice(1, -1).replace(UNSAFE, unicodeEscape);
}

/**
 * The cached JSON text that leads up to a value: the key with its punctuation. `first` is `{"key":` and `later` is
 * `,"key":`. `firstText` and `laterText` add a string's opening quote, and `yes` and `no` add `true` and `false`.
 */
interface Lead {
  key: string;
  /**
   * The Lead of the key that followed this one last time. Records repeat their shapes, so this usually saves a look-up.
   */
  next: Lead | undefined;
  /** The set of reserved keys in which this key was last looked up, and not found. */
  notIn: Keys | undefined;
  first: string;
  firstText: string;
  later: string;
  laterText: string;
  /**
   * The latest short string that this key had as a top-level field. Once the same string has come several times in a
   * row, as counted by `repeats`, `member` caches the whole `,"key":"value"`.
   */
  value: string | undefined;
  repeats: number;
  member: string | undefined;
  yes: string;
  no: string;
}

interface Keys {
  has(key: string): boolean;
}

const MAX_LEADS = 2000;
/** Only this many of a record's top-level keys go through the cache of leads. */
const MAX_CACHED_KEYS_PER_RECORD = 200;
const leads = new Map<string, Lead>();
let leadCacheMisses = 0;

/** The Lead for a key. Caching pays because a program has few keys, and a line of fewer pieces is faster to write. */
function leadOf(key: string): Lead {
  return leads.get(key) ?? makeLead(key);
}

function leadAfter(previous: Lead, key: string): Lead {
  if (previous.next?.key !== key) previous.next = leadOf(key);
  return previous.next;
}

function makeLead(key: string): Lead {
  // The cache is emptied only after very many misses. Emptying it whenever it is full would make a record with many
  // keys refill it again and again.
  if (++leadCacheMisses % (100 * MAX_LEADS) === 0) leads.clear();
  const isKept = leads.size < MAX_LEADS && key.length <= SHORT_STRING;
  const name = escapeJson(key);
  // join() makes one flat string, which is worth its cost only for a lead that is cached and used again.
  const around = (before: string, after: string) => (isKept ? [before, name, after].join("") : before + name + after);
  const lead = {
    key,
    next: undefined,
    notIn: undefined,
    first: around('{"', '":'),
    firstText: around('{"', '":"'),
    later: around(',"', '":'),
    laterText: around(',"', '":"'),
    value: undefined,
    repeats: 0,
    member: undefined,
    yes: around(',"', '":true'),
    no: around(',"', '":false'),
  };
  if (isKept) leads.set(key, lead);
  return lead;
}

/** A placeholder that comes before each record's first key, so that the first key can be predicted by `next` too. */
const START_LEAD = /* @__PURE__ */ makeLead("");

/**
 * Returns `,"key":"value"`. The fields of a child logger or a context come with every record, so the text for a value
 * that keeps repeating is cached.
 */
function stringMember(lead: Lead, value: string): string {
  if (lead.value !== value) {
    lead.value = value;
    lead.member = undefined;
    lead.repeats = 0;
  } else if (lead.member !== undefined) return lead.member;
  // Wait for several repeats: for a request's id, which comes only a few times, joining costs more than it saves.
  else if (++lead.repeats > 4) lead.member = [lead.laterText, escapeJson(value), '"'].join("");
  return `${lead.laterText + escapeJson(value)}"`;
}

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
