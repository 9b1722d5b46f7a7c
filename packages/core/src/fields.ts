import type { Fields } from "./types.js";

// The engine optimises hasOwnProperty away inside for-in. Object.keys and Object.hasOwn are both slower.
const owns = {}.hasOwnProperty;

const hasTag = (value: unknown, tag: string): boolean => ({}).toString.call(value) === `[object ${tag}]`;

/** Whether a value is an Error, from any realm. */
export function isError(value: unknown): value is Error {
  try {
    return value instanceof Error || hasTag(value, "Error") || hasTag(value, "DOMException");
  } catch {
    return false;
  }
}

/** An error's message, or any other value as text. Never throws. */
export function textOf(value: unknown): string {
  try {
    return String(isError(value) ? value.message : (value ?? ""));
  } catch {
    return "?";
  }
}

/** The text that is written in place of a value that threw when it was read. */
export const thrown = (error: unknown): string => `[Thrown: ${textOf(error)}]`;

/** `target[key] = value`, with `__proto__` as an ordinary key. */
export function put(target: Fields, key: string, value: unknown): void {
  if (key !== "__proto__") target[key] = value;
  // Reflect.set looks the key up on the literal, where it is plain data with no setter, and then sets it on `target`.
  else Reflect.set({ [key]: value }, key, value, target);
}

/** Like `Object.assign`, except that a getter which throws gives a `[Thrown: …]` text and does not stop the copying. */
export function assign(target: Fields, source: object | undefined): Fields {
  for (const key in source) {
    if (!owns.call(source, key)) continue;
    try {
      const value = (source as Fields)[key];
      put(target, key, value === source ? "[Circular]" : value);
    } catch (error) {
      put(target, key, thrown(error));
    }
  }
  return target;
}

/** Whether a value is an object literal from any realm, or an object with no prototype. */
export function isPlain(value: unknown): value is Fields {
  const prototype = value ? Object.getPrototypeOf(value) : [];
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/**
 * Adds whatever a caller passed as details to `fields`. An object adds its own fields, an Error goes under `err`, and
 * anything else, such as a number or an array, goes under `value`.
 */
export function addDetails(fields: Fields, details: unknown): Fields {
  try {
    if (isPlain(details)) return assign(fields, details);
    if (isError(details)) fields.err = details;
    else if (details != null) {
      const instance = details as { toJSON?(): unknown; raw?: Fields; pipe?: unknown };
      // A stream, such as an HTTP request or Fastify's wrapper of one, has insides that are not meant to be logged.
      const hasFields = hasTag(instance, "Object") && !instance.pipe && !instance.raw?.pipe;
      const json = hasFields && (instance.toJSON ? instance.toJSON() : instance);
      // An event, such as those of ws, has a target but no keys of its own. It goes under `value` whole, so that the
      // backend can read its getters.
      if (hasTag(json, "Object") && (!("target" in (json as Fields)) || Object.keys(json as Fields).length))
        assign(fields, json as Fields);
      else fields.value = details;
    }
  } catch (error) {
    fields.value = thrown(error);
  }
  return fields;
}

/** A copy of a record's plain objects and arrays, for keeping it past the call. Other values are shared. */
export function snapshot(fields: Readonly<Fields>): Fields {
  const copies = new Map<unknown, Fields>();
  const copy = (value: unknown): unknown => {
    try {
      if (!copies.get(value) && (Array.isArray(value) ? value.length < 1e5 : isPlain(value))) {
        const target = assign((Array.isArray(value) ? [] : {}) as Fields, value as Fields);
        if (copies.set(value, target).size < 1e5) for (const key in target) put(target, key, copy(target[key]));
      }
    } catch {
      // A Proxy that refuses to be read, or nesting deeper than the stack, stays as it is. Encoding will mark it.
    }
    return copies.get(value) ?? value;
  };
  return copy(fields) as Fields;
}
