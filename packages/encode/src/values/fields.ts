import type { LogRecord } from "@logseam/core";
import { put } from "@logseam/core/protocol";
import type { Likeness } from "./class-copies.js";
import { Encoder, type ErrorStyle } from "./encoder.js";
import { MAX_VALUES, TRUNCATED } from "./limits.js";

type Fields = LogRecord["fields"];

/** How one backend wants a record's fields to be encoded. */
export interface Dialect {
  readonly errors?: ErrorStyle;
  /**
   * Set this to `"class"` or `"view"` for a backend that shows the fields to the application's own code, which may check
   * a value's class. Without it, every copy is a plain object.
   */
  readonly likeness?: Likeness | undefined;
  /** The key to write a field under: the key itself, or `displace(key, fields)` for one of the backend's own. */
  keyFor(key: string, fields: Fields): string;
  /** The value to write, if not `encoder.encode(value)`. This is the place for an app's serializers. */
  valueFor?(key: string, value: unknown, encoder: Encoder): unknown;
}

const owns = {}.hasOwnProperty;

/** Adds a record's fields to `target`, as plain data and in the backend's dialect. */
export function encodeFields(
  fields: Fields,
  dialect: Dialect,
  target: Record<string, unknown> = {},
): Record<string, unknown> {
  const encoder = new Encoder(dialect.errors, dialect.likeness);
  let room = MAX_VALUES;
  for (const key in fields) {
    if (!owns.call(fields, key)) continue;
    if (room-- === 0) {
      target[TRUNCATED] = TRUNCATED;
      break;
    }
    const value = dialect.valueFor ? dialect.valueFor(key, fields[key], encoder) : encoder.encode(fields[key]);
    if (value !== undefined) put(target, encoder.text(dialect.keyFor(key, fields)), value);
  }
  return target;
}

/** Whether one of the fields has one of these keys. */
export function hasAnyKey(fields: object, keys: { has(key: string): boolean }): boolean {
  for (const key in fields) if (keys.has(key)) return true;
  return false;
}
