import { AsyncLocalStorage } from "node:async_hooks";
import { addDetails, contextStore, refuse } from "@logseam/core/protocol";

/** Runs `body` with these fields on every record that it causes, from any library, across awaits. Calls nest. */
export function runWithContext<Result>(fields: object, body: () => Result): Result {
  if (typeof fields !== "object" || fields === null)
    refuse("runWithContext", fields, "fields first, such as { requestId }");
  if (typeof body !== "function") refuse("runWithContext", body, "the function to run as the second argument");
  // Made at first use: an active AsyncLocalStorage slows every promise in the process.
  const store = contextStore(() => new AsyncLocalStorage());
  return store.run(addDetails(addDetails({}, store.getStore()), fields), body);
}
