// Finds a stack that was printed as text, and makes an Error of it again.
import { type Entry, reviveError } from "./entry.js";

/** `TypeError: `, `Error [ERR_X]: `, or a name alone on its line. */
const ERROR_HEAD = /\b(?:[a-z]{1,20}\.){0,6}((?:[A-Z][\w$.]{0,60})?(?:Error|Exception))(?: \[\w{1,60}\])?(?:: |:?$)/gm;
const FRAME_START = /^\s{1,32}at \S/;
/** A stack frame ends in a location, which distinguishes it from a sentence that starts with "at least". */
const FRAME_END = /(?::\d+\)?|(?:<anonymous>|native|index \d+|Source|Method)\)?)(?:,| \{| ~?\[[^[]*\])?$/;
const OMITTED_FRAMES = /^\s{1,32}\.\.\. \d+ (?:more|lines matching)/;

const isFrame = (line: string): boolean =>
  FRAME_START.test(line) ? FRAME_END.test(line.trimEnd().slice(-60)) : OMITTED_FRAMES.test(line);

/** Follows the lines of a stack, as JavaScript and Java print one. */
export class StackLines {
  private hasFrame = false;
  /** Node prints an error's properties and cause in braces after its last frame. */
  private isInBraces = false;

  /** Whether this line, which follows those that were given before, is a part of the stack. */
  continuesWith(line: string): boolean {
    if (isFrame(line)) {
      this.hasFrame = true;
      this.isInBraces ||= line.endsWith("{");
      return true;
    }
    if (!this.isInBraces) return this.hasFrame && /^\s{0,32}(?:Caused by|\[cause\]):/i.test(line);
    this.isInBraces = line !== "}";
    return /^\s|^\}$/.test(line);
  }
}

/**
 * Finds where the error's own text, such as "TypeError: bad", starts in what was printed before the frames. A match at
 * the start of a line is preferred.
 */
function findErrorHead(before: string): RegExpExecArray | undefined {
  let head: RegExpExecArray | undefined;
  for (const match of before.matchAll(ERROR_HEAD)) {
    const startsLine = /\n\s*$/.test(before.slice(Math.max(match.index - 16, 0), match.index));
    // In "Error: TypeError: bad", "Error:" is the program's own label, and the error starts at "TypeError".
    if (!head || startsLine || match.index === head.index + head[0].length) head = match as RegExpExecArray;
  }
  return head;
}

/** The line that says what failed, in a report with no error's name: the last one that is not indented as a detail. */
function titleOf(report: string): string {
  const lines = report.trim().split("\n");
  return (lines.reverse().find((line) => /^[^\s|>\d]/.test(line)) ?? (lines.at(-1) as string)).trim();
}

/** Builds an Error from a printed stack, taking the name and message from the stack's text where possible. */
export function errorFrom(stack: string, fallbackMessage: string): Error {
  const { err } = takeStack({ level: undefined, message: stack, fields: {} }).fields as { err?: Error };
  const { name = "Error", message = fallbackMessage } = err ?? {};
  return reviveError({ name, message: message || fallbackMessage, stack });
}

/**
 * Moves a stack out of an entry's message into `err`. The entry's message becomes the text before the stack, or else
 * the error's message.
 */
export function takeStack(entry: Entry): Entry {
  const { message: text, fields } = entry;
  if (!text.includes(" at ") && !text.includes("\tat ")) return entry;
  const lines = text.split("\n");
  const first = lines.findIndex((line, index) => index > 0 && FRAME_START.test(line) && isFrame(line));
  if (first < 0) return entry;
  const stack = new StackLines();
  let end = first;
  for (let at = first; at < lines.length; at++) {
    if (stack.continuesWith(lines[at] as string)) end = at + 1;
    else if (lines[at]?.trim()) break;
  }
  const before = lines.slice(0, first).join("\n").trimEnd();
  const frames = lines.slice(first, end).join("\n");
  const after = lines.slice(end).join("\n").trim();

  const head = findErrorHead(before);
  const lead = head ? before.slice(0, head.index).trimEnd() : before;
  const errorText = head ? before.slice(head.index) : titleOf(before);
  const message = head ? errorText.slice(head[0].length) : errorText;
  // console.trace prints a stack to show a location, so its output does not become an error.
  const isTrace = !head && /^\s*Trace(?:: |$)/.test(before);
  const entryMessage = isTrace ? before.replace(/^\s*Trace:? ?/, "") : lead.trim() ? lead : message || errorText;
  if (isTrace || "err" in fields) fields["stack" in fields ? "fields.stack" : "stack"] = `${errorText}\n${frames}`;
  else fields.err = reviveError({ name: head?.[1] ?? "Error", message, stack: `${errorText}\n${frames}` });
  entry.message = after ? `${entryMessage}\n${after}` : entryMessage;
  return entry;
}
