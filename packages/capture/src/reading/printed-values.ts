// Finds a call's values in the text that the call printed, and takes out of that text what no record may hold.

import { isError } from "@logseam/core/protocol";
import { nodeUtil } from "../node-modules.js";
import { DataCopier, NOT_DATA, type Style } from "./data-copy.js";
import { addField, type Entry } from "./entry.js";
import { show } from "./inspecting.js";

/** The placeholders that show more or less of an object than the console does by default. */
const STYLES: Record<string, Style> = { "%o": { depth: 4, showHidden: true, showProxy: true }, "%s": { depth: 0 } };

const isSpace = (code: number): boolean => code === 32 || code === 10 || code === 13 || code === 9;

/**
 * The index at which `shown` starts, if the text up to `end` ends with `shown`, or else -1. White space is ignored,
 * since `console.group` indents.
 */
export function startOfSuffix(shown: string, text: string, end: number): number {
  let at = end;
  for (let index = shown.length - 1; index >= 0; index--) {
    const code = shown.charCodeAt(index);
    if (isSpace(code)) continue;
    while (isSpace(text.charCodeAt(at - 1))) at--;
    if (text.charCodeAt(--at) !== code) return -1;
  }
  return at;
}

/** The placeholders of a format string, each of which uses up one argument. */
export const placeholdersOf = (format: string): string[] =>
  (format.includes("%") && format.replaceAll("%%", "").match(/%[sdifjoOc]/g)) || [];

/** The text with `replacement` in the first place where it has `shown`, or undefined if there is no such place. */
function replaceShown(text: string, shown: string, replacement: string): string | undefined {
  const last = shown.slice(-1);
  for (let end = text.indexOf(last) + 1; last !== "" && end > 0; end = text.indexOf(last, end) + 1) {
    const start = startOfSuffix(shown, text, end);
    if (start >= 0) return text.slice(0, start) + replacement + text.slice(end);
  }
  return undefined;
}

/**
 * Rewrites each object in an entry's message that a logger would not write whole, such as a request or a client's
 * error. The object then reads as it would in a field. An Error leaves its name and message, and becomes `err`.
 */
export function withholdValues(entry: Entry, args: readonly unknown[]): void {
  const util = nodeUtil();
  if (!util) return;
  const placeholders = typeof args[0] === "string" ? placeholdersOf(args[0]) : [];
  for (const [index, value] of args.entries()) {
    if (typeof value !== "object" || value === null) continue;
    const style = STYLES[placeholders[index - 1] ?? ""] ?? {};
    const copier = new DataCopier(util, entry.message.length, style);
    const copy = copier.copyArgument(value);
    if (copy === NOT_DATA || !copier.withholds(copy)) continue;

    const short = isError(copy) ? `${copy.name}: ${copy.message}` : show(copy);
    const message = replaceShown(entry.message, util.inspect(value, style), short);
    if (message === undefined) continue;
    entry.message = message;
    if (isError(copy)) addField(entry.fields, "err", copy);
  }
}
