// The mark against loops. While a record is being delivered, what is printed is the backend's, and no capture takes it.
// A log call sets the mark by raising `slot.depth`, in logger.ts.
import { MAX_DEPTH } from "./limits.js";
import { slot } from "./slot.js";

/** Whether a backend is running: further up the stack, or in a callback that its write has started. */
export function isWriting(): boolean {
  if (slot.reading === slot.depth) return false;
  return slot.depth > (slot.direct ?? 0) || slot.writing?.getStore() !== undefined;
}

/** Marks a write that no log call started, such as one from a timer, so that captures let it pass. */
export function whileWriting<Result>(write: () => Result): Result {
  slot.depth++;
  try {
    return write();
  } finally {
    slot.depth--;
  }
}

/** Lifts the mark to read the program's values, whose getters and `toJSON` may print. Near the limit on nesting it stays. */
export function asProgram<Result>(read: () => Result): Result {
  const outer = slot.reading;
  if (slot.depth < MAX_DEPTH) slot.reading = slot.depth;
  try {
    return read();
  } finally {
    slot.reading = outer;
  }
}

/** Runs a callback with the mark or without it, whatever the connection that calls it has inherited. */
export function withMark<Result>(isMarked: boolean, callback: () => Result): Result {
  const { writing } = slot;
  if (!writing || isMarked === (writing.getStore() !== undefined)) return callback();
  return writing.run((isMarked ? {} : undefined) as never, callback);
}
