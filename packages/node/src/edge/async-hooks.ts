// Stands in for node:async_hooks in the edge build, which must load where there is no such module.
import type { ContextStore } from "@logseam/core/protocol";
import { host, ifAllowed } from "@logseam/runtime";

/**
 * The fallback for runtimes with no AsyncLocalStorage. A context ends at the first `await`, so that it cannot leak into
 * another request.
 */
class SynchronousStore implements ContextStore {
  private fields: ReturnType<ContextStore["getStore"]>;

  getStore(): ReturnType<ContextStore["getStore"]> {
    return this.fields;
  }

  run<Result>(fields: Record<string, unknown>, body: () => Result): Result {
    const outer = this.fields;
    this.fields = fields;
    try {
      return body();
    } finally {
      this.fields = outer;
    }
  }
}

type Hooks = { AsyncLocalStorage?: new () => ContextStore } | undefined;

/**
 * Next.js and Vercel have AsyncLocalStorage as a global. Workers provide it through `getBuiltinModule`, which the
 * CommonJS build relies on, since it cannot `await` an import.
 */
export const AsyncLocalStorage: new () => ContextStore =
  (globalThis as Hooks)?.AsyncLocalStorage ??
  (ifAllowed(() => host().getBuiltinModule?.("node:async_hooks")) as Hooks)?.AsyncLocalStorage ??
  SynchronousStore;
