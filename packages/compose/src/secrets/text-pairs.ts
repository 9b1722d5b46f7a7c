// Finds a secret's key in a text, and masks the value that follows it, in syntaxes such as `key=value`, JSON, YAML, XML
// and plain sentences.
import { REDACTED } from "@logseam/encode";
import {
  HEAD,
  isCardNumber,
  isCode,
  isGenerated,
  isPassword,
  isPlainKey,
  isRemark,
  looksChosen,
  looksGenerated,
  type ValueTest,
} from "./secret-values.js";
import {
  BARE_END,
  BLOCK_END,
  ELEMENT_END,
  ESCAPED_QUERY_END,
  LINE_END,
  matchAt,
  QUERY_END,
  TextValue,
} from "./text-values.js";

/**
 * Returns the test that a value must pass to be masked under a key. In a sentence, the word before the key counts as
 * part of the key, as in "API key".
 */
export type TestForKey = (key: string, wordBefore?: string) => ValueTest | undefined;

/** A key that was found in a text. */
interface Key {
  readonly name: string;
  /** The text just before the key, from the start of its line at most. */
  readonly before: string;
  readonly test: ValueTest;
}

const MAX_KEY_LENGTH = 64;
const KEY_REST = /[\w.-]{0,64}/y;
/**
 * The end of an escape sequence just before a key, which is not part of the key: that of `\n`, `%5B` or a colour code.
 */
