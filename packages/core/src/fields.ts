import type { Fields } from "./types.js";

// Inside for-in the engine knows what this answers. Object.keys and Object.hasOwn are both slower.
const owns = {}.hasOwnProperty;

const hasTag = (value: unknown, tag: string): boolean => ({}).toString.call(value) === `[object ${tag}]`;

/** Whether this is an Error, from any realm. */
export function isError(value: unknown): value is Error {
  try {
    return value instanceof Error || hasTag(value, "Error");
  } catch {
    return false;
  }
}

/** An error's message, or any other value as text. Never throws. */
export function textOf(value: unknown): string {
  try {
    return String(isError(value) ? value.message : value);
  } catch {
    return "?";
  }
}

/** What stands in for a value that threw when it was read. */
export const thrown = (error: unknown): string => `[Thrown: ${textOf(error)}]`;

/** `target[key] = value`, with `__proto__` as an ordinary key. */
export function put(target: Fields, key: string, value: unknown): void {
  if (key !== "__proto__") target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/** `Object.assign`, except that a getter which throws costs only its own value. */
export function assign(target: Fields, source: object): Fields {
  for (const key in source) {
    if (!owns.call(source, key)) continue;
    try {
      put(target, key, (source as Fields)[key]);
    } catch (error) {
      put(target, key, thrown(error));
    }
  }
  return target;
}

/** Whether this is an object literal from any realm, or has no prototype. */
export function isPlain(value: unknown): value is Fields {
  const prototype = value ? Object.getPrototypeOf(value) : [];
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** Adds whatever a caller passed as details: an Error goes under `err`, and what has no fields under `value`. */
export function addDetails(fields: Fields, details: unknown): Fields {
  try {
    if (isPlain(details)) assign(fields, details);
    else if (isError(details)) fields.err = details;
    // A class with a toJSON, or a stream such as an HTTP request, has insides that are not meant to be logged.
    else if (hasTag(details, "Object") && !(details as Fields).toJSON && !(details as Fields).pipe)
      assign(fields, details as Fields);
    else if (details != null) fields.value = details;
  } catch (error) {
    fields.value = thrown(error);
  }
  return fields;
}

/** A copy of a record's plain objects and arrays, for keeping it past the call. Other values are shared. */
export function snapshot(fields: Readonly<Fields>): Fields {
  const copies = new Map<unknown, Fields>();
  let budget = 1e5;
  const copy = (value: unknown): unknown => {
    try {
      const isList = Array.isArray(value) && value.length < budget;
      if (!copies.has(value) && budget > 0 && (isList || isPlain(value))) {
        const target = assign((isList ? [] : {}) as Fields, value as Fields);
        budget -= Object.keys(target).length;
        copies.set(value, target);
      }
    } catch {
      // A Proxy that refuses to be read stays as it is; encoding it will say so.
    }
    return copies.get(value) ?? value;
  };
  const root = copy(fields) as Fields;
  // A Map's iterator also visits what is added on the way, so this reaches any depth without recursion.
  for (const target of copies.values()) for (const key in target) put(target, key, copy(target[key]));
  return root;
}
