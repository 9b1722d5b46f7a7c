export const TRUNCATED = "[Truncated]";

export const MAX_DEPTH = 32;
export const MAX_VALUES = 100_000;
/** The most characters that one string keeps. */
export const MAX_STRING = 1_048_576;
/** The most characters in all of a record's fields. Without this limit, the others would allow 100 GB. */
export const MAX_CHARACTERS: number = 16 * MAX_STRING;

/**
 * Strings up to this length are never cut, so small fields stay whole after a huge one has used up the record's limit.
 */
export const SHORT_STRING = 64;

/** Cuts a text at the string limit, or at a lower one, and marks the cut. */
export function clip(text: string, limit: number = MAX_STRING): string {
  if (text.length <= limit) return text;
  const splitsCharacter = (text.codePointAt(limit - 1) ?? 0) > 0xffff;
  return text.slice(0, splitsCharacter ? limit - 1 : limit) + TRUNCATED;
}
