// Caches the JSON text of the keys that a program logs, and of the values that repeat under them.

import { SHORT_STRING } from "../values/limits.js";
import { escapeJson } from "./escaping.js";

/**
 * The cached JSON text that leads up to a value: the key with its punctuation. `first` is `{"key":` and `later` is
 * `,"key":`. `firstText` and `laterText` add a string's opening quote, and `yes` and `no` add `true` and `false`.
 */
export interface Lead {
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

export interface Keys {
  has(key: string): boolean;
}

const MAX_LEADS = 2000;
const leads = new Map<string, Lead>();
let leadCacheMisses = 0;

/** The Lead for a key. Caching pays because a program has few keys, and a line of fewer pieces is faster to write. */
export function leadOf(key: string): Lead {
  return leads.get(key) ?? makeLead(key);
}

export function leadAfter(previous: Lead, key: string): Lead {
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
export const START_LEAD: Lead = /* @__PURE__ */ makeLead("");

/**
 * Returns `,"key":"value"`. The fields of a child logger or a context come with every record, so the text for a value
 * that keeps repeating is cached.
 */
export function stringMember(lead: Lead, value: string): string {
  if (lead.value !== value) {
    lead.value = value;
    lead.member = undefined;
    lead.repeats = 0;
  } else if (lead.member !== undefined) return lead.member;
  // Wait for several repeats: for a request's id, which comes only a few times, joining costs more than it saves.
  else if (++lead.repeats > 4) lead.member = [lead.laterText, escapeJson(value), '"'].join("");
  return `${lead.laterText + escapeJson(value)}"`;
}
