import { refuse } from "@logseam/core/protocol";
import { REDACTED, undisplace } from "@logseam/encode";
import { withoutListedValues } from "@logseam/encode/internal";
import { anyOf, Hints } from "./hints.js";
import { KEY_HINTS, testForKey } from "./secret-keys.js";
import { isDefined, isNoFlag, type ValueTest } from "./secret-values.js";
import { BY_KEY, KEYS, SHAPES } from "./secrets.js";
import { maskInserts, maskTables } from "./text-columns.js";
import { maskPairs, type TestForKey } from "./text-pairs.js";

/** What is left of each path at some point of a record. */
export type Paths = readonly (readonly string[])[];

/** What the patterns say of a key: which values are secrets under it, and the paths that go on below it. */
export interface Verdict {
  readonly test: ValueTest | undefined;
  readonly paths: Paths;
}

const MAX_VERDICTS = 5000;
const MAX_KEY = 100;
/** No shorter text holds a key, a sign and a value. */
const SHORTEST = 5;
/** The bit of `Hints` for the keys. Those of the shapes follow it. */
const KEY_BIT = 1;

const squeeze = (key: string): string => key.replace(/[-_ ]/g, "");
const everywhere = (pattern: RegExp): RegExp => new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, "")}g`);
const isRegExp = (pattern: unknown): pattern is RegExp => Object.prototype.toString.call(pattern) === "[object RegExp]";

/** The patterns of one `redact`. */
export class Patterns {
  readonly paths: Paths;
  private readonly bare: Set<string>;
  private readonly endings: string[];
  /** The endings that were filtered out of `SECRETS`, or undefined if its rules by key do not apply at all. */
  private readonly exempt: string[] | undefined;
  private readonly own: RegExp[] = [];
  private readonly shapes: { bit: number; shape: RegExp; mask: string }[] = [];
  private readonly keyHint: RegExp;
  private readonly hints: Hints;
  /** A program has few keys, so each is judged once: at the top of the fields, and below, where no path leads. */
  private readonly atTop = new Map<string, Verdict>();
  private readonly below = new Map<string, Verdict>();
  /** The keys in texts have their own cache, since a user's input can fill it. */
  private readonly inText = new Map<string, ValueTest | undefined>();

  constructor(patterns: readonly (string | RegExp)[]) {
    const names = patterns.filter((pattern) => !isRegExp(pattern)) as string[];
    for (const pattern of patterns.filter(isRegExp)) {
      const index = SHAPES.findIndex(([, shape]) => String(shape) === String(pattern));
      // A replacement text, not a function: for that the engine first collects every match, which is slow when there are many.
      const mask = pattern.source.includes("(?<keep>") ? `$<keep>${REDACTED}` : REDACTED;
      if (index >= 0) this.shapes.push({ bit: (2 * KEY_BIT) << index, shape: everywhere(pattern), mask });
      else if (pattern.source !== BY_KEY.source) this.own.push(everywhere(pattern));
      else this.exempt = KEYS.filter((key) => !names.includes(key)).map((key) => key.replace("*", "").toLowerCase());
    }

    // A key of SECRETS that comes a second time is the user's, and is masked with no exceptions.
    const isUsers = (name: string, index: number) =>
      !this.exempt || !KEYS.includes(name) || names.indexOf(name) < index;
    const parsed = names.filter(isUsers).map(parse);
    const keys = parsed.flatMap((path) => (path.length === 1 ? path : []));
    this.bare = new Set(keys);
    this.endings = keys.flatMap((key) => (/^\*./.test(key) ? squeeze(key.slice(1)) : []));
    this.paths = parsed.filter((path) => path.length > 1);

    const words = [...keys.filter((key) => !key.startsWith("*")), ...(this.exempt ? KEY_HINTS.split("|") : [])];
    // An ending may have a `-`, a `_` or a space between any two of its letters.
    const spelled = this.endings.map((ending) => [...ending].map((letter) => anyOf([letter])).join("[-_ ]?"));
    const starts = this.endings.flatMap(([first, second = ""]) =>
      ["", "-", "_", " "].map((gap) => first + gap + second),
    );
    this.keyHint = new RegExp([anyOf(words), ...spelled].filter(Boolean).join("|") || "(?!)", "gi");
    const ofShapes = this.shapes.length > 0 ? SHAPES.map(([hint]) => hint.split("|")) : [];
    this.hints = new Hints([[...words, ...starts], ...ofShapes]);
  }

  /** Whether the rules of `SECRETS` apply. */
  get hasStockRules(): boolean {
    return this.exempt !== undefined;
  }

  /** The verdict on a key, where these paths are open. */
  enter(key: string, open: Paths): Verdict {
    const verdicts = open === this.paths ? this.atTop : open.length === 0 ? this.below : undefined;
    let verdict = verdicts?.get(key);
    if (verdict === undefined) {
      verdict = this.judge(key, open);
      if (verdicts && verdicts.size < MAX_VERDICTS && key.length < MAX_KEY) verdicts.set(key, verdict);
    }
    return verdict;
  }

  /** The test for a key that was found in a text, or that is itself a value. */
  readonly testFor: TestForKey = (key, wordBefore) => {
    if (key.length >= MAX_KEY || !(this.hints.find(key) & KEY_BIT)) return undefined;
    const phrase = wordBefore ? `${wordBefore} ${key}` : key;
    if (!this.inText.has(phrase)) {
      if (this.inText.size >= MAX_VERDICTS) this.inText.clear();
      // The dashes of an option are no part of its name.
      this.inText.set(phrase, this.usersTest(key.toLowerCase().replace(/^--?/, "")) ?? this.stockTest(key, wordBefore));
    }
    return this.inText.get(phrase);
  };

  /** A text with its secrets masked. */
  mask(text: string): string {
    text = withoutListedValues(text);
    const found = text.length < SHORTEST ? 0 : this.hints.find(text);
    if (found !== 0) text = this.maskByRules(text, found);
    for (let index = 0; index < this.own.length; index++) text = text.replace(this.own[index] as RegExp, masked);
    return text;
  }

  private maskByRules(text: string, found: number): string {
    for (const { bit, shape, mask } of this.shapes) if (found & bit) text = text.replace(shape, mask);
    if (!(found & KEY_BIT) || text.search(this.keyHint) < 0) return text;
    if (text.includes("│") || text.includes("\n|")) text = maskTables(text, this.testFor);
    return maskPairs(maskInserts(text, this.testFor), this.keyHint, this.testFor);
  }

  private judge(key: string, open: Paths): Verdict {
    // A field that was moved aside is still that field.
    const name = undisplace(key.toLowerCase());
    // A key with dots in it, "db.password", counts as that path.
    let paths = open;
    for (const step of name.split(".")) {
      paths = paths.filter(([head]) => head === step || head === "*").map((path) => path.slice(1));
      if (paths.some((path) => path.length === 0)) return { test: isDefined, paths: [] };
    }
    return { test: this.bare.has("*") ? isDefined : (this.usersTest(name) ?? this.stockTest(key)), paths };
  }

  private usersTest(name: string): ValueTest | undefined {
    if (this.bare.has(name) || name.split(".").some((step) => this.bare.has(step))) return isDefined;
    const squeezed = squeeze(name);
    return this.endings.some((ending) => squeezed.endsWith(ending)) ? isNoFlag : undefined;
  }

  private stockTest(key: string, wordBefore?: string): ValueTest | undefined {
    if (!this.exempt || !(this.hints.find(key) & KEY_BIT)) return undefined;
    if (this.exempt.some((ending) => squeeze(key.toLowerCase()).endsWith(ending))) return undefined;
    return testForKey(key, wordBefore);
  }
}

/** What replaces a match of a user's RegExp: the mask, after the group named `keep`. */
function masked(match: string, ...rest: unknown[]): string {
  return match && ((rest.at(-1) as { keep?: string }).keep ?? "") + REDACTED;
}

/** Splits a pattern into keys. It also takes pino's brackets: `users[*].token`, `headers["x-key"]`. */
function parse(pattern: string): string[] {
  const path =
    typeof pattern === "string"
      ? pattern
          .trim()
          .toLowerCase()
          .replace(/\[["']?(.*?)["']?\]/g, ".$1")
          .replace(/^\./, "")
          .split(".")
      : [""];
  const isEnding = path.length === 1 && /^\*[^*]*[a-z\d]$/.test(path[0] as string);
  if (!isEnding && path.some((key) => key === "" || (key !== "*" && key.includes("*")))) {
    refuse(
      "redact",
      pattern,
      'keys such as "password" or "*token", paths such as "req.headers.*", where * is a whole key, or RegExps',
    );
  }
  return path;
}
