import { readRules, setScopeRules } from "@logseam/core/internal";
import { currentScope, refuse, type Scope } from "@logseam/core/protocol";

/** A job has no end that we could see, so its rules count as in use until nothing can run in it any more. */
let jobs: FinalizationRegistry<Scope["rules"]> | undefined;

function releaseWhenCollected(scope: Scope): void {
  if (typeof FinalizationRegistry !== "function") return;
  jobs ??= new FinalizationRegistry((rules) => setScopeRules({ rules }, undefined));
  jobs.register(scope, scope.rules);
}

/**
 * Turns levels on for the rest of this request or job, by rules such as `"shop=debug,ioredis=debug"`. It hides nothing,
 * and a later call replaces the rules. Outside a request or job it does nothing, and returns false.
 */
export function setContextLevels(rules: string): boolean {
  if (typeof rules !== "string") refuse("setContextLevels", rules, 'a text such as "shop=debug,ioredis=debug"');
  const parsed = readRules(rules);
  const scope = currentScope();
  if (!scope || scope.isOver) return false;
  const isFirst = scope.rules === undefined;
  setScopeRules(scope, parsed);
  // A request gives its rules up when it ends.
  if (isFirst && !scope.request) releaseWhenCollected(scope);
  return true;
}
