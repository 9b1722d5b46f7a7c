import type { Level } from "@logseam/core";
import { levelOf } from "@logseam/core/internal";
import { clip, MAX_STRING } from "@logseam/encode";
import { isWrittenError } from "@logseam/encode/internal";

export type Fields = Record<string, unknown>;

/** What another logger meant to say, without its time stamp and decoration. */
export interface Entry {
  /** Undefined if the logger gave no level. */
  level: Level | undefined;
  message: string;
  fields: Fields;
  /** Further fields, as the members of JSON that they were printed as. */
  keptText?: string;
  /** The logger's own name. */
  name?: string | undefined;
}

/** The level for a word of a logger's own, by the known word that is nearest to it in that logger's ranks. */
export function nearestLevel(word: string, ranks: Record<string, number> = {}): Level {
  const distance = (other: string): number => Math.abs(Number(ranks[other]) - Number(ranks[word]));
  const known = (): string[] => Object.keys(ranks).filter((other) => levelOf(other) && distance(other) >= 0);
  return levelOf(word) ?? levelOf(known().sort((a, b) => distance(a) - distance(b))[0]) ?? "info";
}

/** Removes and returns the first of these fields that `read` makes something of. */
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

export const asText = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);

/** An Error from what was written of one, so that backends treat it as any other. */
export function reviveError({ type, name, aggregateErrors, ...rest }: Fields): Error {
  const className = name ?? type ?? /^[\w$.]+(?=:|\n)/.exec(String(rest.stack))?.[0] ?? "Error";
  const parts: Fields = { name: className, ...rest };
  if (type !== undefined && type !== className) parts.type = type;
  if (Array.isArray(aggregateErrors)) parts.errors = aggregateErrors;
  if (Array.isArray(parts.errors)) parts.errors = parts.errors.map(revived);
  if (parts.cause) parts.cause = revived(parts.cause);
  return Object.setPrototypeOf(parts, Error.prototype);
}

/** An Error if the value is what a logger writes of one, or else the value. */
export function revived(value: unknown): unknown {
  return isWrittenError(Object(value)) ? reviveError(value as Fields) : value;
}

/** How much of a text is kept beyond its limit, so that the masks see the whole of a secret that lies across the cut. */
const MARGIN = 32_768;

/** Cuts a text before it is parsed, since parsing takes many times its memory. */
export const cutToLimit = (text: string, limit: number = MAX_STRING): string => clip(text, limit + MARGIN);
