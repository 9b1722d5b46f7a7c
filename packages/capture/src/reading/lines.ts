import { MAX_STRING } from "@logseam/encode";
import { withoutColour } from "@logseam/encode/internal";
import { later } from "@logseam/runtime";
import type { Entry } from "./entry.js";
import { StackLines } from "./stacks.js";
import { readText } from "./text.js";

/** Splits text that arrives in arbitrary chunks into lines. Blank lines are skipped. */
export class LineSplitter {
  /** The line that has no end yet. */
  open = "";
  private readonly onLine: (line: string) => void;

  constructor(onLine: (line: string) => void) {
    this.onLine = onLine;
  }

  write(text: string): void {
    let start = 0;
    for (const { index } of text.matchAll(/[\r\n]/g)) {
      this.append(text.slice(start, index));
      this.end();
      start = index + 1;
    }
    this.append(text.slice(start));
  }

  /** Adds text to the open line, without splitting at any line breaks in the text. */
  append(text: string): void {
    // An overlong line is emitted in several pieces, so that it neither fills memory nor loses its tail.
    for (this.open += text; this.open.length > MAX_STRING; ) {
      const cut = (this.open.codePointAt(MAX_STRING - 1) ?? 0) > 0xffff ? MAX_STRING - 1 : MAX_STRING;
      const line = this.open.slice(0, cut);
      this.open = this.open.slice(cut);
      this.emit(line);
    }
  }

  end(): void {
    const line = this.open;
    this.open = "";
    this.emit(line);
  }

  private emit(line: string): void {
    const text = withoutColour(line).replace(/^\ufeff/, "");
    if (text.trim()) this.onLine(text);
  }
}

/**
 * Reads a line of raw output, with any stack that followed it, when there are no call arguments to help. A line with a
 * stack and no level of its own gets the level error.
 */
export function readLine(text: string): Entry {
  const entry = readText(text);
  if (entry.fields.err) entry.level ??= "error";
  return entry;
}

/** How long a line waits for a stack to follow it, in milliseconds. */
const STACK_TIMEOUT = 100;
const MAX_STACK_LINES = 200;

/** Holds each line until the next one shows whether a stack belongs to it. */
export class StackJoiner {
  private held: { lines: string[]; stack: StackLines; deliver(text: string): void } | undefined;
  private cancelTimer: (() => void) | undefined;

  /**
   * Adds a line. If the line starts a new entry, `deliver` is later called with the line and any stack that follows it.
   */
  add(line: string, deliver: (text: string) => void): void {
    const { held } = this;
    if (held && held.lines.length < MAX_STACK_LINES && line.length < 10_000 && held.stack.continuesWith(line))
      held.lines.push(line);
    else {
      this.release();
      this.held = { lines: [line], stack: new StackLines(), deliver };
    }
  }

  /** Whether what is held is the start of an error, whose stack may come in later writes. */
  get expectsStack(): boolean {
    const [first = "", second] = this.held?.lines ?? [];
    return second !== undefined || (/error|exception|fail/i.test(first) && !/^\{|\n/.test(first));
  }

  /** Delivers the held lines after `timeout` milliseconds. Another call restarts the wait. */
  releaseSoon(timeout: number = STACK_TIMEOUT): void {
    this.cancelTimer?.();
    this.cancelTimer = this.held && later(() => this.release(), timeout);
  }

  release(): void {
    const { held } = this;
    this.held = undefined;
    held?.deliver(held.lines.join("\n"));
  }
}
