// Reads the two syntaxes of a structured line, JSON and logfmt, for the captures and for the command.
import { put } from "@logseam/core/protocol";

type Fields = Record<string, unknown>;

/** Colours, the sequences that move the cursor or erase a line, and those that make a link or set the title. */
const TERMINAL_SEQUENCE = /\x1b\[[\d;:?]*[A-Za-z]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)/g;

const LONG_NUMBER = /[:,[] ?-?\d{16}/;
const ESCAPE_QUOTE_OR_INTEGER = /\\.|"|(?<![\w.+-])-?\d{16,}(?![\w.])/g;
const LOGFMT_PAIR = /([^\s"=]+)=(?:("[^"\\]*(?:\\.[^"\\]*)*")|([^\s"]*))(?:[ \t]+|$)/y;

/** A text without a terminal's control sequences. */
export function withoutColour(text: string): string {
  return text.includes("\x1b") ? text.replace(TERMINAL_SEQUENCE, "") : text;
}

/** Puts quotes around each integer in valid JSON that JSON.parse would round, such as a 64-bit id. */
function quoteLargeIntegers(json: string): string {
  let isInText = false;
  return json.replace(ESCAPE_QUOTE_OR_INTEGER, (token) => {
    if (token === '"') isInText = !isInText;
    return isInText || token === '"' || String(Number(token)) === token ? token : `"${token}"`;
  });
}

function parseValue(text: string): unknown {
  try {
    const value = JSON.parse(text);
    return LONG_NUMBER.test(text) ? JSON.parse(quoteLargeIntegers(text)) : value;
  } catch {
    return undefined;
  }
}

/** Parses a text as a JSON object. Returns undefined if the text is anything else. */
export function parseJson(text: string): Fields | undefined {
  return text.startsWith("{") ? (parseValue(text) as Fields | undefined) : undefined;
}

/**
 * Gives a logfmt value a type, since logfmt has none. An object or array is parsed as JSON. A bare number, boolean or
 * null is parsed only if it would be written back the same, so 007 and "7" stay text.
 */
function withInferredType(text: string, isQuoted: boolean): unknown {
  if (/^[[{]/.test(text)) return parseValue(text) ?? text;
  if (isQuoted || !/^(?:-?\d[\d.e+-]*|true|false|null)$/.test(text)) return text;
  const value = parseValue(text);
  return String(value) === text ? value : text;
}

const unescapeKey = (key: string): string =>
  key.replace(/%(?:u([\dA-F]{4})|([\dA-F]{2}))/g, (_all, long, short) =>
    String.fromCharCode(Number.parseInt(long ?? short, 16)),
  );

/** Parses a line of logfmt. Returns undefined unless the whole line consists of `key=value` pairs. */
export function parseLogfmt(line: string): Fields | undefined {
  if (!line.includes("=") || line.includes("\n")) return undefined;
  const fields: Fields = {};
  for (LOGFMT_PAIR.lastIndex = 0; LOGFMT_PAIR.lastIndex < line.length; ) {
    const [, key, quoted, bare = ""] = LOGFMT_PAIR.exec(line) ?? [];
    if (key === undefined) return undefined;
    const text = quoted ? ((parseValue(quoted) as string | undefined) ?? quoted.slice(1, -1)) : bare;
    put(
      fields,
      unescapeKey(key),
      /^(?:msg|message|logger)$/.test(key) ? text : withInferredType(text, quoted !== undefined),
    );
  }
  return fields;
}
