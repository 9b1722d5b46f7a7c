import { thrown } from "@logseam/core/protocol";
import { Encoder, type Plain } from "@logseam/encode";
import { withoutColour } from "@logseam/encode/internal";
import { toJson } from "@logseam/encode/text";
import { host } from "@logseam/runtime";

export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");
/** Classes whose inspect method from Node is ignored, since Logseam's encoder has its own form for each. */
const BUILT_IN_CLASS =
  /^\[object (URL\w*|Request|Response|Headers|FormData|Blob|File|Abort\w+|\w*Event|\w*Array|Map|Set|Date|DOMException)\]$/;

type Inspect = (value: unknown, options?: object) => string;

/** Encodes a value as the console would show it: an object's own inspect method decides how the object appears. */
export class InspectingEncoder extends Encoder {
  /** Whether some object was shown by its own inspect method. */
  hasInspected = false;
  private depth = 0;

  override encode(value: unknown): Plain | undefined {
    try {
      const method =
        typeof value === "object" && value !== null ? (value as { [INSPECT]?: unknown })[INSPECT] : undefined;
      if (typeof method !== "function" || this.depth > 8 || BUILT_IN_CLASS.test(Object.prototype.toString.call(value)))
        return super.encode(value);
      const util = host().getBuiltinModule?.("node:util") as { inspect?: Inspect } | undefined;
      const inspect: Inspect = util?.inspect ?? ((each) => toJson(this.encode(each) ?? null));
      const shown = method.call(value, 2, { depth: 2, colors: false, stylize: String }, inspect);
      if (shown === value) return super.encode(value);
      this.hasInspected = true;
      this.depth++;
      const plain = typeof shown === "string" ? this.text(withoutColour(shown)) : this.encode(shown);
      this.depth--;
      return plain;
    } catch (error) {
      return thrown(error);
    }
  }
}

/**
 * Returns the value itself, unless something in it has an inspect method. Such a method may be hiding a secret, so the
 * result is then a copy that holds only what the method shows.
 */
export function asInspected(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const encoder = new InspectingEncoder("instance");
  const copy = encoder.encode(value);
  return encoder.hasInspected ? copy : value;
}

/** Any value as a piece of a message. */
export function show(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  const plain = new InspectingEncoder().encode(value);
  return typeof plain === "object" ? toJson(plain) : String(plain);
}
