import type { LogRecord } from "@logseam/core";
import { type Dialect, displace, encodeFields } from "@logseam/encode";
import { asCallSite } from "@logseam/encode/text";

type Attributes = Record<string, unknown>;

const dialect: Dialect = {
  errors: "instance",
  // The SDK drops an attribute with an empty key, and would use the value of `__proto__` as a prototype.
  keyFor: (key, fields) => (key === "" || key === "__proto__" ? displace(key, fields) : key),
};

/** A record's fields, with `err` and `caller` under the names of OpenTelemetry's semantic conventions. */
export function toAttributes(fields: LogRecord["fields"]): Attributes {
  const attributes = encodeFields(fields, dialect);
  const add = (key: string, value: unknown): void => {
    if (value === undefined) return;
    if (Object.hasOwn(attributes, key)) attributes[displace(key, attributes)] = attributes[key];
    attributes[key] = value;
  };

  // `err` stays as well: the conventions have no place for a cause or an error's own properties.
  const { err } = attributes;
  if (err instanceof Error) {
    add("exception.type", err.name);
    add("exception.message", err.message);
    add("exception.stacktrace", err.stack);
  }
  const caller = asCallSite(attributes.caller);
  if (caller) {
    delete attributes.caller;
    add("code.file.path", caller.file);
    add("code.line.number", caller.line);
    add("code.function.name", caller.function);
  }

  for (const key of Object.keys(attributes)) attributes[key] = toAttributeValue(attributes[key]);
  return attributes;
}

/**
 * Copies a value into a form that the SDK accepts. The SDK drops a whole attribute if any object in it has a
 * `constructor` other than Object.
 */
function toAttributeValue(value: unknown): unknown {
  // The exporters send any whole number as an int64, so a number beyond that range becomes a string.
  if (typeof value === "number" && Math.abs(value) >= 2 ** 63) return String(value);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(toAttributeValue);
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      key === "constructor" || key === "__proto__" ? displace(key, value) : key,
      toAttributeValue(item),
    ]),
  );
}
