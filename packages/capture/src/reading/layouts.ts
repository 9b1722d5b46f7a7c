// Reads what a logger puts before its message: a time stamp, a level, a pid and a name, in any order.
import type { Level } from "@logseam/core";
import { levelOf } from "@logseam/core/internal";
import { host } from "@logseam/runtime";

/** What was found at the start of a line. */
export interface Layout {
  level?: Level | undefined;
  name?: string | undefined;
  /** How many characters it takes. */
  length: number;
}

/** What a capture knows of the record from its library. Only this level and this name are then taken off the line. */
export interface Known {
  level: Level | undefined;
  name?: string | undefined;
}

interface Part {
  kind: "time" | "level" | "label" | "pid" | "name";
  /** Its first group is the level's word or symbol, the pid, or the name. */
  pattern: RegExp;
  /** Whether it counts only after a part of this kind, or where the library has told what to look for. */
  after?: Part["kind"] | "library";
  /** Whether it shows by itself that the line has a layout. A bare time may be what the line is about. */
  isProof?: boolean;
}

/** No layout is longer, which also bounds the time that a pattern can take. */
const MAX_LAYOUT = 160;

const SYMBOLS: Record<string, Level> = {
  ...Object.fromEntries([..."ℹ✔✓√◐▶…●", "<i>"].map((symbol) => [symbol, "info"])),
  ...Object.fromEntries([..."⚠‼", "<w>"].map((symbol) => [symbol, "warn"])),
  ...Object.fromEntries([..."✖⨯✘×", "<e>"].map((symbol) => [symbol, "error"])),
  "⚙": "debug",
};

const PARTS = /* @__PURE__ */ ((): Part[] => {
  const part = (kind: Part["kind"], source: string, more?: Partial<Part>): Part => ({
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
    part("level", String.raw`(${Object.keys(SYMBOLS).join("|")})\ufe0f?(?= )`, { isProof }),
    part("level", String.raw`${plain}(?=:(?:\s|$)|\t| {2}| +[-|] )`, { isProof }),
    part("level", String.raw`(Debug|Info|Warn|Warning|Fatal)(?=:\s)`, { isProof }),
    // Not the first word of a sentence in capitals.
    part("level", String.raw`${plain.toUpperCase()}(?:!(?=\s)|(?=:|\t| {2}| (?![A-Z]{2,} [A-Z]{2,}\b)))`, { isProof }),
    // After a time, a word is a level where capitals, a colon or a column show it. Otherwise it starts a sentence.
    part("level", String.raw`([A-Z]{3,9})(?=\s)`, { after: "time", isProof }),
    part("level", String.raw`${word}(?=[:|\t]| {2}| [-|] )`, { after: "time", isProof }),
    part("level", String.raw`${word}(?=\s)`, { after: "library" }),
    // signale names a symbol: "✖  fatal     lost".
    part("label", "(?<=[^\\w\\s] {2})([a-z]{3,9})(?= {2})", { after: "level" }),
    part("pid", String.raw`[[(#]?(?:pid[=: ])?(\d{1,7})(?:[\])]|(?=[\s:]))`),
    part("name", String.raw`\[([A-Za-z@][\w@:./-]{0,60})\](?=[\s:[])`),
    // pino-pretty: "(name/123 on host):".
    part("name", String.raw`\((?:([\w@:.-]{1,60})/)?\d{1,7}(?: on [\w.-]{1,60})?\)(?=:)`, { after: "level" }),
    part("name", String.raw`\(([A-Za-z@][\w@:./-]{0,60})\)(?= +› |: )`, { after: "time", isProof }),
  ];
})();

/** How most lines start, and no layout does. It saves trying each part. */
const SENTENCE = /^[A-Za-z][a-z]{0,30} (?:[a-z]|$)/;

/** What may stand between two parts, and before the message. */
const GAP = /:?[ \t]*(?:(?:-+>?|[|›»:])[ \t]+)?/y;

function lengthAt(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0].length ?? 0;
}

/** The layout at the start of a text. Its length is 0 if the text has none. */
export function readLayout(text: string, known?: Known): Layout {
  if (!known && (text === "" || SENTENCE.test(text))) return { length: 0 };
  const head = text.slice(0, MAX_LAYOUT);
  const layout: Layout = { length: 0 };
  const seen: Partial<Record<NonNullable<Part["after"]>, boolean>> = {};
  let isProven = known !== undefined;

  /** Notes what a part holds, and says whether that is what such a part should. */
  const accept = (kind: Part["kind"], value: string | undefined): boolean => {
    if (kind === "pid") return Number(value) === host().pid;
    if (kind === "name") {
      if (known && value !== undefined && value !== known.name) return false;
      layout.name = layout.name && value ? `${layout.name}.${value}` : value;
    } else if (kind !== "time") {
      const level = SYMBOLS[value as string] ?? levelOf(value);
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
