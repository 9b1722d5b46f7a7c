// Renames a field whose key the backend uses itself, such as `level`.

/**
 * The new key for a field whose own key is reserved: `level` becomes `fields.level`. The prefix is repeated until the
 * key is not one of those in `siblings`.
 */
export function displace(key: string, siblings: object): string {
  const moved = `fields.${key}`;
  return Object.hasOwn(siblings, moved) ? displace(moved, siblings) : moved;
}

/** The key that a field had before `displace`, with every `fields.` prefix removed. */
export function undisplace(key: string): string {
  return key.replace(/^(fields\.)+/, "");
}
