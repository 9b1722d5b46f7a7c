// Stands in for node:async_hooks on Workers, which have that module only with the flag nodejs_compat or nodejs_als.
import type { ContextStore } from "@logseam/core/protocol";
import { AsyncLocalStorage as Fallback } from "./async-hooks.js";

// The module's name is built at run time, so that a bundler does not try to resolve the import.
const specifier = ["node", "async_hooks"].join(":");

export const AsyncLocalStorage: new () => ContextStore = await import(
  /* webpackIgnore: true */ /* @vite-ignore */ specifier
).then(
  (hooks) => hooks.AsyncLocalStorage,
  () => Fallback,
);
