// Reads what a logger puts before its message: a time stamp, a level, a pid and a name, in any order.
import type { Level } from "@logseam/core";
import { levelOf } from "@logseam/core/internal";
import { host } from "@logseam/runtime";

/** What was found at the start of a line. */
export interface Layout {
  level?: Level | undefined;
  name?: string | undefined;
  /** How many characters at the start of the line belong to the layout. */
  length: number;
}

/**
 * The level and name that a capture already knows from its library. When these are given, a different level or name in
 * the line is left in the message.
 */
export interface Known {
  level: Level | undefined;
  name?: string | undefined;
}

interface LayoutPart {
  kind: "time" | "level" | "label" | "pid" | "name";
  /** The pattern's first group is the level's word or symbol, the pid, or the name. */
  pattern: RegExp;
  /**
   * If set, the part counts only after a part of this kind, or when the library has given a `Known` level and name.
   * With `"library"`, it counts only in the second case.
   */
  after?: LayoutPart["kind"] | "library";
  /** Whether this part alone proves that the line has a layout. A bare time does not: it may be part of the message. */
  isProof?: boolean;
}

/** How many characters are searched for a layout. The limit also bounds the time that a pattern can take. */
const MAX_LAYOUT_LENGTH = 160;

const LEVEL_SYMBOLS: Record<string, Level> = {
  ...Object.fromEntries([..."ℹ✔✓√◐▶…●", "<i>"].map((symbol) => [symbol, "info"])),
  ...Object.fromEntries([..."⚠‼", "<w>"].map((symbol) => [symbol, "warn"])),
  ...Object.fromEntries([..."✖⨯✘×", "<e>"].map((symbol) => [symbol, "error"])),
  "⚙": "debug",
};

const PARTS = /* @__PURE__ */ ((): LayoutPart[] => {
  const part = (kind: LayoutPart["kind"], source: string, more?: Partial<LayoutPart>): LayoutPart => ({
    kind,
    pattern: new RegExp(source, "y"),
    ...more,
  });
  const month = "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec";
  const date = String.raw`(?:(?:\d{1,4}(?:[/.-](?:\d{1,4}|${month})){0,2}|Mon|Tue|Wed|Thu|Fri|Sat|Sun|${month}),?[T_: ] ?){0,4}`;
  const zone = String.raw`(?:\s?(?:[AP]M|Z|UTC|GMT|[+-]\d\d:?\d\d|\([\w ]{1,40} Time\))){0,3}`;
  const time = String.raw`${date}\d\d?:\d\d:\d\d(?:[.,:]\d{1,9})?${zone}`;
  const word = "([A-Za-z]{3,9})";
  // Words such as "start", "http" and "alert" begin ordinary lines too, so they need brackets or a time before them.
  const plain = "(trace|silly|debug|verbose|info|notice|warn|warning|err|error|crit|critical|fatal|dbg|inf|wrn)";
  const isProof = true;
  return [
    part("time", String.raw`[[(<]${time}[\])>]`, { isProof }),
    part("time", String.raw`${time}(?= +[-|›] |: | \[)`, { isProof }),
    part("time", String.raw`${time}(?=[\s:|[])`),
    part("level", String.raw`[[(<] {0,4}${word} {0,4}[\])>]`, { isProof }),
    part("level", String.raw`(${Object.keys(LEVEL_SYMBOLS).join("|")})\ufe0f?(?= )`, { isProof }),
    part("level", String.raw`${plain}(?=:(?:\s|$)|\t| {2}| +[-|] )`, { isProof }),
    part("level", String.raw`(Debug|Info|Warn|Warning|Fatal)(?=:\s)`, { isProof }),
    // A level in capitals, unless it is the first word of a sentence that is all in capitals.
    part("level", String.raw`${plain.toUpperCase()}(?:!(?=\s)|(?=:|\t| {2}| (?![A-Z]{2,} [A-Z]{2,}\b)))`, { isProof }),
    // After a time, a word counts as a level if it is in capitals, or is followed by a separator or by padding. Any
    // other word is the start of the message.
    part("level", String.raw`([A-Z]{3,9})(?=\s)`, { after: "time", isProof }),
    part("level", String.raw`${word}(?=[:|\t]| {2}| [-|] )`, { after: "time", isProof }),
    part("level", String.raw`${word}(?=\s)`, { after: "library" }),
    // signale prints a label after its symbol: "✖  fatal     lost".
    part("label", "(?<=[^\\w\\s] {2})([a-z]{3,9})(?= {2})", { after: "level" }),
    part("pid", String.raw`[[(#]?(?:pid[=: ])?(\d{1,7})(?:[\])]|(?=[\s:]))`),
    part("name", String.raw`\[([A-Za-z@][\w@:./-]{0,60})\](?=[\s:[])`),
    // pino-pretty: "(name/123 on host):".
    part("name", String.raw`\((?:([\w@:.-]{1,60})/)?\d{1,7}(?: on [\w.-]{1,60})?\)(?=:)`, { after: "level" }),
    part("name", String.raw`\(([A-Za-z@][\w@:./-]{0,60})\)(?= +› |: )`, { after: "time", isProof }),
  ];
})();

