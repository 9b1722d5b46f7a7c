// A process may hold several copies of Logseam: a preload's, the program's, a bundle's. They share state through one
// object, `globalThis[Symbol.for("logseam.state")]`, whose members are listed in docs/architecture.md. Anything that is
// added to a member's shape must be optional, since an older copy may have made that member.

const SHARED_STATE_KEY = Symbol.for("logseam.state");

/** Returns the process-wide value with this name, and calls `create` to make the value if there is none yet. */
export function sharedState<Value>(name: string, create: () => Value): Value {
  const globals = globalThis as { [SHARED_STATE_KEY]?: Record<string, unknown> };
  globals[SHARED_STATE_KEY] ??= {};
  globals[SHARED_STATE_KEY][name] ??= create();
  return globals[SHARED_STATE_KEY][name] as Value;
}
