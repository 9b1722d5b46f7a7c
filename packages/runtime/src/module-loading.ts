import Module from "node:module";
import { fileURLToPath } from "node:url";
import { watchBundle } from "./bundles.js";
import { ifAllowed } from "./host.js";
import { captureOnce, replace, undoAll } from "./patches.js";
import { requireAt } from "./require.js";
import { sharedState } from "./shared-state.js";

/**
 * A file that has been loaded. For an ES module, `exports` holds the bindings that were asked for, and can set them.
 */
export interface Loaded {
  filename?: string | null;
  exports: unknown;
}

/**
 * Calls `found` with each CommonJS file, whether it is loaded already, or is required or imported later.
 * It also gets the libraries of a bundle that was made with the plugin. Returns how to stop.
 */
export function watchCommonJs(found: (loaded: Loaded) => void): () => void {
  // Jest, Bun and Deno have loaders of their own, which may have no cache, or no `loaded` flag on its entries.
  for (const loaded of Object.values(requireAt(process.execPath).cache ?? {})) {
    // A file that is imported is in the cache before it has run, with empty exports.
    if (loaded && loaded.loaded !== false) found(loaded);
  }

  const listeners = sharedState("commonJsListeners", () => new Set<typeof found>());
  listeners.add(found);
  // All listeners share one wrapper, since each wrapper adds a frame to every stack that starts in a module's top
  // level.
  const release = captureOnce("commonJs", true, () => {
    // Wrap _compile and not load, because Node reads the exports for an `import` before `load` has returned.
    const prototype = Module.prototype as unknown as { _compile(this: Loaded, ...args: unknown[]): unknown };
    const { _compile: compile } = prototype;
    let isWatching = true;
    const restore = replace(prototype, "_compile", function (...args) {
      const result = compile.apply(this, args);
      if (isWatching) for (const listener of listeners) listener(this);
      return result;
    });
    return undoAll([restore, () => (isWatching = false)]);
  });
  return undoAll([() => listeners.delete(found), release, watchBundle(found)]);
}

const ES_MODULES = Symbol.for("logseam.esModules");

/** Node has no list of ES modules, so those that were seen are kept for a later capture. */
interface EsModules {
  seen: Loaded[];
  listeners: Set<(loaded: Loaded) => void>;
}

interface Hooks {
  load(
    url: string,
    context: object,
    next: (url: string, context: object) => { format?: string; source?: unknown },
  ): object;
}

/**
 * Whether this Node release has `load` hooks that are safe to use. In earlier releases, any such hook changes how an
 * imported CommonJS file runs, and can break other loaders.
 */
function hasSafeLoadHooks(): boolean {
  const [major = 0, minor = 0, patch = 0] = process.versions.node.split(".").map(Number);
  const least = { 22: 22_003, 23: Infinity, 24: 11_001, 25: 1_000 }[major] ?? 0;
  return minor * 1000 + patch >= least;
}

/**
 * Calls `found` with each ES module for which `bindingsOf` names some top-level variables. Returns how to stop.
 * It needs `module.registerHooks`: `module.register` would start a thread, and take longer than Node's own start.
 */
export function watchEsModules(
  bindingsOf: (file: string) => string[] | undefined,
  found: (loaded: Loaded) => void,
): () => void {
  const shared = globalThis as { [ES_MODULES]?: EsModules };
  shared[ES_MODULES] ??= { seen: [], listeners: new Set() };
  const { seen, listeners } = shared[ES_MODULES];
  for (const loaded of seen) found(loaded);
  listeners.add(found);

  const { registerHooks } = Module as { registerHooks?(hooks: Hooks): { deregister(): void } };
  // In Vitest's vm pools, registerHooks throws.
  const hooks = hasSafeLoadHooks()
    ? ifAllowed(() =>
        registerHooks?.({
          load(url, context, next) {
            const result = next(url, context);
            const isCandidate = result.format === "module" && url.startsWith("file:") && url.includes("/node_modules/");
            const bindings = isCandidate ? bindingsOf(fileURLToPath(url)) : undefined;
            if (!bindings || !result.source) return result;
            const source =
              typeof result.source === "string" ? result.source : new TextDecoder().decode(result.source as Uint8Array);
            return { ...result, source: source + announcement(fileURLToPath(url), bindings) };
          },
        }),
      )
    : undefined;
  return undoAll([() => listeners.delete(found), () => hooks?.deregister()]);
}

/** The source code that is appended to an ES module, to pass getters and setters for its bindings to the listeners. */
function announcement(filename: string, bindings: string[]): string {
  const accessors = bindings.map((name) => `get ${name}(){try{return ${name}}catch{}},set ${name}($){${name}=$}`);
  return `\n;{const loaded={filename:${JSON.stringify(filename)},exports:{${accessors}}},modules=globalThis[Symbol.for("${ES_MODULES.description}")];modules.seen.push(loaded);modules.listeners.forEach((found)=>found(loaded))}`;
}
