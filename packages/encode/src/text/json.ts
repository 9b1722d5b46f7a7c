// JSON that is also safe on a terminal. For values the size of a log record's, this is faster than JSON.stringify.

import { asProgram } from "@logseam/core/internal";
import { thrown } from "@logseam/core/protocol";
import { Encoder, type ErrorStyle, type Plain } from "../values/encoder.js";
import { hasAnyKey } from "../values/fields.js";
import { MAX_DEPTH, MAX_VALUES, SHORT_STRING, TRUNCATED } from "../values/limits.js";

type Loose = Record<string, unknown>;

/** What JSON.stringify lets through of the control characters, Unicode's line breaks and the direction marks. */
const UNSAFE = /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
const NO_ESCAPES = /^[ !#-[\]-~]*$/;
const ASCII_LINES = /^[\n -~]*$/;
const CUT = `"${TRUNCATED}":"${TRUNCATED}"`;
const owns = {}.hasOwnProperty;

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** A text as it stands between JSON's quotes. */
export function escapeJson(text: string): string {
  // Starting a regular expression costs as much as a loop over this many characters.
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

/** A key with its punctuation: after `{` or `,`, and before a string's opening quote or any other value. */
interface Lead {
  key: string;
  /** The key that came next the last time. Records repeat their shapes, so this mostly saves a look-up. */
  next: Lead | undefined;
  /** The set of reserved keys in which this key was last looked up, and not found. */
  notIn: Keys | undefined;
  first: string;
  firstText: string;
  later: string;
  laterText: string;
  /** The key's latest short text at the top of the fields, and the whole member once that text keeps coming. */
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
/** How many of one record's keys are cached. */
const MAX_FOLLOWED = 200;
const leads = new Map<string, Lead>();
let misses = 0;

/** A program has few keys, and a line that is joined from fewer pieces is written sooner. */
function leadOf(key: string): Lead {
  return leads.get(key) ?? makeLead(key);
}

function leadAfter(previous: Lead, key: string): Lead {
  if (previous.next?.key !== key) previous.next = leadOf(key);
  return previous.next;
}

function makeLead(key: string): Lead {
  // A full cache starts afresh only now and then: filling it again and again would cost a record of many keys dearly.
  if (++misses % (100 * MAX_LEADS) === 0) leads.clear();
  const isKept = leads.size < MAX_LEADS && key.length <= SHORT_STRING;
  const name = escapeJson(key);
  // join() makes one flat string, which pays only if it is used again.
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

/** Where the keys of each record start. */
const START = /* @__PURE__ */ makeLead("");

/** `,"key":"value"`. A child's and a context's fields come with every record, so a repeat is printed only once. */
function repeatable(lead: Lead, value: string): string {
  if (lead.value !== value) {
    lead.value = value;
    lead.member = undefined;
    lead.repeats = 0;
  } else if (lead.member !== undefined) return lead.member;
  // Joining costs more than it saves for a request's id, which comes only a few times.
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
 * Prints object literals and arrays as it walks them, which takes half the time of encoding first.
 * Everything else is the Encoder's to decide, and a test holds the two to the same output.
 */
class Printer extends Encoder {
  /** The key that was printed last. */
  latest: Lead = START;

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
      if (this.values-- <= 0) return `${json ? `${json},` : "{"}${CUT}}`;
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

/** `appendFields`, or undefined if a field has one of these keys. It then has not looked into any value. */
export function appendUnless(
  json: string,
  fields: Readonly<Loose>,
  errors: ErrorStyle | undefined,
  keys: Keys | undefined,
): string | undefined {
  // Most records have only short, plain values, which need no Printer.
  let printer: Printer | undefined;
  let room = MAX_VALUES;
  let lead = START;
  for (const key in fields) {
    if (!owns.call(fields, key)) continue;
    if (room-- === 0) return `${json},${CUT}`;
    const value = fields[key];
    const isShort = key.length <= SHORT_STRING;
    if (isShort && room > MAX_VALUES - MAX_FOLLOWED) {
      lead = leadAfter(lead, key);
      if (lead.notIn !== keys) {
        if (keys?.has(key)) return undefined;
        lead.notIn = keys;
      }
      if (typeof value === "string" && value.length <= SHORT_STRING) {
        json += repeatable(lead, value);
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
    // A record of thousands of keys would only churn the cache.
    if (printed !== undefined)
      json += (lead.key === key ? lead.later : `,"${escapeJson(printer.text(key))}":`) + printed;
  }
  return json;
}
