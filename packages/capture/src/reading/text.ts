// Reads printed text as one entry. A level or fields are read only from the part of the text that is the logging
// program's own layout, and not from values that were filled into it.
import type { Level } from "@logseam/core";
import { levelOf } from "@logseam/core/internal";
import { withoutColour } from "@logseam/encode/internal";
import { nodeUtil } from "../node-modules.js";
import { takeValues } from "./call-values.js";
import type { Entry } from "./entry.js";
import { type Known, readLayout } from "./layouts.js";
import { takeStack } from "./stacks.js";
import { readJsonLayout, readStructured } from "./structured.js";

/** Text without colours, and without the blank lines and spaces around it. */
export const cleanText = (text: string): string => withoutColour(text).trim();

/** Moves the printed form of a call's objects and errors out of an entry's message, and adds them as fields. */
export function takeDetails(entry: Entry, args: readonly unknown[]): Entry {
  const { message: withStack, fields } = takeValues(entry, args);
  const hadError = "err" in fields;
  const { message: withoutStack } = takeStack(entry);
  if (withoutStack === withStack) return entry;

  // The stack came last in the text, so objects printed before it can be found only now that it is removed. consola
  // prints an error as its bare message, with no name, so takeStack could not tell that message from the words before
  // it. The call's own Error is used to correct the result.
  const error = args.find((value): value is Error => nodeUtil()?.types.isNativeError(value) === true);
  const err = hadError ? undefined : (fields.err as Error | undefined);
  if (error && err?.stack?.startsWith(err.message) && err.message.endsWith(error.message)) {
    const stack = `${error.name}: ${error.message}${err.stack.slice(err.message.length)}`;
    Object.assign(err, { name: error.name, message: error.message, stack });
    if (args.at(-1) === error && args.length > 1 && entry.message.endsWith(` ${error.message}`)) {
      entry.message = entry.message.slice(0, -error.message.length).trimEnd();
      return takeValues(entry, args.slice(0, -1));
    }
  }
  return takeValues(entry, args);
}

/**
 * The start of a call's text that the program wrote itself: the only argument, or the format string up to its first
 * placeholder.
 */
function literalStartOf(args: readonly unknown[], text: string): string {
  const [format] = args;
  if (typeof format !== "string") return "";
  const literal = withoutColour(format.slice(0, 400)).trimStart();
  // In "[%s] GET /" the brackets are the program's, so a time stamp between them is its layout.
  const stamp = literal.startsWith("[%s] ")
    ? /^\[[\w ,./+()-]{0,20}\d:\d\d:\d\d[\w ,.:+()-]{0,50}\] /.exec(text)
    : null;
  if (stamp) return stamp[0];
  const end = args.length === 1 ? -1 : literal.indexOf("%");
  return end >= 0 ? literal.slice(0, end) : args.length === 1 ? literal : `${literal} `;
}

/**
 * Reads the text that a console call printed for `args`. For a line with no known call, the line itself stands for the
 * only argument. `usual` is the level of the console method.
 */
export function readText(printed: string, args: readonly unknown[] = [printed], usual?: Level): Entry {
  const text = cleanText(printed);
  const structured = args.length === 1 && typeof args[0] === "string" ? readStructured(text) : undefined;
  if (structured) return structured;

  const literal = literalStartOf(args, text);
  const found = readLayout(literal);
  // The layout counts only if the printed text starts with it too, since a wrapper of the console may have changed the
  // text. A line that is only a layout, such as "[warn]", is kept as the message.
  const hasLayout = found.length > 0 && found.length < text.length && text.startsWith(literal.slice(0, found.length));
  const { level, name, length } = hasLayout ? found : readLayout("");
  // In console.warn(time, "WARN", text), "WARN" is a value, so it does not set the level. But it is dropped from the
  // message when it only repeats the method's level.
  const word = hasLayout && !level && args.length > 2 && typeof args[1] === "string" ? cleanText(args[1]) : "";
  const repeated = word && levelOf(word) === usual && text.startsWith(word, length) ? word.length : 0;
  return takeDetails({ level, name, message: text.slice(length + repeated).trimStart(), fields: {} }, args);
}

/** How a message with these arguments starts, if that is known without formatting them. */
function messageStartOf([format, value]: readonly unknown[]): string {
  const isValueFirst = typeof format === "string" && /^\s*%[sd]/.test(format) && value !== undefined;
  const first = isValueFirst ? value : format;
  const start = typeof first === "object" && nodeUtil()?.types.isNativeError(first) ? (first as Error).stack : first;
  if (typeof start !== "string") return typeof start === "number" ? String(start) : "";
  return cleanText(start.slice(0, 64)).split(/[%\n]/, 1)[0] as string;
}

/**
 * Reads what a library printed for a call with `args`, given the level and name that are `known` from the library. The
 * parts of the layout that repeat the level or name, or give the time or pid, are removed. Everything else that was
 * printed stays in the message.
 */
export function readPrinted(printed: string, known: Known, args: readonly unknown[] = []): Entry {
  const text = cleanText(printed);
  const lead = messageStartOf(args);
  // Look for a layout only before the start of the message, since the message itself may look like a layout.
  const start = lead ? text.slice(0, 400).lastIndexOf(lead) : -1;
  const head = start < 0 ? text : text.slice(0, start);
  const { length } = readLayout(head, known);
  // A tag that the library knows nothing of stays, but the level after it goes: "[shop] warn: ".
  const [tag = ""] = (start > length && /^\[[^\]]{1,60}\] /.exec(head.slice(length))) || [];
  const after = tag ? readLayout(head.slice(length + tag.length), known).length : 0;
  const { level, name } = known;
  return takeDetails({ level, name, message: tag + text.slice(length + tag.length + after), fields: {} }, args);
}

/** `readPrinted` for a library that formats as the console does, and whose layout may be JSON. */
export function readFormatted(printed: string, known: Known, args: readonly unknown[]): Entry {
  // If the format string starts with "%" or "{", JSON at the start of the text may be the message rather than a layout.
  const startsWithValue = typeof args[0] === "string" && /^[%{]/.test(cleanText(args[0].slice(0, 64)));
  return (startsWithValue ? undefined : readJsonLayout(printed, known, undefined)) ?? readPrinted(printed, known, args);
}
