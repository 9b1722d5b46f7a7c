// Explains which level a logger has, and why. The checks here follow the same order as the pipeline's first stage.

import type { Level, Threshold } from "@logseam/core";
import { allows, isDebugged, rank, ruleFor } from "@logseam/core/protocol";
import { ifAllowed } from "@logseam/runtime";
import type { Way } from "@logseam/runtime/internal";

export type Rules = Map<string, Threshold>;

/** A logger that the observer knows. */
export interface KnownLogger {
  name: string;
  way: Way;
  /** Whether these are the application's own calls on the backend's logger. */
  isDirect?: boolean;
  /** The least severe level among the logger's records that have reached the backend. */
  lowest?: Level;
}

/** What decides a logger's level, apart from the logger itself. */
export interface LevelContext {
  rules: Rules;
  backendLevel(name: string): Threshold;
  showsPrinted: boolean;
}

type Verdict = [level: string, because: string];

/** The sources of records (values of `Way.via`) that have no levels of their own. */
const PLAIN_WAYS = ["logseam", "console", "stdout", "stderr"];

/** Whether the rule for `key` names this logger or one of its parents. */
export const isNamedBy = (key: string, name: string): boolean => ruleFor(name, new Map([[key, "info"]])) !== undefined;

/** Returns the advice for turning a logger's debug level on: a LOGSEAM_LEVEL setting, quoted for a shell if need be. */
export function turnsOn(name: string): string {
  const rule = `${name.replace(/[,;=*'"`].*/s, "")}=debug`;
  return `LOGSEAM_LEVEL=${/^[\w@:./=-]+$/.test(rule) ? rule : `'${rule}'`} turns it on`;
}

function namedRule(name: string, rules: Rules): Verdict | undefined {
  const level = ruleFor(name, rules);
  if (!level) return undefined;
  const [key] = [...rules.keys()].filter((each) => isNamedBy(each, name)).sort((a, b) => b.length - a.length);
  return [level, `by the rule ${key}=${level}`];
}

export function explainLevel({ name, way, isDirect, lowest }: KnownLogger, setting: LevelContext): Verdict {
  const rule = namedRule(name, setting.rules);
  if (way.isOn) {
    if (rule && allows(rule[0] as Threshold, "debug")) return rule;
    return ifAllowed(way.isOn) ? ["debug", "by its own switch"] : ["off", turnsOn(name)];
  }
  const backends = (): Verdict => [setting.backendLevel(name), "the backend's"];
  if (isDirect) return rule && isBelow(rule, backends()) ? rule : backends();
  if (rule) return rule;
  if (way.via === "logseam" && isDebugged(name)) return ["trace", "by DEBUG"];

  const root = setting.rules.get("");
  const general: Verdict = root ? [root, `by the rule ${root}`] : backends();
  if (PLAIN_WAYS.includes(way.via)) return general;
  const own: Verdict = [ifAllowed(() => way.ownLevel?.()) ?? lowest ?? "unknown", "its own"];
  const isCapped = root !== undefined || !setting.showsPrinted;
  return isCapped && isBelow(own, general) ? general : own;
}

const isBelow = ([level]: Verdict, [other]: Verdict): boolean => rank(level as Threshold) < rank(other as Threshold);
