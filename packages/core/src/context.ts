import { type ContextStore, slot } from "./slot.js";
import type { Fields, Threshold } from "./types.js";

/**
 * The state that one request, or one outermost `runWithContext`, keeps beside its fields. Nested contexts share the
 * same Scope.
 */
export interface Scope {
  /**
   * The request's own fields. Fields that `addContext` adds in a nested context are also put here, so that the access
   * record has them.
   */
  request?: Fields;
  /** The request's `traceparent` header, if the header is valid, and the id of the trace that it names. */
  traceparent?: string | undefined;
  traceId?: string | undefined;
  hasAccessRecord?: boolean;
  isOver?: boolean;
  /** The rules from `setContextLevels`. */
  rules?: Map<string, Threshold> | undefined;
  /** The records that are held for this request, with one entry for each `debugOnError` factory. */
  held?: Map<object, unknown> | undefined;
}

/** A context's fields. Only those with string keys are copied to records, so the Scope under its symbol is not. */
export type Context = Fields & { [SCOPE]?: Scope | undefined };

export const SCOPE: unique symbol = /* @__PURE__ */ Symbol.for("logseam.scope");

/** Returns the process's one store of context fields, and calls `create` to make the store if there is none yet. */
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
