import { isError } from "@logseam/core/protocol";
import { type Dialect, displace, encodeFields, undisplace } from "@logseam/encode";
import { messageOf } from "@logseam/encode/internal";
import type { LevelNames } from "@logseam/runtime";
import { browserSerializers } from "./internals.js";
import type { Methods, PinoLogger, Writer } from "./types.js";

// The public API does not give the messageKey, so both usual names are kept free. pino copies fields with Object.assign, which loses __proto__.
const OWN_KEYS = ["level", "time", "msg", "message", "logger", "__proto__"];
const NODE_KEYS = ["pid", "hostname", "socket", "constructor", "toString", "hasOwnProperty", "setHeader"];

/** A value as the app's serializers and `redact` would write it under a key. `bindings()` leaves out level, pid and hostname. */
function asWrittenUnder(logger: PinoLogger, key: string, value: unknown): unknown {
  if (key === "level" || key === "pid" || key === "hostname" || key in Object.prototype) return value;
  const child = logger.child({ [key]: value }) as { bindings?(): Record<string, unknown> };
  return child.bindings ? child.bindings()[key] : value;
}

/** Hides an error's links again. pino's serializer would write them a second time, where the app's paths do not lead. */
function withHiddenLinks(copy: unknown): unknown {
  if (!isError(copy)) return copy;
  for (const key of ["cause", "errors"]) {
    if (!Object.hasOwn(copy, key)) continue;
    [Reflect.get(copy, key)].flat().forEach(withHiddenLinks);
    if (isError([Reflect.get(copy, key)].flat()[0])) Object.defineProperty(copy, key, { enumerable: false });
  }
  return copy;
}

/** Writes through pino's public API alone: to its browser build, and to a version whose private parts are not the known ones. */
export function publicWriter(logger: PinoLogger, names: LevelNames, isBrowser: boolean): Writer {
  const own = new Set(isBrowser ? OWN_KEYS : [...OWN_KEYS, ...NODE_KEYS]);
  const dialect: Dialect = {
    // On Node it is not known which keys have a serializer, so every copy has to pass for its original.
    errors: isBrowser ? "type" : "name",
    likeness: isBrowser ? undefined : "view",
    keyFor: (key, fields) => (own.has(key) ? displace(key, fields) : key),
    valueFor(key, value, encoder) {
      if (isBrowser) return browserSerializers(logger).includes(key) ? value : encoder.encode(value);
      const copy = encoder.encode(value);
      // A field that moves takes its serializer and redaction along.
      if (own.has(key) || undisplace(key) !== key) return asWrittenUnder(logger, undisplace(key), copy);
      return key === "err" ? withHiddenLinks(copy) : copy;
    },
  };
  return (name) => {
    const child = logger.child({ logger: name }, { level: names.trace }) as Methods;
    return (record) => child[names[record.level]]?.(encodeFields(record.fields, dialect), messageOf(record));
  };
}
