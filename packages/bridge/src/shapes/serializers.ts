import { addDetails, put, thrown } from "@logseam/core/protocol";
import { isStockErrSerializer } from "@logseam/encode/adapter";

type Fields = Record<string, unknown>;
export type Serializers = ReadonlyMap<string, (value: unknown) => unknown>;

const CREDENTIALS = /^(authorization|proxy-authorization|cookie|set-cookie)$/i;

/** A child's serializers: its parent's, and those that the library gave it. */
export function inherit(parent: Serializers, own: unknown): Serializers {
  if (!own) return parent;
  const serializers = new Map(parent);
  for (const [key, serializer] of Object.entries(own)) {
    // In place of the stock one, the backend gets the Error itself.
    if (typeof serializer === "function" && !isStockErrSerializer(serializer)) serializers.set(key, serializer);
  }
  return serializers;
}

/** Applies the serializers to fields that the caller owns. */
export function serialize(fields: Fields, serializers: Serializers): Fields {
  for (const [key, serializer] of serializers) {
    if (!Object.hasOwn(fields, key) || fields[key] === undefined) continue;
    try {
      put(fields, key, maskCredentials(serializer(fields[key])));
    } catch (error) {
      put(fields, key, thrown(error));
    }
  }
  return fields;
}

/** pino-http's default serializers copy every header. */
function maskCredentials(value: unknown): unknown {
  const headers = (value as { headers?: unknown } | undefined)?.headers;
  if (typeof headers !== "object" || headers === null) return value;
  const masked = Object.entries(headers).map(([name, text]) => [name, CREDENTIALS.test(name) ? "[Redacted]" : text]);
  return addDetails({ ...(value as object) }, { headers: Object.fromEntries(masked) });
}
