import type { Level } from "@logseam/core";
import { levelOf } from "@logseam/core/internal";
import { put } from "@logseam/core/protocol";
import { clip, displace, MAX_STRING } from "@logseam/encode";
import { isWrittenError } from "@logseam/encode/internal";

export type Fields = Record<string, unknown>;

/** What another logger meant to say, without its time stamp and decoration. */
export interface Entry {
  /** Undefined if the logger gave no level. */
  level: Level | undefined;
  message: string;
  fields: Fields;
  /** Further fields, kept as the JSON text that was printed, such as `,"user":7,"ok":true`. See known-lines.ts. */
  keptText?: string;
  /** The logger's own name. */
  name?: string | undefined;
}

/**
 * The Logseam level for one of a logger's level names. A custom name gets the level of the known name that is nearest
 * to it in `ranks`, the logger's table of level numbers.
 */
export function nearestLevel(word: string, ranks: Record<string, number> = {}): Level {
  const distance = (other: string): number => Math.abs(Number(ranks[other]) - Number(ranks[word]));
  const known = (): string[] => Object.keys(ranks).filter((other) => levelOf(other) && distance(other) >= 0);
  return levelOf(word) ?? levelOf(known().sort((a, b) => distance(a) - distance(b))[0]) ?? "info";
}

/**
 * Finds the first of `keys` for whose value `read` returns something, removes that field, and returns `read`'s result.
 */
export function take<Value>(
  fields: Fields,
  keys: readonly string[],
  read: (value: unknown) => Value | undefined,
): Value | undefined {
  for (const key of keys) {
    const value = read(fields[key]);
    if (value === undefined) continue;
    delete fields[key];
    return value;
  }
  return undefined;
}

/** Adds a field. If the key is taken, the existing field stays and the new one gets another key. */
export function addField(fields: Fields, key: string, value: unknown): void {
  put(fields, Object.hasOwn(fields, key) ? displace(key, fields) : key, value);
}

export const asText = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);

/** Rebuilds an Error from the fields that a logger wrote for it, so that backends treat it like any other error. */
export function reviveError({ type, name, aggregateErrors, ...rest }: Fields): Error {
  const className = name ?? type ?? /^[\w$.]+(?=:|\n)/.exec(String(rest.stack))?.[0] ?? "Error";
  const parts: Fields = { name: className, ...rest };
  if (type !== undefined && type !== className) parts.type = type;
  if (Array.isArray(aggregateErrors)) parts.errors = aggregateErrors;
  if (Array.isArray(parts.errors)) parts.errors = parts.errors.map(revived);
  if (parts.cause) parts.cause = revived(parts.cause);
  return Object.setPrototypeOf(parts, Error.prototype);
}

/** Rebuilds an Error if the value looks like one that a logger has serialized. Returns any other value unchanged. */
export function revived(value: unknown): unknown {
  return isWrittenError(Object(value)) ? reviveError(value as Fields) : value;
}

/**
 * How many characters are kept beyond a text's limit, so that masking sees all of a secret that lies across the limit.
 */
const CUT_MARGIN = 32_768;

/** Cuts an overlong text before it is parsed, since parsing takes many times as much memory as the text itself. */
export const cutToLimit = (text: string, limit: number = MAX_STRING): string => clip(text, limit + CUT_MARGIN);
