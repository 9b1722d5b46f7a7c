// Where a value ends in a text: at its closing quote, at its closing bracket, or at the first character that it cannot
// hold.
import { REDACTED } from "@logseam/encode";
import { HEAD } from "./secret-values.js";

/** A value's place in a text, without its quotes. */
export interface Span {
  start: number;
  end: number;
}

/** An opening quote, with the backslashes that it has in JSON nested inside a JSON string. */
const QUOTE = /\\{0,15}["'`]/y;
/** How util.inspect opens a value with parts: `[`, `Map(1) {`, `<ref *1> Vault {`, `[Object: null prototype] {`. */
const BRACKET =
  /(?:<ref \*\d{1,9}>(?:\x1b\[39m)? )?(?:[A-Z][\w$]{0,60}(?:\(\d{1,9}\))? (?!\[Redacted))?(?:\[[\w :()]{1,60}\] (?=[[{]))?[[{]/y;
/**
 * The start of an array with a single string, as a header's value often is. Only the string is masked, not the
 * brackets.
 */
const LIST_OF_ONE = /\[ ?(?='[^'\\\n]{1,200}' ?\])/y;
/** The end of `<Buffer 01 02>` and of `Symbol(a b)`, which have spaces but neither quotes nor brackets. */
const SPACED_END = /(?<=[>)])|\n/g;
/** util.inspect writes a long text as one quoted piece for each line. */
const NEXT_PIECE = /(?:\x1b\[39m)? \+\n {0,200}(?:\x1b\[32m)?["'`]/y;

/** What ends a value without quotes. A `&`, `;` or `,` may be part of a password, unless another pair follows it. */
export const BARE_END: RegExp = /\s|\\[nr"']|["'`](?!\w)|<\/|\x1b|[&;,](?=[\w.%[\] -]{1,40}[=:]|["'])/g;
export const QUERY_END: RegExp = /[\s&#"'`<\\]/g;
export const ESCAPED_QUERY_END: RegExp = /[\s&#"'`<\\]|%(?:25)?26/g;
export const LINE_END: RegExp = /[\r\n]|\\[nr]|\\?["'`](?=[\s,)\]}]|$)/g;
export const ELEMENT_END: RegExp = /<\/|\]\]>|[\r\n]/g;
/** A YAML block ends at a line that is a pair or is not indented. */
export const BLOCK_END: RegExp = /\n(?! )|\n {1,80}[\w-]{1,60}:\s/g;

/** The match of a sticky or global pattern, from this index on. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** The index of the quote that closes a text, or the end of the line if there is none. */
function closingQuote(text: string, start: number, quote: string): number {
  const escapes = quote.length - 1;
  let slashes = 0;
  let lineEnd = -1;
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    // Each level of nesting doubles the backslashes of a quote that is part of the text, and adds one.
    if (character === quote[escapes] && slashes % (2 * escapes + 2) === escapes) return index - escapes;
    if (character === "\n" && lineEnd < 0) lineEnd = index;
    // A quoted value may span lines, as a private key in an .env file does, but only PEM text, which starts with a
    // dash, then has spaces. Stopping at a space keeps a stray quote from swallowing the rest of the text.
    if (lineEnd >= 0 && (index - lineEnd > 8192 || (character === " " && text[start] !== "-"))) return lineEnd;
    slashes = character === "\\" ? slashes + 1 : 0;
  }
  return lineEnd < 0 ? text.length : lineEnd;
}

function quoted(text: string, start: number, quote: string): Span {
  let end = closingQuote(text, start, quote);
  for (let next = matchAt(NEXT_PIECE, text, end + 1); next; next = matchAt(NEXT_PIECE, text, end + 1))
    end = closingQuote(text, end + 1 + next[0].length, next[0].slice(-1));
  return { start, end };
}

/** The index after the bracket that closes a list or object. One that is never closed ends with its indented lines. */
function closingBracket(text: string, start: number): number {
  let depth = 1;
  for (let index = start; index < text.length; index++) {
    const character = text[index] as string;
    const quote = "\\\"'`".includes(character) && matchAt(QUOTE, text, index)?.[0];
    if (quote) index = closingQuote(text, index + quote.length, quote) + quote.length - 1;
    // The `[` in a colour code is never closed, so it is not counted.
    else if (character === "{" || (character === "[" && text[index - 1] !== "\x1b")) depth++;
    else if ((character === "]" || character === "}") && --depth === 0) return index + 1;
    else if (character === "\n" && !/[\s\]}]/.test(text[index + 1] ?? "")) return index;
  }
  return text.length;
}

function bare(text: string, start: number, until: RegExp): Span {
  let end = matchAt(until, text, start)?.index ?? text.length;
  // Leave out trailing punctuation, which belongs to the sentence or list around the value.
  while (end > start && ",.;:)]} ".includes(text[end - 1] as string) && !text.endsWith(REDACTED, end)) end--;
  return { start, end };
}

/** A value in a text. */
export class TextValue {
  readonly form: "quoted" | "bracketed" | "bare";
  /** The start of the value. */
  readonly head: string;
  /** The text that follows the value. Empty if the value is too long for its end to have been read. */
  readonly after: string;
  private readonly find: (text: string, start: number) => Span;
  private readonly source: string;
  private readonly index: number;

  /**
   * Reads only the start of the value at `index`, so that a value which is no secret costs little however long it is.
   */
  constructor(source: string, index: number, until: RegExp) {
    index += matchAt(LIST_OF_ONE, source, index)?.[0].length ?? 0;
    const near = source.slice(index, index + HEAD + 40);
    const quote = matchAt(QUOTE, near, 0)?.[0];
    const bracket = quote || near.startsWith("{{") ? undefined : matchAt(BRACKET, near, 0)?.[0];
    const isSpaced = /^(?:<Buffer |Symbol\()/.test(near);
    this.form = quote ? "quoted" : bracket || isSpaced ? "bracketed" : "bare";
    if (quote) this.find = (text, start) => quoted(text, start + quote.length, quote);
    else if (isSpaced)
      this.find = (text, start) => ({ start, end: matchAt(SPACED_END, text, start + 1)?.index ?? text.length });
    else if (bracket) this.find = (text, start) => ({ start, end: closingBracket(text, start + bracket.length) });
    else this.find = (text, start) => bare(text, start, until);
    const { start, end } = this.find(near, 0);
    this.head = near.slice(start, end);
    this.after = near.slice(end);
    this.source = source;
    this.index = index;
  }

  /** The place of the whole value. */
  span(): Span {
    return this.find(this.source, this.index);
  }

  /** A rough conversion of the text to a string, number, array or object, so that the tests for fields can judge it. */
  data(): unknown {
    const { head, form } = this;
    // Two bracketed forms are plain strings: a word such as `[FILTERED]`, and a value that ODBC has quoted with braces.
    if (form === "quoted" || /^\[\w+\]$|^\{[^\s"':]+\}$/.test(head)) return head;
    if (form === "bare") return /^-?\d+(?:\.\d+)?$/.test(head) ? Number(head) : head;
    const words = head.match(/[\w.+/=-]+/g) ?? [];
    if (words.length === 0) return null;
    return head.includes("{") ? { words } : words;
  }
}
