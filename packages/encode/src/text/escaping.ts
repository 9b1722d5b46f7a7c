// Escapes text for a JSON string, so that it is also safe to show on a terminal.

/** The control characters, Unicode line breaks and direction marks that JSON.stringify leaves unescaped. */
const UNSAFE = /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
const NO_ESCAPES = /^[ !#-[\]-~]*$/;
const ASCII_LINES = /^[\n -~]*$/;

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Escapes a text for use inside a JSON string. The quotes around it are not added. */
export function escapeJson(text: string): string {
  // Up to this length, a loop over the characters is no slower than starting a regular expression.
  if (text.length <= 32) {
    let index = text.length;
    for (; index > 0; index--) {
      const code = text.charCodeAt(index - 1);
      if (code < 0x20 || code > 0x7e || code === 0x22 || code === 0x5c) break;
    }
    if (index === 0) return text;
  } else if (text.length < 200 && NO_ESCAPES.test(text)) return text;
  else if (text.length < 10_000 && ASCII_LINES.test(text) && !text.includes('"') && !text.includes("\\")) {
    // Long ASCII text in which only line breaks need escaping, such as a stack.
    return text.replaceAll("\n", "\\n");
  }
  return JSON.stringify(text).slice(1, -1).replace(UNSAFE, unicodeEscape);
}
