// The rules of one request or job. They only turn levels on.

import { type Context, SCOPE, type Scope } from "./context.js";
import { allows } from "./levels.js";
import { ruleFor } from "./rules.js";
import { slot } from "./slot.js";
import type { Level, Sink, Threshold } from "./types.js";

/** The rules of the request or job that is running, if it has any. */
export function contextRules(): Scope["rules"] {
  return slot.ruledScopes ? (slot.context?.getStore() as Context | undefined)?.[SCOPE]?.rules : undefined;
}

/** Gives a scope its rules, or takes them away. */
export function setScopeRules(scope: Pick<Scope, "rules">, rules: Scope["rules"]): void {
  const before = slot.ruledScopes ?? 0;
  slot.ruledScopes = before + (rules ? 1 : 0) - (scope.rules ? 1 : 0);
  scope.rules = rules;
  // Loggers change to the sinks that look for these rules, or back to the plain ones.
  if (before === 0 || slot.ruledScopes === 0) slot.epoch++;
}

/** The rule of this request or job that turns a level on for a logger, if one does. */
export function contextRuleAllowing(name: string, level: Level): Threshold | undefined {
  const rules = contextRules();
  const rule = rules && (ruleFor(name, rules) ?? rules.get(""));
  return rule && allows(rule, level) ? rule : undefined;
}

/** Whether a rule that names this logger, the process's or this request's, turns a level on. */
export function isRuledOn(name: string, level: Level): boolean {
  if (allows(ruleFor(name) ?? "silent", level)) return true;
  const rules = contextRules();
  return rules !== undefined && allows(ruleFor(name, rules) ?? "silent", level);
}

/** A logger's sink, which takes what it would drop to `sinkAt` a rule of the request or job. */
export function followingContext(name: string, sink: Sink, sinkAt: (rule: Threshold) => Sink): Sink {
  const sinkFor = (level: Level): Sink => {
    const rule = contextRuleAllowing(name, level);
    return rule && !sink.enabled(level) ? sinkAt(rule) : sink;
  };
  return { enabled: (level) => sinkFor(level).enabled(level), write: (record) => sinkFor(record.level).write(record) };
}
