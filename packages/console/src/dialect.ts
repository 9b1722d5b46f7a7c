import { type Dialect, displace } from "@logseam/encode";

/** The dialect for a layout that writes `ownKeys` itself. A field with one of those keys moves to `fields.<key>`. */
export function dialectWith(ownKeys: readonly string[]): Dialect {
  const own = new Set(ownKeys);
  return { keyFor: (key, fields) => (own.has(key) ? displace(key, fields) : key) };
}
