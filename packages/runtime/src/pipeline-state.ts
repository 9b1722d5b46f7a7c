// State that the pipeline's stages share with the captures before them and the backends after them. Those may belong to
// another copy of Logseam.

import type { Mask } from "./direct-calls.js";
import type { Observer } from "./observer.js";
import { sharedState } from "./shared-state.js";

/**
 * Decides whether the fields of a captured line of JSON can be passed to the output as raw text, without being parsed.
 */
export interface TextKeeper {
  /** Whether the keys in this path are safe: no masking rule would hide a value because it is under them. */
  takesPath(path: readonly string[]): boolean;
  /** Whether a text holds no secret. */
  isClean(text: string): boolean;
  /**
   * Whether a line with these top-level keys can be kept as text now. It cannot if a field that the pipeline adds, such
   * as one from the context, has one of the keys or would itself have to be searched.
   */
  takesKeys(keys: ReadonlySet<string>): boolean;
}

interface PipelineState {
  /** Set only while the backend writes plain JSON and no records are being held back. */
  textKeeper?: TextKeeper | undefined;
  /** Raw JSON members, each with a comma before it, that the layout appends to the record that is being written. */
  keptText?: string | undefined;
  /** The mask of the record that is being written. An adapter applies it to the fields that its backend adds. */
  recordMask?: Mask | undefined;
  /**
   * The mask that was applied to the latest record, and below it the mask from `setup`. Both are for output that is
   * printed without becoming a record. See `printedMask`.
   */
  latestMask?: Mask | undefined;
  setupMask?: Mask | undefined;
  /** Whether the record that is being written was held by `debugOnError`, so that its time is in the past. */
  isReleasing?: boolean;
  /** While a captured record is being written, the printed text from which it was parsed. */
  printedText?: string | undefined;
  /** Set only when the program runs under `logseam doctor`. */
  observer?: Observer | undefined;
  /** Makes SIGTERM and SIGINT wait for a flush, until the function that it returns is called. */
  guardSignals?: (() => () => void) | undefined;
}

export const pipelineState: PipelineState = /* @__PURE__ */ sharedState<PipelineState>("pipeline", () => ({}));

/** Masks the fields that a backend adds to each record, with the mask of the record that is being written. */
export function maskedDefaults<Fields extends object>(fields: Fields): Fields {
  return (pipelineState.recordMask?.({ message: "", fields: fields as never }).fields as Fields) ?? fields;
}

/** The mask for what is printed without becoming a record: a metric line, or Node's report of a crash. */
export const printedMask = (): Mask | undefined => pipelineState.setupMask ?? pipelineState.latestMask;