/**
 * Matches the start of an ordinary sentence, which no layout resembles. Most lines match, which saves trying each part.
 */
const SENTENCE_START = /^[A-Za-z][a-z]{0,30} (?:[a-z]|$)/;

/** What may stand between two parts, and before the message. */
const GAP = /:?[ \t]*(?:(?:-+>?|[|›»:])[ \t]+)?/y;

function lengthAt(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0].length ?? 0;
}

/** The layout at the start of a text. Its length is 0 if the text has none. */
export function readLayout(text: string, known?: Known): Layout {
  if (!known && (text === "" || SENTENCE_START.test(text))) return { length: 0 };
  const head = text.slice(0, MAX_LAYOUT_LENGTH);
  const layout: Layout = { length: 0 };
  const seen: Partial<Record<NonNullable<LayoutPart["after"]>, boolean>> = {};
  let isProven = known !== undefined;

  /**
   * Stores a matched part's value in `layout`. Returns false if the value does not fit, such as another process's pid.
   */
  const accept = (kind: LayoutPart["kind"], value: string | undefined): boolean => {
    if (kind === "pid") return Number(value) === host().pid;
    if (kind === "name") {
      if (known && value !== undefined && value !== known.name) return false;
      layout.name = layout.name && value ? `${layout.name}.${value}` : value;
    } else if (kind !== "time") {
      const level = LEVEL_SYMBOLS[value as string] ?? levelOf(value);
      if (kind === "label") layout.level = level ?? layout.level;
      else if (typeof level !== "string" || (known?.level && level !== known.level)) return false;
      else layout.level = level;
    }
    return true;
  };
  const nextLength = (at: number): number => {
    for (const { kind, pattern, after, isProof = false } of PARTS) {
      if (seen[kind] || (after && !seen[after] && !known)) continue;
      pattern.lastIndex = at;
      const match = pattern.exec(head);
      if (!match || !accept(kind, match[1])) continue;
      seen[kind] = true;
      // A product's name may come before the level, and its logger's after it.
      if (kind === "level" && seen.pid) seen.name = false;
      isProven ||= isProof;
      return match[0].length;
    }
    const name = seen.name ? undefined : known?.name;
    const isNamed = name && head.startsWith(name, at) && /[\s:]/.test(head.charAt(at + name.length));
    if (isNamed) seen.name = true;
    return isNamed ? name.length : 0;
  };

  for (let at = lengthAt(/\s*/y, head, 0), length = nextLength(at); length > 0; length = nextLength(at)) {
    at += length;
    at += lengthAt(GAP, head, at);
    layout.length = at;
  }
  return isProven ? layout : { length: 0 };
}
