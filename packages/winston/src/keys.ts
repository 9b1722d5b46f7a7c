import { type Dialect, displace } from "@logseam/encode";
import { type Format, isChild, LEVEL, type Logger, SPLAT, transportsOf } from "./internals.js";

/** `exception` and `rejection` reroute or hide a record; `splat` and `padding` are read by formats. */
const OWN_KEYS = ["level", "message", "timestamp", "logger", "exception", "rejection", "splat", "padding"];
/** Common as field names, so they move only if the app uses the format that overwrites them. */
const FORMAT_KEYS = ["label", "ms", "metadata"];

const written = new WeakMap<Format, string[]>();

/** A combined format does not say what it is made of, so it is run once on an empty record that goes nowhere. */
function keysWrittenBy(format: Format | undefined, level: string): string[] {
  if (!format) return [];
  let keys = written.get(format);
  if (!keys) {
    try {
      const info = format.transform({ level, message: "", [LEVEL]: level, [SPLAT]: [] }, format.options);
      keys = Object.keys({ ...(info as object), ...(info as { metadata?: object }).metadata });
    } catch {
      keys = [];
    }
    written.set(format, keys);
  }
  return keys;
}

export function makeDialect(logger: Logger, level: string): Dialect {
  const formats = () => transportsOf(logger).map((transport) => transport.format);
  const isOwn = new Map<string, () => boolean>([
    ...OWN_KEYS.map((key) => [key, () => true] as const),
    ...FORMAT_KEYS.map(
      (key) =>
        [
          key,
          () => [logger.format, ...formats()].some((format) => keysWrittenBy(format, level).includes(key)),
        ] as const,
    ),
    // Children and transports' formats copy a record with Object.assign, which would make this its prototype.
    ["__proto__", () => isChild(logger) || formats().some(Boolean)],
  ]);
  return { keyFor: (key, fields) => (isOwn.get(key)?.() ? displace(key, fields) : key) };
}
