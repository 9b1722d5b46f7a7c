import { type Dialect, displace } from "@logseam/encode";
import { type Format, isChild, LEVEL, type Logger, SPLAT, transportsOf } from "./internals.js";

/** `splat` and `padding` are read by formats. */
const OWN_KEYS = ["level", "message", "timestamp", "logger", "splat", "padding"];

const overwritten = new WeakMap<Format, string[]>();

/**
 * Which of `label`, `ms` and `metadata` a format overwrites. They are too common as field names to move always,
 * and a combined format does not say what it is made of, so it is run once on an empty record that goes nowhere.
 */
function keysOverwrittenBy(format: Format, level: string): string[] {
  let keys = overwritten.get(format);
  if (!keys) {
    try {
      const probe = { level, message: "", logger: "", metadata: { probe: true }, [LEVEL]: level, [SPLAT]: [] };
      const { metadata, ...rest } = format.transform(probe, format.options) as { metadata: { metadata?: object } };
      keys = Object.keys({ ...rest, ...metadata, ...metadata.metadata });
      // format.metadata() nests a field of that name, unless it was given fillWith.
      keys = keys.includes("probe") ? keys.filter((key) => key !== "metadata") : [...keys, "metadata"];
    } catch {
      // It dropped the record or threw, so nothing is known.
      keys = ["label", "ms"];
    }
    overwritten.set(format, keys);
  }
  return keys;
}

export function makeDialect(logger: Logger, errorLevel: string): Dialect {
  const formats = () => transportsOf(logger).flatMap((transport) => transport.format ?? []);
  const isOverwritten = (key: string) =>
    [logger.format, ...formats()].some((format) => keysOverwrittenBy(format, errorLevel).includes(key));
  // `true` hides a record from transports, and any value sends it to the app's handlers of that kind.
  const reroutes = (_key: string, value: unknown) =>
    value === true || transportsOf(logger).some((each) => each.transport);
  const isOwn = new Map<string, (key: string, value: unknown) => boolean>([
    ...OWN_KEYS.map((key) => [key, () => true] as const),
    ["label", isOverwritten],
    ["ms", isOverwritten],
    ["metadata", isOverwritten],
    ["exception", reroutes],
    ["rejection", reroutes],
    // Children and transports' formats copy a record with Object.assign, which would make this its prototype.
    ["__proto__", () => isChild(logger) || formats().length > 0],
  ]);
  return { keyFor: (key, fields) => (isOwn.get(key)?.(key, fields[key]) ? displace(key, fields) : key) };
}
