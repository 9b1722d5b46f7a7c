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

/** The settings of the pipeline's stages. */
export interface Stages {
  /**
   * Whether a captured line, which its library has already decided to print, is written even below the backend's level.
   */
  showsPrinted: boolean;
  /** The fields that every record gets. */
  constants: LogRecord["fields"] | undefined;
  holds: boolean;
  masker: Masker | undefined;
  /** Marks the backend's writes, as in deliver.ts. Undefined if no capture could take what the backend prints later. */
  deliver: Deliver | undefined;
  /** Is called for each line of a direct call. */
  countDirectCall: (() => void) | undefined;
}

/**
 * Builds the pipeline. `factory` takes records through every stage to `backend`. `directCalls` offers the same stages
 * for the calls that the application makes on the backend's own logger.
 */
export function pipeline(backend: LoggerFactory, stages: Stages): { factory: LoggerFactory; directCalls: DirectCalls } {
  const { showsPrinted, constants, holds, masker, deliver, countDirectCall: count } = stages;

  // Each stage wraps the one after it, so they are put together from the last to the first.
  let factory = deliver ? delivering(backend, deliver) : backend;
  if (masker) factory = masking(factory, masker);
  if (holds) factory = debugOnError(factory);
  const holder = followingAppRule(holds ? (factory as { [HOLDER]?: Holder })[HOLDER] : undefined, deliver, count);
  factory = applyingLevels(addingContext(factory, constants), showsPrinted);

  // A direct call does not become a record. The backend's adapter applies these functions to the call's arguments, and
  // then runs the logger's own method.
  const fields = (): LogRecord["fields"] | undefined => withCommonFields(currentContext(), constants);
  return { factory, directCalls: { fields, holder, count, mask: masker?.directCall, ...(deliver && { deliver }) } };
}
