// Parsing a captured line of JSON only to print it again is most of what a capture costs. Where no stage would change its
// fields, the capture hands them on as text, and the record has only its message and what the stages add.

import { currentContext, currentSinks } from "@logseam/core/internal";
import type { TextKeeper } from "@logseam/runtime/internal";
import { isSuspectPath, NAMED_KEYS } from "../secrets/fields.js";
import { withCommonFields } from "./context.js";
import type { Stages } from "./pipeline.js";

/** Answers for the stages of the pipeline that has just been set as the factory. */
export function textKeeper({ masker, constants }: Pick<Stages, "masker" | "constants">): TextKeeper {
  const sinks = currentSinks();
  return {
    takesPath: (path) => !masker || !isSuspectPath(masker.patterns, path),
    isClean: (text) => !masker || masker.patterns.mask(text) === text,
    takesKeys(keys) {
      const added = withCommonFields(currentContext(), constants);
      // An object could log while it is being read, and one of the line's fields could name a value as a secret.
      for (const key in added)
        if (keys.has(key) || Object(added[key]) === added[key] || NAMED_KEYS.includes(key)) return false;
      return currentSinks() === sinks;
    },
  };
}
