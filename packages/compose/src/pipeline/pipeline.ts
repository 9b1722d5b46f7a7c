// The way of every record under `setup`, whichever way it came in:
//
//   levels ── context ── hold ── mask ── deliver
//
// Each stage is a file in this folder. What a stage or the backend loses is counted in the core's ledger, losses.ts.

import type { LoggerFactory, LogRecord } from "@logseam/core";
import { currentContext } from "@logseam/core/internal";
import { type DirectCalls, HOLDER, type Holder } from "@logseam/runtime";
import { followingAppRule } from "./app-rule.js";
import { addingContext, withCommonFields } from "./context.js";
import { type Deliver, delivering } from "./deliver.js";
import { debugOnError } from "./hold.js";
import { applyingLevels } from "./levels.js";
import { type Masker, masking } from "./mask.js";

/** What each stage is to do. */
export interface Stages {
  /** Whether a line that a library has decided to print passes the backend's own level. */
  showsPrinted: boolean;
  /** The fields that every record gets. */
  constants: LogRecord["fields"] | undefined;
  holds: boolean;
  masker: Masker | undefined;
  /** Undefined if nothing that the backend prints later could be captured. */
  deliver: Deliver | undefined;
  /** Is called for each line of a direct call. */
  countDirectCall: (() => void) | undefined;
}

/** The factory for records that go through every stage to `backend`, and the same stages for direct calls on it. */
export function pipeline(backend: LoggerFactory, stages: Stages): { factory: LoggerFactory; directCalls: DirectCalls } {
  const { showsPrinted, constants, holds, masker, deliver, countDirectCall: count } = stages;

  // Each stage wraps the one after it, so they are put together from the last to the first.
  let factory = deliver ? delivering(backend, deliver) : backend;
  if (masker) factory = masking(factory, masker);
  if (holds) factory = debugOnError(factory);
  const holder = followingAppRule(holds ? (factory as { [HOLDER]?: Holder })[HOLDER] : undefined, deliver, count);
  factory = applyingLevels(addingContext(factory, constants), showsPrinted);

  // A direct call is no record, so its adapter takes it apart for these, and then runs the logger's own method.
  const fields = (): LogRecord["fields"] | undefined => withCommonFields(currentContext(), constants);
  return { factory, directCalls: { fields, holder, count, mask: masker?.directCall, ...(deliver && { deliver }) } };
}
