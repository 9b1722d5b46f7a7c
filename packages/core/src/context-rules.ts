// Level rules that apply to one request or job only. Such a rule can turn a level on, but never off.

import { type Context, SCOPE, type Scope } from "./context.js";
import { allows } from "./levels.js";
import { ruleFor } from "./rules.js";
import { slot } from "./slot.js";
import type { Level, Sink, Threshold } from "./types.js";

/** The rules of the request or job that is running, if it has any. */
export function contextRules(): Scope["rules"] {
  return slot.ruledScopes ? (slot.context?.getStore() as Context | undefined)?.[SCOPE]?.rules : undefined;
}

/** Sets a scope's level rules, or removes them if `rules` is undefined. */
export function setScopeRules(scope: Pick<Scope, "rules">, rules: Scope["rules"]): void {
  const before = slot.ruledScopes ?? 0;
  slot.ruledScopes = before + (rules ? 1 : 0) - (scope.rules ? 1 : 0);
  scope.rules = rules;
  // When the first scope gains rules or the last loses them, every logger must look its sink up again: sinks check for
  // context rules only while some scope has any.
  if (before === 0 || slot.ruledScopes === 0) slot.epoch++;
}

/** The current request's or job's rule for this logger, or undefined unless that rule allows `level`. */
export function contextRuleAllowing(name: string, level: Level): Threshold | undefined {
  const rules = contextRules();
  const rule = rules && (ruleFor(name, rules) ?? rules.get(""));
  return rule && allows(rule, level) ? rule : undefined;
}

/**
 * Whether `level` is allowed by a rule for this logger or one of its parents, among either the process's rules or the
 * current request's. The catch-all rule for `""` does not count.
 */
export function isRuledOn(name: string, level: Level): boolean {
  if (allows(ruleFor(name) ?? "silent", level)) return true;
  const rules = contextRules();
  return rules !== undefined && allows(ruleFor(name, rules) ?? "silent", level);
}

/**
 * Wraps a logger's sink. A record that `sink` would drop, but that a rule of the current request or job allows, goes to
 * the sink that `sinkAt` returns for that rule.
 */
export function followingContext(name: string, sink: Sink, sinkAt: (rule: Threshold) => Sink): Sink {
  const sinkFor = (level: Level): Sink => {
    const rule = contextRuleAllowing(name, level);
    return rule && !sink.enabled(level) ? sinkAt(rule) : sink;
  };
  return { enabled: (level) => sinkFor(level).enabled(level), write: (record) => sinkFor(record.level).write(record) };
}
