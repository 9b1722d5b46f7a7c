import { isError } from "@logseam/core/protocol";
import { type Dialect, displace, encodeFields, undisplace } from "@logseam/encode";
import { messageOf } from "@logseam/encode/internal";
import type { LevelNames } from "@logseam/runtime";
import { browserSerializers } from "./internals.js";
import type { Methods, PinoLogger, Writer } from "./types.js";

// Keys that a field must not take. pino's public API does not reveal the messageKey, so both usual names, `msg` and
// `message`, are reserved. `__proto__` is listed because pino copies fields with Object.assign, which loses that key.
const OWN_KEYS = ["level", "time", "msg", "message", "logger", "__proto__"];
const NODE_KEYS = ["pid", "hostname", "socket", "constructor", "toString", "hasOwnProperty", "setHeader"];

/**
 * Returns a value as the app's serializers and `redact` would write it under `key`, by binding the value to a child and
 * reading it back. Keys that cannot be read back get the value unchanged: `bindings()` leaves out level, pid and
 * hostname.
 */
function asWrittenUnder(logger: PinoLogger, key: string, value: unknown): unknown {
  if (key === "level" || key === "pid" || key === "hostname" || key in Object.prototype) return value;
  const child = logger.child({ [key]: value }) as { bindings?(): Record<string, unknown> };
  return child.bindings ? child.bindings()[key] : value;
}

/**
 * Makes the errors under a copied error's `cause` and `errors` non-enumerable, as they are on a native Error. Otherwise
 * pino's serializer would write them a second time, at a place that the app's `redact` paths do not cover.
 */
function withHiddenLinks(copy: unknown): unknown {
  if (!isError(copy)) return copy;
  for (const key of ["cause", "errors"]) {
    if (!Object.hasOwn(copy, key)) continue;
    [Reflect.get(copy, key)].flat().forEach(withHiddenLinks);
    if (isError([Reflect.get(copy, key)].flat()[0])) Object.defineProperty(copy, key, { enumerable: false });
  }
  return copy;
}

/**
 * Writes through pino's public API alone. Used for pino's browser build, and for a pino version whose private parts the
 * adapter does not recognise.
 */
export function publicWriter(logger: PinoLogger, names: LevelNames, isBrowser: boolean): Writer {
  const reservedKeys = new Set(isBrowser ? OWN_KEYS : [...OWN_KEYS, ...NODE_KEYS]);
  const dialect: Dialect = {
    // On Node, pino's public API does not say which keys have a serializer. So every encoded copy has to look like an
    // instance of its original's class, in case a serializer gets it.
    errors: isBrowser ? "type" : "name",
    likeness: isBrowser ? undefined : "view",
    keyFor: (key, fields) => (reservedKeys.has(key) ? displace(key, fields) : key),
    valueFor(key, value, encoder) {
      if (isBrowser) return browserSerializers(logger).includes(key) ? value : encoder.encode(value);
      const copy = encoder.encode(value);
      // A field that is renamed to `fields.<key>` still gets the app's serializer and redaction for its original key.
      if (reservedKeys.has(key) || undisplace(key) !== key) return asWrittenUnder(logger, undisplace(key), copy);
      return key === "err" ? withHiddenLinks(copy) : copy;
    },
  };
  return (name) => {
    const child = logger.child({ logger: name }, { level: names.trace }) as Methods;
    return (record) => child[names[record.level]]?.(encodeFields(record.fields, dialect), messageOf(record));
  };
}