const ESCAPE = /(?<=\\)[nrt]|(?<=%)(?:25)?[\dA-F]{2}|(?<=\x1b\[)\d\d?m/y;

/**
 * Builds a pattern for the text between a key and its value. In `source`, QUOTE stands for a quote that may be escaped,
 * and GAP for spaces and colour codes.
 */
const separatorPattern = (source: string): RegExp =>
  new RegExp(
    source
      .replaceAll("QUOTE", String.raw`(?:\\{0,15}["'\x60])`)
      .replaceAll("GAP", String.raw`(?:[ \t]|\x1b\[\d\d?m){0,40}`),
    "iy",
  );

/**
 * The separator in `key=`, `"key": `, `'key' => `, `user[key]=`, `[Symbol(key)]: ` and, in a URL inside a URL,
 * `key%3D`.
 */
const SIGN = /* @__PURE__ */ separatorPattern(
  String.raw`(?:QUOTE|%22)?(?:\)?\]|\)|%5D)?GAP(=>|->|:=|=(?!=)|:(?!:)|%(?:25)?3[AD](?:%22)?)(GAP)`,
);
/**
 * The separator where the key is itself a value: `{ name: "key", value: `, `name="key" value=`, and the same in YAML.
 */
const NAMED = /* @__PURE__ */ separatorPattern(
  String.raw`QUOTE?,?\s{1,40}(?:\w{1,20}="[^"]{0,40}" ){0,3}QUOTE?valueQUOTE? ?[:=] ?|QUOTE,QUOTEvalueQUOTE:`,
);
/** The separator between the name of a multipart form's part and its content. */
const PART = /* @__PURE__ */ separatorPattern(String.raw`QUOTE(?:\r?\n|\\r\\n){2}`);
const ELEMENT = /* @__PURE__ */ separatorPattern(
  String.raw`(?:QUOTE| [^<>]{0,200})?(?<!/)>\s{0,40}(?:<!\[CDATA\[)?(?![<\s])`,
);
/** The separator before the next item of a list, as in raw headers and in `setHeader("key", `. */
const NEXT_ITEM = /* @__PURE__ */ separatorPattern(String.raw`QUOTE,\s{0,40}(?=QUOTE)`);
/** The separator in `--key `, `PASSWORD '`, `the key is ` and `setKey("`. */
const SPACE = /* @__PURE__ */ separatorPattern(
  String.raw`(?: is:?| was| set to|(?: for \S{1,60}| provided| received| used)(?::| is| =))?[ \t]{1,8}|\((?=QUOTE)`,
);

/** The scheme of an Authorization header, which is left unmasked since it helps in debugging. */
const SCHEME =
  /(?:basic|bearer|token|bot|api-?key|key|jwt|ntlm|negotiate|dpop|ssws|(digest|oauth|hawk|aws4[\w-]{0,20})) /iy;
const YAML_BLOCK = /[|>][+-]?\r?\n {1,80}/y;
const WORDS_TO_LINE_END = /[a-z]{1,20}(?: [a-z]{1,20}){1,24}(?=\r?\n|$)/iy;

/** Whether a text that merely follows a key, in a list or a sentence, is its value and not just the next word. */
export function isSecretAfter(key: string, test: ValueTest, text: string): boolean {
  const head = text.slice(0, HEAD);
  // The word after a command-line option is its value, unless the text only talks about the option.
  if (/^--?[a-z]/.test(key)) return !/^[-<]|^[A-Z_]+$|^(?:is|to|or|and|for|flag|option)$/.test(head);
  if (/authorization$/i.test(key) && matchAt(SCHEME, head, 0)) return true;
  if (/cookie$/i.test(key) && /^[\w.-]+=./.test(head)) return true;
  if (test === isGenerated || test === isPlainKey) return false;
  if (test === isCode || test === isCardNumber) return true;
  // `API_KEY`, `x-api-key` and Redis's `AUTH` are not words of a sentence, as `token` is.
  const isName = /[a-z][-_A-Z]|[A-Z]_|^AUTH$/.test(key);
  return test === isPassword || isName ? looksChosen(head) || looksGenerated(head) : isGenerated(head);
}

/** The value after `key:` or `key=`. */
function afterSign(text: string, index: number, key: Key, signed: RegExpExecArray): TextValue | undefined {
  const [whole, sign = "", gap = ""] = signed;
  const { name, before, test } = key;
  // In `token= next=1` the value is empty.
  if (sign === "=" && gap && /^[\w.-]+=(?!=|$)/.test(text.slice(index, index + MAX_KEY_LENGTH))) return undefined;
  const isQuery = /[?&]$/.test(before) && sign === "=";
  const value = new TextValue(text, index, sign[0] === "%" ? ESCAPED_QUERY_END : isQuery ? QUERY_END : BARE_END);
  if (value.form !== "bare") return value;

  const scheme = /auth/i.test(name) && matchAt(SCHEME, text, index);
  if (scheme) {
    const credentials = new TextValue(text, index + scheme[0].length, scheme[1] ? /[\r\n]/g : BARE_END);
    return /^(?:token|auth\w*|header|scheme)$/.test(credentials.head) ? undefined : credentials;
  }
  // An unknown scheme is recognised as a capitalised word that is followed by generated-looking credentials.
  if (/authorization$/i.test(name) && /^[A-Z][\w-]{1,20}$/.test(value.head) && value.after.startsWith(" ")) {
    const credentials = new TextValue(text, index + value.head.length + 1, BARE_END);
    if (looksGenerated(credentials.head)) return credentials;
  }
  if (/cookies?$/i.test(name) && /^[^\s=]+=/.test(value.head)) return new TextValue(text, index, LINE_END);
  const block = sign === ":" && matchAt(YAML_BLOCK, text, index);
  if (block) return new TextValue(text, index + block[0].length, BLOCK_END);

  // Several words are a password on an indented line, as in YAML. Elsewhere they are more likely a sentence.
  const mayHaveWords = /^[\s>-]+$/.test(before) || (before === "" && /phrase$/i.test(name));
  if (test === isPassword && gap && mayHaveWords && matchAt(WORDS_TO_LINE_END, text, index))
    return new TextValue(text, index, LINE_END);
  if (isRemark(value.head)) return undefined;
  return sign.endsWith("=") || sign[0] === "%" || /["']/.test(whole) || isValueOfKey(key, value, sign, gap)
    ? value
    : undefined;
}

/**
 * Whether a word after a colon or an arrow is the key's value. Those signs also belong to sentences, routes and names:
 * "cannot refresh token: timed out", "POST /token -> 401", "user:token:17".
 */
function isValueOfKey({ name, before, test }: Key, { head, after }: TextValue, sign: string, gap: string): boolean {
  if (/[/:]$/.test(before)) return false;
  const isLast = /^(?:\x1b\[\d+m)?(?:[,;]? ?(?:[\r\n})\]"']|\\[nr]|$)|[,;]? {1,2}[\w'"-]+[:=]|,| +#)/.test(after);
  const isSentence = /[a-z] $/i.test(before) && /^[A-Z]?[a-z]+$/.test(name) && !/[:=] ?\S+ $/.test(before);
  const isFailure = /\b(?:fail|error|invalid|cannot|could|unable|missing)/i.test(before);
  if (isLast && gap && sign !== "->" && (!isSentence || (test === isPassword && !isFailure))) return true;
  if (isSentence && isFailure && test !== isPassword) return looksGenerated(head);
  const isDigits = /^\d{4,}$/.test(head) && (gap !== "" || test === isPassword);
  return isDigits || looksChosen(head) || looksGenerated(head);
}

/** The value of the key that ends at `index`, if the text gives it one. */
function valueFor(text: string, index: number, key: Key): TextValue | undefined {
  const { before, test } = key;
  const after = (match: RegExpExecArray, until: RegExp) => new TextValue(text, index + match[0].length, until);

  const signed = matchAt(SIGN, text, index);
  if (signed) return afterSign(text, index + signed[0].length, key, signed);
  const named =
    /(?:name|key|field)\W{1,8}$/i.test(before) && (matchAt(NAMED, text, index) ?? matchAt(PART, text, index));
  if (named) return after(named, /value/i.test(named[0]) ? BARE_END : LINE_END);
  const element = /<(?:\w+:)?$|<\w[^<>]*(?:name|key)=["']$/.test(before) && matchAt(ELEMENT, text, index);
  if (element) {
    // `<password>` in a usage text is never closed.
    const value = after(element, ELEMENT_END);
    return /^[,.;:)\]} ]*(?:$|\s*<\/|\]\]>)/.test(value.after) && (value.after !== "" || value.head.length > HEAD)
      ? value
      : undefined;
  }

  const spaced = matchAt(NEXT_ITEM, text, index) ?? matchAt(SPACE, text, index);
  if (!spaced || before.endsWith("/")) return undefined;
  const value = after(spaced, BARE_END);
  const { head, form } = value;
  if (form === "bracketed") return undefined;
  if (/\b(?:ENV|ARG|setenv) $/.test(before) || key.name === "requirepass") return value;
  if (form === "quoted" && test === isPassword && (!spaced[0].includes(",") || /define\(.$/.test(before))) return value;
  return isSecretAfter(key.name, test, head) ? value : undefined;
}

