// Where a field goes when its key belongs to someone else.

/** Where a displaced key goes: under `fields.`, as often as it takes to find a key that `siblings` lacks. */
export function displace(key: string, siblings: object): string {
  const moved = `fields.${key}`;
  return Object.hasOwn(siblings, moved) ? displace(moved, siblings) : moved;
}

/** The key that a field had before it was displaced, however often. */
export function undisplace(key: string): string {
  return key.replace(/^(fields\.)+/, "");
}
