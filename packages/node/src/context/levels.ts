import { readRules, setScopeRules } from "@logseam/core/internal";
import { currentScope, refuse, type Scope } from "@logseam/core/protocol";

/**
 * Releases a job's rules when its scope is garbage-collected. Unlike a request, a job has no event that marks its end.
 */
let jobRegistry: FinalizationRegistry<Scope["rules"]> | undefined;

function releaseWhenCollected(scope: Scope): void {
  if (typeof FinalizationRegistry !== "function") return;
  jobRegistry ??= new FinalizationRegistry((rules) => setScopeRules({ rules }, undefined));
  jobRegistry.register(scope, scope.rules);
}

/**
 * Turns levels on for the rest of this request or job, by rules such as `"shop=debug,ioredis=debug"`. The rules never
 * hide a record, and a later call replaces them. Outside a request or job, does nothing and returns false.
 */
export function setContextLevels(rules: string): boolean {
  if (typeof rules !== "string") refuse("setContextLevels", rules, 'a text such as "shop=debug,ioredis=debug"');
  const parsed = readRules(rules);
  const scope = currentScope();
  if (!scope || scope.isOver) return false;
  const isFirst = scope.rules === undefined;
  setScopeRules(scope, parsed);
  // Only a job needs the garbage collector's help: a request releases its rules when it ends.
  if (isFirst && !scope.request) releaseWhenCollected(scope);
  return true;
}
