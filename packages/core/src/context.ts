import { type ContextStore, slot } from "./slot.js";
import type { Fields, Threshold } from "./types.js";

/** What one request, or one outermost `runWithContext`, keeps beside its fields. The contexts inside it share it. */
export interface Scope {
  /** A request's own fields. What `addContext` adds further in goes here too, for the access record. */
  request?: Fields;
  /** The request's `traceparent` header, if that is valid, and the trace that it names. */
  traceparent?: string | undefined;
  traceId?: string | undefined;
  hasAccessRecord?: boolean;
  isOver?: boolean;
  /** The rules from `setContextLevels`. */
  rules?: Map<string, Threshold> | undefined;
  /** What each `debugOnError` holds. */
  held?: Map<object, unknown> | undefined;
}

/** A context's fields. Records take only those with a text as key. */
export type Context = Fields & { [SCOPE]?: Scope | undefined };

export const SCOPE: unique symbol = /* @__PURE__ */ Symbol.for("logseam.scope");

/** The process's one store of context fields. The first caller's `create` makes it. */
export function contextStore(create: () => ContextStore): ContextStore {
  slot.context ??= create();
  return slot.context;
}

/** The scope of the context that is in force, if one is. */
export function currentScope(): Scope | undefined {
  const context: Context | undefined = slot.context?.getStore();
  if (context) context[SCOPE] ??= {};
  return context?.[SCOPE];
}

/** The context that is in force, if one is. */
export const currentContext = (): Context | undefined => slot.context?.getStore();
