import { clip, hasAnyKey } from "@logseam/encode";
import type { Mask } from "@logseam/runtime";
import { maskedDefaults, pipelineState } from "@logseam/runtime/internal";
import { parseMembers } from "./internals.js";

/**
 * The app's bindings, such as `pid`. pino keeps them as text and would repeat a key that a record also has,
 * so such a record gets that text without the key.
 */
export class Bindings {
  /** The bindings as pino has printed them. A change shows that `setBindings` was called. */
  readonly source: string;
  /** The mask that was in force when they were read. */
  readonly mask: Mask | undefined = pipelineState.recordMask;
  readonly keys: string[];
  /** Whether `source` can be written as it is, if no field replaces a binding. */
  private readonly isIntact: boolean;
  private readonly members = new Map<string, string>();

  constructor(source: string) {
    this.source = source;
    const parsed = parseMembers(source);
    const masked = maskedDefaults(parsed);
    this.isIntact = masked === parsed && !Object.hasOwn(parsed, "logger");
    for (const [key, value] of Object.entries(masked)) {
      if (key !== "logger") this.members.set(key, `,${JSON.stringify(key)}:${JSON.stringify(value)}`);
    }
    this.keys = [...this.members.keys()];
  }

  /** Whether a record with these fields replaces one of the bindings. */
  overlap(fields: object): boolean {
    return hasAnyKey(fields, this.members);
  }

  /** The bindings of a record with this name and these fields. */
  text(name: string, fields: object = {}): string {
    const kept = [...this.members].flatMap(([key, member]) => (Object.hasOwn(fields, key) ? [] : member));
    // pino's own text where it will do: parsing rounds a BigInt.
    return [
      ...(this.isIntact && kept.length === this.members.size ? [this.source] : kept),
      `,"logger":${JSON.stringify(clip(name))}`,
    ].join("");
  }
}
