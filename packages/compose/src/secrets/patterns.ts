import { refuse } from "@logseam/core/protocol";
import { REDACTED, undisplace } from "@logseam/encode";
import { withoutListedValues } from "@logseam/encode/internal";
import { anyOf, Hints } from "./hints.js";
import { KEY_HINTS, testForKey } from "./secret-keys.js";
import { isDefined, isNonBoolean, type ValueTest } from "./secret-values.js";
import { BY_KEY, KEYS, SHAPES } from "./secrets.js";
import { maskInserts, maskTables } from "./text-columns.js";
import { maskPairs, type TestForKey } from "./text-pairs.js";

/** The path patterns that can still match at some point in a record, each without the keys that have matched so far. */
export type Paths = readonly (readonly string[])[];

/**
 * The patterns' verdict on a key: the test for which values under it are secrets, and the paths that continue below it.
 */
export interface Verdict {
  readonly test: ValueTest | undefined;
  readonly paths: Paths;
  /** The latest short text under this key that held no secret. A context's values come with record after record. */
  cleanText: string;
}

/** The longest text that is kept as a verdict's `cleanText`. */
const MAX_CLEAN_TEXT = 64;
const MAX_VERDICTS = 5000;
const MAX_KEY_LENGTH = 100;
/** A text shorter than this cannot hold a key, a separator and a value, so the built-in rules skip it. */
const MIN_TEXT_LENGTH = 5;
/**
 * The bit in the result of `Hints.find` for a text that may contain a secret's key. The higher bits are for `SHAPES`.
 */
const KEY_BIT = 1;

