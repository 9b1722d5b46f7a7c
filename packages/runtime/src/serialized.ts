// Keeps a field from being serialized twice. A library may bring serializers of its own to a `toPino` bridge, and the
// application's backend may have one for the same key. pino itself runs only one serializer per key, so the bridge
// tells the backend which values it has serialized already.

/** A value that a bridge has serialized. The values of one record form a list, linked by `next`. */
export interface Serialized {
  readonly key: string;
  readonly original: unknown;
  readonly result: unknown;
  /** Whether the bridge's serializer was only a default, which the application's own serializer replaces. */
  readonly isDefault: boolean;
  /** Applies the masking that `result` has been through to the result of a serializer that replaces the bridge's. */
  readonly mask?: ((result: unknown) => unknown) | undefined;
  readonly next: Serialized | undefined;
}

const SERIALIZED = Symbol.for("logseam.serialized");

/**
 * The shared object whose `current` lists the serialized values of the record being written. A bridge sets `current`
 * for the length of its log call.
 */
export function serializedValues(): { current?: Serialized | undefined } {
  const shared = globalThis as { [SERIALIZED]?: object };
  shared[SERIALIZED] ??= {};
  return shared[SERIALIZED];
}

/**
 * Applies the application's serializer for a key. A value that a library's own serializer has produced is returned as
 * it is. If a bridge's default serializer produced it, the application's runs on the original value instead.
 */
export function serializeOnce(serializer: (value: unknown) => unknown, key: string, value: unknown): unknown {
  let done = serializedValues().current;
  while (done && (done.key !== key || done.result !== value)) done = done.next;
  if (!done) return serializer(value);
  if (!done.isDefault) return value;
  const result = serializer(done.original);
  return done.mask ? done.mask(result) : result;
}
