import type { Level } from "@logseam/core";
import { rank } from "@logseam/core/protocol";
import { type Dialect, displace } from "@logseam/encode";
import { serializeOnce } from "@logseam/runtime";
import { isStockErrorSerializer, type Logger, serializerFor } from "./internals.js";

export const OWN_KEYS: ReadonlySet<string> = new Set([
  "name",
  "hostname",
  "pid",
  "level",
  "msg",
  "time",
  "v",
  "src",
  "logger",
]);
export const keyFor: Dialect["keyFor"] = (key, fields) => (OWN_KEYS.has(key) ? displace(key, fields) : key);

export const levelNumber = (level: Level): number => 10 * rank(level) + 10;

/**
 * The error properties that are kept when the app uses bunyan's stock error serializer. That serializer hides an
 * error's other properties, so the adapter does too.
 */
const IDENTIFYING_ERROR_KEYS = new Set(
  "name message stack code signal errno syscall status statusCode method url sql query config options request response cause errors".split(
    " ",
  ),
);

function trimError(error: unknown): unknown {
  if (typeof error !== "object" || error === null || !("stack" in error)) return error;
  for (const [key, value] of Object.entries(error)) {
    const isHttpCallSummary =
      typeof value === "object" &&
      value !== null &&
      Object.keys(value).every((each) => /^(method|url|status)$/.test(each));
    if (key === "cause" || key === "errors") [value].flat().forEach(trimError);
    else if (!IDENTIFYING_ERROR_KEYS.has(key) || (typeof value === "object" && !isHttpCallSummary))
      Reflect.deleteProperty(error, key);
  }
  return error;
}

/** How fields are handed to one logger, with its serializers applied. */
export function dialectOf(logger: Logger): Dialect {
  return {
    keyFor,
    valueFor(key, value, encoder) {
      const serializer = value === undefined ? undefined : serializerFor(logger, key);
      if (!serializer) return encoder.encode(value);
      // bunyan's stock error serializer would drop the cause, and append the cause's stack to the error's.
      return isStockErrorSerializer(logger, serializer)
        ? trimError(encoder.encode(value))
        : encoder.call(() => serializeOnce(serializer, key, value));
    },
  };
}
