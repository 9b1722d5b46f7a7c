import { reportFailure } from "@logseam/core/protocol";

/**
 * Runs Logseam's code from inside a library's call. An error is reported rather than thrown at the library, and the
 * result is then undefined.
 */
export function attempt<Result>(body: () => Result): Result | undefined {
  try {
    return body();
  } catch (error) {
    reportFailure(error);
    return undefined;
  }
}
