import { refuse } from "@logseam/core/protocol";
import { undisplace } from "@logseam/encode";
import { isStock, mayHoldSecret } from "./secrets.js";

export const REDACTED = "[Redacted]";

/** What is left of each path at some point of a record. */
export type Paths = readonly (readonly string[])[];

/** What the patterns say of a key: that it is a secret, that it is one unless it is only a flag, or the paths that go on below it. */
export type Verdict = "secret" | "likely" | Paths;

const NONE: Paths = [];
const MAX_VERDICTS = 5000;

const squeeze = (key: string): string => key.replace(/[-_ ]/g, "");

/** The patterns of one `redact`. */
export class Patterns {
  readonly paths: Paths;
  private readonly bare: Set<string>;
  private readonly endings: string[];
  private readonly own: RegExp[];
  private readonly stock: { pattern: RegExp; mask: string }[];
  /** A program has few keys, so each is judged once: at the top of the fields, and below, where no path leads. */
  private readonly atTop = new Map<string, Verdict>();
  private readonly below = new Map<string, Verdict>();

  constructor(patterns: readonly (string | RegExp)[]) {
    const isRegExp = (pattern: unknown): pattern is RegExp =>
      Object.prototype.toString.call(pattern) === "[object RegExp]";
    const everywhere = (pattern: RegExp): RegExp => new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, "")}g`);
    const texts = patterns.filter(isRegExp);
    this.own = texts.filter((pattern) => !isStock(pattern)).map(everywhere);
    // A replacement text, not a function: for that the engine first collects every match, which is slow when there are many.
    this.stock = texts.filter(isStock).map((pattern) => ({
      pattern: everywhere(pattern),
      mask: pattern.source.includes("(?<keep>") ? `$<keep>${REDACTED}` : REDACTED,
    }));

    const parsed = patterns.flatMap((pattern) => (isRegExp(pattern) ? [] : [parse(pattern)]));
    const keys = parsed.flatMap((path) => (path.length === 1 ? path : []));
    this.bare = new Set(keys);
    this.endings = keys.flatMap((key) => (/^\*./.test(key) ? squeeze(key.slice(1)) : []));
    this.paths = parsed.filter((path) => path.length > 1);
  }

  /** The verdict on a key, where these paths are open. */
  enter(key: string, open: Paths): Verdict {
    const verdicts = open === this.paths ? this.atTop : open.length === 0 ? this.below : undefined;
    let verdict = verdicts?.get(key);
    if (verdict === undefined) {
      verdict = this.judge(key, open);
      if (verdicts && verdicts.size < MAX_VERDICTS && key.length < 100) verdicts.set(key, verdict);
    }
    return verdict;
  }

  /** A text with each match masked, but for a group named `keep` at its start. */
  mask(text: string): string {
    if (this.stock.length > 0 && mayHoldSecret(text))
      for (const { pattern, mask } of this.stock) text = text.replace(pattern, mask);
    for (let index = 0; index < this.own.length; index++) text = text.replace(this.own[index] as RegExp, masked);
    return text;
  }

  private judge(key: string, open: Paths): Verdict {
    // A field that was moved aside is still that field.
    const name = undisplace(key.toLowerCase());
    if (this.bare.has(name) || this.bare.has("*")) return "secret";
    // A key with dots in it, "db.password", counts as that path.
    let rest = open;
    for (const step of name.split(".")) {
      rest = rest.filter(([head]) => head === step || head === "*").map((path) => path.slice(1));
      if (this.bare.has(step) || rest.some((path) => path.length === 0)) return "secret";
    }
    const squeezed = squeeze(name);
    if (this.endings.some((ending) => squeezed.endsWith(ending))) return "likely";
    return rest.length > 0 ? rest : NONE;
  }
}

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
