import { clip, type Dialect, displace, encodeFields } from "@logseam/encode";
import type { LevelNames } from "@logseam/encode/adapter";
import { browserSerializers } from "./internals.js";
import type { Methods, PinoLogger, Writer } from "./types.js";

// Its messageKey cannot be read, so both usual names are kept free. It copies fields with Object.assign, which loses __proto__.
const OWN_KEYS = ["level", "time", "msg", "message", "logger", "__proto__"];
const NODE_KEYS = ["pid", "hostname", "socket", "constructor", "toString", "hasOwnProperty", "setHeader"];

/** Writes through pino's public API alone: to its browser build, and to a version whose private parts are not the known ones. */
export function publicWriter(logger: PinoLogger, names: LevelNames, isBrowser: boolean): Writer {
  const own = new Set(isBrowser ? OWN_KEYS : [...OWN_KEYS, ...NODE_KEYS]);
  const dialect: Dialect = {
    // On Node it is not known which keys have a serializer, so every copy has to pass for its original.
    errors: isBrowser ? "type" : "name",
    likeness: isBrowser ? undefined : "view",
    keyFor: (key, fields) => (own.has(key) ? displace(key, fields) : key),
    valueFor: (key, value, encoder) => (browserSerializers(logger).includes(key) ? value : encoder.encode(value)),
  };
  return (name) => {
    const child = logger.child({ logger: name }, { level: names.trace }) as Methods;
    return (record) => child[names[record.level]]?.(encodeFields(record.fields, dialect), clip(record.message));
  };
}
