// The "writing" mark, which prevents loops. While a record is being delivered, anything printed is the backend's
// output, and captures must not turn it into another record. A log call sets the mark by raising `slot.depth`, in
// logger.ts.
import { MAX_DEPTH } from "./limits.js";
import { slot } from "./slot.js";

/** Whether a backend is running: further up the stack, or in a callback that its write has started. */
export function isWriting(): boolean {
  if (slot.reading === slot.depth) return false;
  return slot.depth > (slot.direct ?? 0) || slot.writing?.getStore() !== undefined;
}

/**
 * Runs a write that no log call started, such as one from a timer, with the mark set, so that captures ignore its
 * output.
 */
export function whileWriting<Result>(write: () => Result): Result {
  slot.depth++;
  try {
    return write();
  } finally {
    slot.depth--;
  }
}

/**
 * Runs `read` with the mark lifted. It is for reading the program's values, whose getters and `toJSON` may print output
 * that should be captured. At the limit on nested log calls the mark stays set, which ends a loop.
 */
export function asProgram<Result>(read: () => Result): Result {
  const outer = slot.reading;
  if (slot.depth < MAX_DEPTH) slot.reading = slot.depth;
  try {
    return read();
  } finally {
    slot.reading = outer;
  }
}

/**
 * Runs a callback with the async part of the mark set or cleared, as `isMarked` says. Otherwise a callback inherits the
 * mark from the connection that calls it, which a backend's write may have opened.
 */
export function withMark<Result>(isMarked: boolean, callback: () => Result): Result {
  const { writing } = slot;
  if (!writing || isMarked === (writing.getStore() !== undefined)) return callback();
  return writing.run((isMarked ? {} : undefined) as never, callback);
}

/** Whether a library's record is being written to a logger of the program's own. See `asDirectCall`. */
export const isDirectCall = (): boolean => (slot.direct ?? 0) > 0;
