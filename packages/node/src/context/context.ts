import { AsyncLocalStorage } from "node:async_hooks";
import type { LogRecord } from "@logseam/core";
import {
  addDetails,
  type Context,
  type ContextStore,
  checkOptions,
  contextStore,
  currentScope,
  refuse,
  SCOPE,
} from "@logseam/core/protocol";

/** The store of the current context, which every copy of Logseam in the process shares. */
export const store = (): ContextStore => contextStore(createStore);
const createStore = (): ContextStore => new AsyncLocalStorage();

/** Runs `body` in a context that was noted earlier, or in none. */
export function runIn<Result>(context: Context | undefined, body: () => Result): Result {
  return store().getStore() === context ? body() : store().run(context as Context, body);
}

const NO_OPTIONS = {};

/**
 * Runs `body`, and adds these fields to every record that it causes, from any library and across awaits. Calls nest.
 * With `inherit: false`, `body` gets none of the outer fields, and `debugOnError` treats it as a separate unit of work.
 * Use that option for jobs and timers.
 */
export function runWithContext<Result>(
  fields: object,
  body: () => Result,
  options: { inherit?: boolean | undefined } = NO_OPTIONS,
): Result {
  if (typeof fields !== "object" || fields === null)
    refuse("runWithContext", fields, "fields first, such as { requestId }");
  if (typeof body !== "function") refuse("runWithContext", body, "the function to run as the second argument");
  if (options !== NO_OPTIONS) checkOptions("runWithContext", options, ["inherit"]);
  const { inherit = true } = options;
  if (typeof inherit !== "boolean") refuse("runWithContext", inherit, "true or false as inherit");
  const outer = inherit ? store().getStore() : undefined;
  const context: Context = addDetails(addDetails({}, outer), fields);
  if (outer) context[SCOPE] = currentScope();
  return store().run(context, body);
}

/**
 * Adds fields to every later record of the current request or `runWithContext` call, and to the request's access
 * record. Does nothing when called outside both.
 */
export function addContext(fields: object): void {
  if (typeof fields !== "object" || fields === null) refuse("addContext", fields, "fields, such as { user: 7 }");
  const scope = currentScope();
  if (!scope) return;
  addDetails(store().getStore() as Context, fields);
  if (scope.request) addDetails(scope.request, fields);
}

/** A copy of the fields of the current request or job. Empty outside one. */
export function getContext(): LogRecord["fields"] {
  return addDetails({}, store().getStore());
}
