import { onBehalfOf, reportFailure } from "@logseam/core/protocol";

/** A method that is handed to a library, which may call it with any arguments. */
export type Method = (...args: unknown[]) => void;

/**
 * Runs `work` for `entry`, a function that a library has called. An error is reported and never thrown into the
 * library, and the call site of any record is the library's line.
 */
export function runGuarded(entry: (...args: never) => void, work: () => void): void {
  try {
    onBehalfOf(entry, work);
  } catch (error) {
    reportFailure(error);
  }
}

/** Wraps `body` with `runGuarded`, so that it is safe to hand to a library. */
export function guarded<Args extends unknown[]>(body: (...args: Args) => void): (...args: Args) => void {
  return function entry(...args) {
    runGuarded(entry, () => body(...args));
  };
}
