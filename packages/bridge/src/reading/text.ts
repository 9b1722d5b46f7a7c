// Reads text that was meant for people.
import { type Entry, levelOf, withoutColour } from "./entry.js";
import { errorFrom, readStructured } from "./structured.js";

/** `2026-01-01T12:00:00.000Z`, `[12:00:00]`, `01 01 2026 12:00:00.000:`, `2026/01/01 12:00:00`. */
const TIME =
  /^\[?(?:[\d/.-]{8,10}[T ]|\d\d \d\d \d{4} )?\d\d?:\d\d:\d\d(?:[.,]\d+)?(?: ?(?:Z|[AP]M|[+-]\d\d:?\d\d))?\]?:?\s+/;
/** A word in brackets, before a colon or on its own, and the dashes that some put after it. */
const WORD = /^(?:\[ ?([a-z]+) ?\]:?|([a-z]+)(:|!(?=\s)|(?=\s)))\s*(?:-+>? +)?/i;
/** A logger's name, before or after the level. */
const TAG = /^\[([a-z@][\w@:./-]*)\]:?\s+/i;
const ICONS: Record<string, string> = { ℹ: "info", "✔": "info", "◐": "info", "⚙": "debug", "⚠": "warn", "✖": "error" };
const ERROR_HEAD = /^(?:Uncaught )?(?:[A-Z][\w$.]*)?(?:Error|Exception)(?: \[\w+\])?(?::|$)/;
const FRAME = /^\s+at \S|^\s+\.\.\. \d+ (?:more|lines matching)/;

/** Whether a line goes on with the stack of the lines before it, as JavaScript and Java print one. */
export function continuesStack(line: string, before: readonly string[]): boolean {
  if (FRAME.test(line)) return true;
  if (!before.some((each) => FRAME.test(each))) return false;
  // Node prints an error's properties and cause in braces after its last frame.
  const isOpen = before.some((each) => FRAME.test(each) && each.endsWith("{")) && before.at(-1) !== "}";
  return /^\s*(?:Caused by|\[cause\]):/i.test(line) || (isOpen && /^\s|^\}$/.test(line));
}

/** The level that a text starts with, and the rest. */
function leadingLevel(text: string): [Entry["level"], string] {
  if (ERROR_HEAD.test(text.split("\n", 1)[0] ?? "")) return ["error", text];
  const icon = ICONS[text.charAt(0)];
  if (icon && text.charAt(1) === " ") return [levelOf(icon), text.slice(2).trimStart()];
  const [match = "", bracketed, word = bracketed, colon] = WORD.exec(text) ?? [];
  const level = levelOf(word);
  if (!level) return [undefined, text];
  // These are also how ordinary sentences and URLs start.
  if (/^(https?|log|start|ready|success|fail|timing|verb|alert)$/i.test(word ?? "") && !bracketed)
    return [undefined, text];
  if (bracketed || colon || word === word?.toUpperCase()) return [level, text.slice(match.length) || text];
  // "Error reading the file" is an error, and a whole sentence. "Debug mode is on" must not vanish as a debug record.
  return [level === "trace" || level === "debug" ? undefined : level, text];
}

/** Takes the time, level and name off the start of a text. Without a level, nothing says that it has any of them. */
function readHead(text: string): Entry {
  const untimed = text.replace(TIME, "");
  let [level, message] = leadingLevel(untimed);
  let tag = TAG.exec(level ? message : untimed);
  if (tag && level) message = message.slice(tag[0].length);
  else if (tag) [level, message] = leadingLevel(untimed.slice(tag[0].length).trimStart());
  if (!level) [message, tag] = [text, null];
  return { level, message, name: tag?.[1], fields: {} };
}

/** The entry in a line, or in several that belong together: structured if it is, or else text with perhaps a stack. */
export function readText(raw: string): Entry {
  const text = withoutColour(raw).trim();
  const at = text.search(/\n\s+at \S/);
  const head = at < 0 ? text : text.slice(0, at).trimEnd();
  const entry = readStructured(head) ?? readHead(head);
  if (at >= 0 && !("err" in entry.fields)) entry.fields.err = errorFrom(entry.message + text.slice(at), entry.message);
  else if (at >= 0) entry.fields.stack = text.slice(at + 1);
  return entry;
}
