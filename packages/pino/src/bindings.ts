import { clip, hasAnyKey } from "@logseam/encode";
import type { Mask } from "@logseam/runtime";
import { maskedDefaults, pipelineState } from "@logseam/runtime/internal";
import { parseMembers } from "./internals.js";

/**
 * The bindings of the app's logger, such as `pid`. pino keeps them as JSON text, and would write a key twice if a
 * record has it too. Such a record therefore gets a version of the text without that key.
 */
export class Bindings {
  /** The bindings as pino has printed them. If the logger's text differs from this, `setBindings` has been called. */
  readonly source: string;
  /** The mask that was in force when the bindings were read. */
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

  /**
   * Returns the bindings text for a record: the bindings that `fields` does not replace, then `name` under `logger`.
   */
  text(name: string, fields: object = {}): string {
    const kept = [...this.members].flatMap(([key, member]) => (Object.hasOwn(fields, key) ? [] : member));
    // Use pino's original text where possible, because parsing and printing it again rounds a BigInt.
    return [
      ...(this.isIntact && kept.length === this.members.size ? [this.source] : kept),
      `,"logger":${JSON.stringify(clip(name))}`,
    ].join("");
  }
}
