// OpenTelemetry's SDK drops a whole attribute if any object in it has a `constructor` other than Object. This file
// keeps fields with class instances from being dropped by OpenTelemetry's winston transport.
import { isError, isPlain } from "@logseam/core/protocol";
import { ORIGINAL } from "@logseam/runtime";
import { afterFormat, type Info, type Logger, SPLAT } from "./internals.js";

function hideConstructors(value: unknown, seen: Set<unknown>): void {
  if (typeof value !== "object" || value === null || seen.has(value)) return;
  seen.add(value);
  if (ORIGINAL in value) {
    // Only `constructor` changes, so `instanceof` still holds for the other transports. Errors are skipped, because
    // OpenTelemetry's transport converts them itself.
    if (!isError(value) && !Object.hasOwn(value, "constructor"))
      Reflect.defineProperty(value, "constructor", { value: Object });
  } else if (!Array.isArray(value) && !isPlain(value) && !isError(value)) return;
  for (const item of Object.values(value)) hideConstructors(item, seen);
}

/**
 * Returns a function that marks a record. After the logger's format has run on a marked record, the copies of class
 * instances in it get Object as their `constructor`, so that OpenTelemetry's transport keeps them.
 */
export function otelMarker(logger: Logger): (info: Info) => void {
  // Records are marked by their SPLAT array, because a format may copy a record but keeps that array.
  const marked = new WeakSet<object>();
  afterFormat(logger, (info) => {
    if (marked.has(info[SPLAT] as object)) hideConstructors(info, new Set());
  });
  return (info) => marked.add(info[SPLAT] as object);
}
