// Parsing a captured line of JSON only to print it again is most of what a capture costs. Where no stage would change
// its
// fields, the capture hands them on as text, and the record has only its message and what the stages add.

import { currentContext, currentSinks } from "@logseam/core/internal";
import type { TextKeeper } from "@logseam/runtime/internal";
import { isSuspectPath, NAMED_KEYS } from "../secrets/fields.js";
import { withCommonFields } from "./context.js";
import type { Stages } from "./pipeline.js";

/**
 * The TextKeeper for a pipeline with these stages. Call this just after setting that pipeline as the factory, since the
 * keeper refuses every line while a different factory is in force.
 */
export function textKeeper({ masker, constants }: Pick<Stages, "masker" | "constants">): TextKeeper {
  const sinks = currentSinks();
  return {
    takesPath: (path) => !masker || !isSuspectPath(masker.patterns, path),
    isClean: (text) => !masker || masker.patterns.mask(text) === text,
    takesKeys(keys) {
      const added = withCommonFields(currentContext(), constants);
      // An added field rules out the raw text if it repeats one of the line's keys, if it is an object, which could log
      // while being read, or if one of the line's fields could name it as a secret.
      for (const key in added)
        if (keys.has(key) || Object(added[key]) === added[key] || NAMED_KEYS.includes(key)) return false;
      return currentSinks() === sinks;
    },
  };
}
