// Level rules from a file, followed while the program runs.

import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { getLevels, setLevel, type Threshold } from "@logseam/core";
import { readRules } from "@logseam/core/internal";
import { textOf } from "@logseam/core/protocol";
import { encodingOf } from "./encoding.js";

type Rules = Map<string, Threshold>;

/** The file is polled: fs.watch misses a file that does not exist yet, a swapped symlink and network mounts. */
const POLL_MS = 1000;
const MAX_BYTES = 65_536;

/**
 * Whether a name looks like an environment variable, such as LOG_LEVEL. A `.env` line like `LOG_LEVEL=debug` would
 * parse as a valid rule and match no logger, so it is refused.
 */
const isVariable = (name: string): boolean => /log_level$|^logseam_/i.test(name) || /LEVELS?$/.test(name);

const rulesInForce = (): Rules => readRules(getLevels());

function parse(text: string): Rules {
  const rules = text.replace(/(^|[\s,;])#.*/g, "$1");
  const variable = [...rules.matchAll(/\b\w+(?=\s*=)/g)].map(String).find(isVariable);
  if (variable) throw new Error(`${variable} is a variable. Write only the rules, such as debug or info,raft=debug.`);
  return readRules(rules);
}

/** The file's text. A file that does not exist has no rules. */
function read(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return "";
  // Reading a pipe would block the program.
  if (!stats.isFile()) throw new Error("It is not a file.");
  if (stats.size > MAX_BYTES) throw new Error("It is larger than 64 KiB.");
  const bytes = readFileSync(path);
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

/**
 * Returns a function that applies the file's rules on top of the program's own. Each call replaces the rules of the
 * call before.
 */
function overlay(): (rules: Rules) => void {
  let applied: Rules = new Map();
  const programRules = new Map<string, Threshold | undefined>();
  return (rules) => {
    const current = rulesInForce();
    for (const name of new Set([...applied.keys(), ...rules.keys()])) {
      // A rule that this function did not set is the program's. Remember it, to restore it when the file drops the
      // name.
      if (!applied.has(name) || current.get(name) !== applied.get(name)) programRules.set(name, current.get(name));
      const level = rules.get(name) ?? programRules.get(name);
      if (level !== current.get(name)) setLevel(name, level);
    }
    applied = rules;
  };
}

/**
 * Applies a file's rules on top of those in force, now and whenever it changes. A mistake gives one warning, and
 * changes nothing. The function returned stops this, and takes the file's rules off.
 */
export function followLevelFile(path: string, warn: (message: string) => void): () => void {
  const absolute = resolve(path);
  const apply = overlay();
  let rules: Rules = new Map();
  let text = "";
  let warned: string | undefined;

  const poll = (): void => {
    try {
      const latest = read(absolute);
      warned = undefined;
      if (latest !== text) {
        text = latest;
        rules = parse(text);
      }
    } catch (error) {
      const problem = textOf(error).replace("setLevels: ", "");
      if (problem !== warned)
        warn(`The level file ${absolute} is ignored, and the levels stay as they are. ${problem}`);
      warned = problem;
    }
    // Apply the rules even when the file is unchanged, since the program's setLevels may have replaced them.
    apply(rules);
  };

  poll();
  const timer = setInterval(poll, POLL_MS);
  timer.unref?.();
  return () => {
    clearInterval(timer);
    apply(new Map());
  };
}
