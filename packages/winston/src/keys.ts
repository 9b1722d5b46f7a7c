import { type Dialect, displace, Encoder } from "@logseam/encode";
import { type Format, isChild, LEVEL, type Logger, SPLAT, transportsOf } from "./internals.js";

/** Keys that a field must never take. `splat` and `padding` are listed because winston's formats read them. */
export const OWN_KEYS: readonly string[] = ["level", "message", "timestamp", "logger", "splat", "padding"];

/**
 * Keys that some of winston's formats set. They are also common field names, so such a field is renamed only if one of
 * this logger's formats really overwrites it.
 */
const FORMAT_KEYS = ["label", "ms", "metadata", "time"];

/**
 * Returns the keys that a format sets. A combined format does not reveal its parts, so the format is run on a probe
 * record, which is never written.
 */
function keysOverwrittenBy(format: Format, level: string): string[] {
  try {
    const probe = { level, message: "", logger: "", metadata: { probe: true }, [LEVEL]: level, [SPLAT]: [] };
    const { metadata, ...rest } = format.transform(probe, format.options) as { metadata: { metadata?: object } };
    const keys = Object.keys({ ...rest, ...metadata, ...metadata.metadata });
    // format.metadata() nests a field of that name, unless it was given fillWith.
    return keys.includes("probe") ? keys.filter((key) => key !== "metadata") : [...keys, "metadata"];
  } catch {
    // The format dropped the record or threw, so the likeliest keys are assumed.
    return ["label", "ms"];
  }
}

/** Builds the dialect for one level. Each level needs its own, since a format may treat levels differently. */
export function makeDialect(logger: Logger, level: string): Dialect {
  const formats = () => transportsOf(logger).flatMap((transport) => transport.format ?? []);
  const overwritten = new WeakMap<Format, string[]>();
  const isOverwritten = (key: string) =>
    [logger.format, ...formats()].some((format) => {
      if (!overwritten.has(format)) overwritten.set(format, keysOverwrittenBy(format, level));
      return overwritten.get(format)?.includes(key);
    });
  // A field `exception` or `rejection` with the value `true` hides its record from ordinary transports. With any value,
  // it sends the record to the app's exception or rejection handlers.
  const reroutes = (_key: string, value: unknown) =>
    new Encoder().encode(value) === true || transportsOf(logger).some((each) => each.transport);
  const isTaken = new Map<string, (key: string, value: unknown) => boolean>([
    ...OWN_KEYS.map((key) => [key, () => true] as const),
    ...FORMAT_KEYS.map((key) => [key, isOverwritten] as const),
    ["exception", reroutes],
    ["rejection", reroutes],
    // Children and transports' formats copy a record with Object.assign, which would make this field the copy's
    // prototype.
    ["__proto__", () => isChild(logger) || formats().length > 0],
  ]);
  return {
    likeness: "view",
    keyFor: (key, fields) => (isTaken.get(key)?.(key, fields[key]) ? displace(key, fields) : key),
  };
}