/** The start and end of the whole key that contains the hint word found at `index`. */
function keyAround(text: string, index: number, length: number): { start: number; end: number } {
  let start = index;
  while (start > 0 && index - start < MAX_KEY_LENGTH && /[\w.-]/.test(text[start - 1] as string)) start--;
  start = Math.min(index, start + (matchAt(ESCAPE, text, start)?.[0].length ?? 0));
  return { start, end: index + length + (matchAt(KEY_REST, text, index + length)?.[0].length ?? 0) };
}

/** A text with the value of each secret key masked. `hint` is a global pattern that finds a part of every such key. */
export function maskPairs(text: string, hint: RegExp, testFor: TestForKey): string {
  let masked = "";
  let copied = 0;
  let index = 0;
  for (let found = matchAt(hint, text, 0); found; found = matchAt(hint, text, index)) {
    const { start, end } = keyAround(text, found.index, found[0].length);
    index = end;
    const name = text.slice(start, end);
    const near = text.slice(Math.max(start - 40, 0), start);
    // A stack repeats its message after the error's name, and must be masked as the message is.
    const before = near.slice(near.lastIndexOf("\n") + 1).replace(/^\w*(?:Error|Exception): /, "");
    const test = testFor(name, before.endsWith(" ") ? /\b[a-z]+(?= $)/i.exec(before)?.[0] : undefined);
    const value = test && valueFor(text, end, { name, before, test });
    if (!value?.head || value.head === REDACTED || !test?.(value.data())) continue;
    const span = value.span();
    masked += text.slice(copied, span.start) + REDACTED;
    index = copied = span.end;
  }
  return masked + text.slice(copied);
}
