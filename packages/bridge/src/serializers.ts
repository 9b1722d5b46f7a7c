import { addDetails, put, thrown } from "@logseam/core/protocol";
import { maskHeaders } from "@logseam/encode";
import { isStockErrSerializer, type Serialized } from "@logseam/runtime";

type Fields = Record<string, unknown>;

interface Serializer {
  readonly key: string;
  readonly serialize: (value: unknown) => unknown;
  /** Whether the application's own serializer for the key replaces this one. */
  readonly isDefault: boolean;
}
export type Serializers = readonly Serializer[];

/** A child's serializers: its parent's, and those that the library gave it. */
export function inherit(parent: Serializers, own: unknown, isDefault: boolean): Serializers {
  if (!own) return parent;
  const serializers = new Map(parent.map((each) => [each.key, each]));
  // Inherited keys too: Fastify chains a plugin's serializers by prototype.
  for (const key in own) {
    const serialize = (own as Fields)[key] as Serializer["serialize"];
    if (typeof serialize !== "function") continue;
    // pino's stock error serializer is skipped, so that the backend gets the Error itself.
    if (isStockErrSerializer(serialize)) serializers.delete(key);
    else serializers.set(key, { key, serialize, isDefault });
  }
  return [...serializers.values()];
}

/**
 * Applies the serializers to `fields`, in place, so the caller must own that object. Returns the linked list `applied`
 * with an item added at its front for each field that was serialized.
 */
export function serialize(
  fields: Fields,
  serializers: Serializers,
  applied: Serialized | undefined,
): Serialized | undefined {
  for (let index = 0; index < serializers.length; index++) {
    const { key, serialize, isDefault } = serializers[index] as Serializer;
    const original = fields[key];
    if (original === undefined || !Object.hasOwn(fields, key)) continue;
    let result: unknown;
    try {
      result = maskCredentials(serialize(original));
    } catch (error) {
      result = thrown(error);
    }
    put(fields, key, result);
    applied = { key, original, result, isDefault, next: applied };
  }
  return applied;
}

/** Masks credentials in a serializer's `headers`, since pino-http's default serializers copy every header. */
function maskCredentials(value: unknown): unknown {
  const headers = (value as { headers?: unknown } | undefined)?.headers;
  if (typeof headers !== "object" || headers === null) return value;
  return addDetails({ ...(value as object) }, { headers: maskHeaders(Object.entries(headers)) });
}
