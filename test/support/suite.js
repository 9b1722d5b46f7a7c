import { conformanceCases } from "@logseam/testing";
import { describe, test } from "vitest";

/** Runs the conformance suite. `except` matches the cases that a set-up cannot meet by its own design. */
export function conforms(name, harness, except = /^$/) {
  describe(name, () => {
    for (const each of conformanceCases(harness)) if (!except.test(each.name)) test(each.name, each.run);
  });
}

export const brokenStream = {
  write() {
    throw new Error("disk on fire");
  },
};

/** What `startConfigured` is to do to the field `user`. */
export const user = ({ id }) => ({ id });
