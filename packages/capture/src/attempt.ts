import { reportFailure } from "@logseam/core/protocol";

/** Runs our own code inside a library's, which must never see it fail. */
export function attempt<Result>(body: () => Result): Result | undefined {
  try {
    return body();
  } catch (error) {
    reportFailure(error);
    return undefined;
  }
}