const withoutSeparators = (key: string): string => key.replace(/[-_ ]/g, "");
const withGlobalFlag = (pattern: RegExp): RegExp => new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, "")}g`);
const isRegExp = (pattern: unknown): pattern is RegExp => Object.prototype.toString.call(pattern) === "[object RegExp]";

/** The parsed patterns of one `redact` call. */
export class Patterns {
  readonly paths: Paths;
  private readonly bare: Set<string>;
  private readonly endings: string[];
  /**
   * The key endings that the user has filtered out of `SECRETS`. Undefined if the list lacks `BY_KEY`, in which case
   * the key-based rules do not apply at all.
   */
  private readonly exempt: string[] | undefined;
  private readonly own: RegExp[] = [];
  private readonly shapes: { bit: number; shape: RegExp; mask: string }[] = [];
  private readonly keyHint: RegExp;
  private readonly hints: Hints;
  /**
   * Caches of verdicts, since a program has few keys. `atTop` is for top-level keys, and `below` for nested keys that
   * no path pattern leads to.
   */
  private readonly atTop = new Map<string, Verdict>();
  private readonly below = new Map<string, Verdict>();
  /** Keys found in texts have a cache of their own, so that a user's input cannot fill the caches for fields. */
  private readonly inText = new Map<string, ValueTest | undefined>();

  constructor(patterns: readonly (string | RegExp)[]) {
    const names = patterns.filter((pattern) => !isRegExp(pattern)) as string[];
    for (const pattern of patterns.filter(isRegExp)) {
      const index = SHAPES.findIndex(([, shape]) => String(shape) === String(pattern));
      // The replacement is a string, not a function. For a function the engine first collects every match, which is
      // slow when there are many.
      const mask = pattern.source.includes("(?<keep>") ? `$<keep>${REDACTED}` : REDACTED;
      if (index >= 0) this.shapes.push({ bit: (2 * KEY_BIT) << index, shape: withGlobalFlag(pattern), mask });
      else if (pattern.source !== BY_KEY.source) this.own.push(withGlobalFlag(pattern));
      else this.exempt = KEYS.filter((key) => !names.includes(key)).map((key) => key.replace("*", "").toLowerCase());
    }

    // A key from SECRETS that is listed a second time was added by the user, and so is masked whatever its value.
    const isUsers = (name: string, index: number) =>
      !this.exempt || !KEYS.includes(name) || names.indexOf(name) < index;
    const parsed = names.filter(isUsers).map(parsePath);
    const keys = parsed.flatMap((path) => (path.length === 1 ? path : []));
    this.bare = new Set(keys);
    this.endings = keys.flatMap((key) => (/^\*./.test(key) ? withoutSeparators(key.slice(1)) : []));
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

  /** The verdict on a key. `open` holds the path patterns that can still match in the object that has the key. */
  enter(key: string, open: Paths): Verdict {
    const verdicts = open === this.paths ? this.atTop : open.length === 0 ? this.below : undefined;
    let verdict = verdicts?.get(key);
    if (verdict === undefined) {
      verdict = this.judge(key, open);
      if (verdicts && verdicts.size < MAX_VERDICTS && key.length < MAX_KEY_LENGTH) verdicts.set(key, verdict);
    }
    return verdict;
  }

  /** The test for a key that was found in a text, or given as a value, as in `{ name: "password", value }`. */
  readonly testFor: TestForKey = (key, wordBefore) => {
    if (key.length >= MAX_KEY_LENGTH || !(this.hints.find(key) & KEY_BIT)) return undefined;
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
    const found = text.length < MIN_TEXT_LENGTH ? 0 : this.hints.find(text);
    if (found !== 0) text = this.maskByRules(text, found);
    for (let index = 0; index < this.own.length; index++) text = text.replace(this.own[index] as RegExp, masked);
    return text;
  }

  /** `mask` for a field's value, given the verdict on its key. */
  maskValue(text: string, verdict: Verdict): string {
    if (text === verdict.cleanText) return text;
    const masked = this.mask(text);
    if (masked === text && text.length <= MAX_CLEAN_TEXT) verdict.cleanText = text;
    return masked;
  }

  private maskByRules(text: string, found: number): string {
    for (const { bit, shape, mask } of this.shapes) if (found & bit) text = text.replace(shape, mask);
    if (!(found & KEY_BIT) || text.search(this.keyHint) < 0) return text;
    if (text.includes("│") || text.includes("\n|")) text = maskTables(text, this.testFor);
    return maskPairs(maskInserts(text, this.testFor), this.keyHint, this.testFor);
  }

  private judge(key: string, open: Paths): Verdict {
    // A field that was moved to `fields.<key>` is judged by its original key.
    const name = undisplace(key.toLowerCase());
    // A key with dots in it, "db.password", counts as that path.
    let paths = open;
    for (const step of name.split(".")) {
      paths = paths.filter(([head]) => head === step || head === "*").map((path) => path.slice(1));
      if (paths.some((path) => path.length === 0)) return { test: isDefined, paths: [], cleanText: "" };
    }
    const test = this.bare.has("*") ? isDefined : (this.usersTest(name) ?? this.stockTest(key));
    return { test, paths, cleanText: "" };
  }

  private usersTest(name: string): ValueTest | undefined {
    if (this.bare.has(name) || name.split(".").some((step) => this.bare.has(step))) return isDefined;
    const squeezed = withoutSeparators(name);
    return this.endings.some((ending) => squeezed.endsWith(ending)) ? isNonBoolean : undefined;
  }

  private stockTest(key: string, wordBefore?: string): ValueTest | undefined {
    if (!this.exempt || !(this.hints.find(key) & KEY_BIT)) return undefined;
    if (this.exempt.some((ending) => withoutSeparators(key.toLowerCase()).endsWith(ending))) return undefined;
    return testForKey(key, wordBefore);
  }
}

/** What replaces a match of a user's RegExp: the mask, after the group named `keep`. */
function masked(match: string, ...rest: unknown[]): string {
  return match && ((rest.at(-1) as { keep?: string }).keep ?? "") + REDACTED;
}

/** Splits a pattern into keys. It also takes pino's brackets: `users[*].token`, `headers["x-key"]`. */
function parsePath(pattern: string): string[] {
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
