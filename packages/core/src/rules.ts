import { checkThreshold, isThreshold, refuse, THRESHOLD_WORDS } from "./checks.js";
import { levelNamed } from "./level-words.js";
import { allows } from "./levels.js";
import { slot } from "./slot.js";
import type { Level, Threshold } from "./types.js";

/** The threshold that a word in a rule stands for, such as `"silent"` for `off`. Undefined for an unknown word. */
function thresholdNamed(word: string): Threshold | undefined {
  if (["silent", "off", "none"].includes(word)) return "silent";
  return word === "all" ? "trace" : levelNamed(word);
}

/**
 * The key under which a name's rule is stored. Letter case is ignored, and `express:*` or `express:` means `express`.
 */
const ruleKeyOf = (name: string): string => name.toLowerCase().replace(/[.:/]?\*$|[.:/]$/, "");

/** The longest rule that names this logger or one of its parents. The rule for `""` is not among them. */
export function ruleFor(name: string, rules: Map<string, Threshold> | undefined = slot.rules): Threshold | undefined {
  if (!rules?.size) return undefined;
  const key = name.toLowerCase();
  for (let end = key.length; end > 0; end--) {
    const rule = end === key.length || ".:/".includes(key.charAt(end)) ? rules.get(key.slice(0, end)) : undefined;
    if (rule) return rule;
  }
  return undefined;
}

/**
 * Whether any rule, other than the catch-all for `""`, allows this level. Asking this first can save the slower work of
 * finding out which logger a call belongs to.
 */
export function hasRuleAt(level: Level): boolean {
  if (slot.rules) for (const [name, rule] of slot.rules) if (name && allows(rule, level)) return true;
  return false;
}

/** Returns a function that brings back the rules as they are now. */
export function saveRules(): () => void {
  const rules = new Map(slot.rules);
  return () => {
    slot.rules = rules;
    slot.epoch++;
  };
}

/** Sets the level of a name and all names below it, in place of the backend's level. `undefined` removes the rule. */
export function setLevel(name: string, level: Threshold | undefined): void {
  if (typeof name !== "string") refuse("setLevel", name, 'the name of a logger, or "" for all, and then a level');
  // biome-ignore lint/complexity/noArguments: tells setLevel("debug"), a slip, from setLevel("debug", undefined)
  if (arguments.length < 2 && isThreshold(name)) refuse("setLevel", name, `a name first: setLevel("", "${name}")`);
  slot.rules ??= new Map();
  if (level === undefined) slot.rules.delete(ruleKeyOf(name));
  else {
    checkThreshold("setLevel", level);
    slot.rules.set(ruleKeyOf(name), level);
  }
  slot.epoch++;
}

/** Replaces all rules with those in a text such as `"info,raft=debug"`. */
export function setLevels(rules: string | undefined): void {
  slot.rules = readRules(rules);
  slot.epoch++;
}

/** Parses a text such as `"info,raft=debug"` into rules by logger name. Throws if any rule is malformed. */
export function readRules(rules: string | undefined): Map<string, Threshold> {
  if (typeof (rules ?? "") !== "string") refuse("setLevels", rules, 'a text such as "info,raft=debug"');
  return new Map(parseRules(rules ?? ""));
}

/**
 * The rules in force, as a text that `setLevels` takes. A name that no such text can spell, like `"a,b"`, is left out.
 */
export function getLevels(): string {
  const entries = [...(slot.rules ?? [])].sort(([a], [b]) => (a < b ? -1 : 1)).filter(([name]) => canSpell(name));
  return entries.map(([name, level]) => (name ? `${name}=${level}` : level)).join();
}

function canSpell(name: string): boolean {
  try {
    return parseRules(`${name}=info`)[0]?.[0] === name;
  } catch {
    return false;
  }
}

function parseRules(rules: string): [string, Threshold][] {
  // NFKC turns the full-width signs and no-break spaces of some keyboards into the plain ones.
  const text = rules.normalize("NFKC").replace(/["'`‘’“”\u200b]/g, "");
  const entries = text.split(/[,;\r\n]/).map((entry) => entry.trim());
  return entries.filter(Boolean).map(parseRule);
}

function parseRule(entry: string): [string, Threshold] {
  const split = entry.lastIndexOf("=");
  const name = ruleKeyOf(entry.slice(0, Math.max(split, 0)).trim());
  const word = entry
    .slice(split + 1)
    .trim()
    .toLowerCase();
  const level = thresholdNamed(word);
  const problem = (text: string): TypeError =>
    new TypeError(`setLevels: ${JSON.stringify(entry)} ${text} ${THRESHOLD_WORDS}.`);
  if (/[\0\ufffd]/.test(entry)) throw problem("was read in the wrong encoding. Save it as UTF-8, with");
  if (!level) throw problem("has no such level. Use");
  // "info raft=debug" and "a=info b=debug" lack a comma; taken as one name they would silently match nothing.
  const [first = "", ...rest] = name.split(/\s+/);
  if (/[=*]/.test(name) || (rest.length > 0 && thresholdNamed(first))) {
    throw problem("is not one rule. Write name=level, with commas between rules, * only at the end of a name, and");
  }
  return [name, level];
}
