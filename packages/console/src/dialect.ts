import { type Dialect, displace } from "@logseam/encode";

/** The dialect of a layout that writes these keys itself. */
export function dialectWith(ownKeys: readonly string[]): Dialect {
  const own = new Set(ownKeys);
  return { keyFor: (key, fields) => (own.has(key) ? displace(key, fields) : key) };
}
