// What the pipeline's stages tell the code on either side of them, which may be of another copy of Logseam.

import type { Mask } from "./direct-calls.js";
import type { Observer } from "./observer.js";
import { sharedState } from "./shared-state.js";

/** Says whether the fields of a captured line of JSON may reach the output as the text that they are. */
export interface TextKeeper {
  /** Whether no rule could change a value at this path for its keys' sake. */
  takesPath(path: readonly string[]): boolean;
  /** Whether a text holds no secret. */
  isClean(text: string): boolean;
  /** Whether a record with these keys at the top would now get nothing that has to take their place or be looked into. */
  takesKeys(keys: ReadonlySet<string>): boolean;
}

interface PipelineState {
  /** Only there while the backend writes plain JSON, and holds nothing back. */
  textKeeper?: TextKeeper | undefined;
  /** The members that the record which is being written has beside its fields, as JSON with a comma before each. */
  keptText?: string | undefined;
  /** The mask of the record that is being written. An adapter applies it to the fields that its backend adds. */
  recordMask?: Mask | undefined;
  /** The mask of the latest record, and that of `setup`. They are for what is printed without becoming a record. */
  latestMask?: Mask | undefined;
  setupMask?: Mask | undefined;
  /** Whether the record that is being written was held, and so is older than the clock. */
  isReleasing?: boolean;
  /** The printed text that the record which is being written was read from. */
  printedText?: string | undefined;
  /** Only there under `logseam doctor`. */
  observer?: Observer | undefined;
  /** Has SIGTERM and SIGINT wait for a flush, until the function returned is called. */
  guardSignals?: (() => () => void) | undefined;
}

export const pipelineState: PipelineState = /* @__PURE__ */ sharedState<PipelineState>("pipeline", () => ({}));

/** The fields that a backend adds to each record, masked as the record that is being written was. */
export function maskedDefaults<Fields extends object>(fields: Fields): Fields {
  return (pipelineState.recordMask?.({ message: "", fields: fields as never }).fields as Fields) ?? fields;
}

/** The mask for what is printed without becoming a record: a metric line, or Node's report of a crash. */
export const printedMask = (): Mask | undefined => pipelineState.setupMask ?? pipelineState.latestMask;
