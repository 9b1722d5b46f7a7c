import { clip, type Dialect, displace, encodeFields } from "@logseam/encode";
import type { LevelNames } from "@logseam/encode/adapter";
import type { PinoLogger, Writer } from "./factory.js";
import { browserSerializers } from "./internals.js";
import type { Methods } from "./writer.js";

// Its messageKey cannot be read, so both usual names are kept free. It copies fields with Object.assign, which loses __proto__.
const OWN_KEYS = new Set(["level", "time", "msg", "message", "logger", "__proto__"]);

/** Writes to pino's browser build, whose children are closures over their bindings. */
export function browserWriter(logger: PinoLogger, names: LevelNames): Writer {
  const dialect: Dialect = {
    errors: "type",
    keyFor: (key, fields) => (OWN_KEYS.has(key) ? displace(key, fields) : key),
    valueFor: (key, value, encoder) => (browserSerializers(logger).includes(key) ? value : encoder.encode(value)),
  };
  return (name) => {
    const child = logger.child({ logger: name }, { level: names.trace }) as Methods;
    return (record) => child[names[record.level]]?.(encodeFields(record.fields, dialect), clip(record.message));
  };
}
