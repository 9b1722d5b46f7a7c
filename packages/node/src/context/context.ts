import { AsyncLocalStorage } from "node:async_hooks";
import {
  addDetails,
  type Context,
  type ContextStore,
  contextStore,
  currentScope,
  refuse,
  SCOPE,
} from "@logseam/core/protocol";

/** Made at first use: an active AsyncLocalStorage slows every promise in the process. */
export const store = (): ContextStore => contextStore(create);
const create = (): ContextStore => new AsyncLocalStorage();

/** Runs `body` with these fields on every record that it causes, from any library, across awaits. Calls nest. */
export function runWithContext<Result>(fields: object, body: () => Result): Result {
  if (typeof fields !== "object" || fields === null)
    refuse("runWithContext", fields, "fields first, such as { requestId }");
  if (typeof body !== "function") refuse("runWithContext", body, "the function to run as the second argument");
  const outer = store().getStore();
  const context: Context = addDetails(addDetails({}, outer), fields);
  if (outer) context[SCOPE] = currentScope();
  return store().run(context, body);
}

/** Adds fields to every later record of this request or `runWithContext`, and to the access record. Outside both it does nothing. */
export function addContext(fields: object): void {
  if (typeof fields !== "object" || fields === null) refuse("addContext", fields, "fields, such as { user: 7 }");
  const scope = currentScope();
  if (!scope) return;
  addDetails(store().getStore() as Context, fields);
  if (scope.request) addDetails(scope.request, fields);
}
