import { asHelper, reportFailure } from "@logseam/core/protocol";

/** A method as libraries call it: with anything. */
export type Method = (...args: unknown[]) => void;

/** A function to hand to a library: it never throws, and the call site of its records is the library's line. */
export function guarded<Args extends unknown[]>(body: (...args: Args) => void): (...args: Args) => void {
  return asHelper((...args: Args) => {
    try {
      body(...args);
    } catch (error) {
      reportFailure(error);
    }
  });
}
