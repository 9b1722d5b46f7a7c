// Makes one record from console-style arguments when there is no printed text to read: the arguments given to a bridge,
// or to a browser's console.

import type { Level, Logger } from "@logseam/core";
import { addDetails, isError, isPlain, textOf, thrown, whileWriting } from "@logseam/core/protocol";
import { Encoder } from "@logseam/encode";
import { withoutColour } from "@logseam/encode/internal";
import { toJson } from "@logseam/encode/text";
import { MAX_OBJECTS } from "./call-values.js";
import { addField, asText, cutToLimit, type Entry, type Fields, take } from "./entry.js";
import { asInspected, INSPECT, show } from "./inspecting.js";

const PLACEHOLDER = /%[sdifjoOc%]/g;

function fillPlaceholder(placeholder: string, value: unknown): string {
  try {
    if (placeholder === "%c") return "";
    if (placeholder === "%j") return toJson(new Encoder().encode(value) ?? null);
    if (typeof value !== "bigint") {
      if (placeholder === "%d") return String(Number(value));
      if (placeholder === "%i") return String(Number.parseInt(String(value), 10));
      if (placeholder === "%f") return String(Number.parseFloat(String(value)));
    }
    if (isError(value)) return `${value.name}: ${textOf(value)}`;
    const ownText =
      placeholder === "%s" && !Array.isArray(value) && value && typeof value === "object" && value.toString?.();
    return typeof ownText === "string" && !ownText.startsWith("[object ") ? ownText : show(value);
  } catch (error) {
    return thrown(error);
  }
}

/** Adds an Error, or the members of a plain object, to the fields. Returns false for any other value. */
function absorbIntoFields(fields: Fields, value: unknown): boolean {
  try {
    const shown = isError(value) || (isPlain(value) && INSPECT in value) ? asInspected(value) : value;
    if (isError(value)) addField(fields, "err", shown);
    else if (!isPlain(shown)) return false;
    else for (const [key, item] of Object.entries(addDetails({}, shown))) addField(fields, key, asInspected(item));
    return true;
  } catch {
    return false;
  }
}

/**
 * The message that these arguments make. printf placeholders are filled, but only if arguments follow: a lone
 * string may be a URL. Leftover plain objects and Errors go into `fields`, and other values join the message.
 */
export function readArguments(args: readonly unknown[], fields: Fields): string {
  const format = args[0];
  if (typeof format === "string" && args.length === 1) return withoutColour(cutToLimit(format));
  const words: string[] = [];
  let next = 0;
  if (typeof format === "string") {
    next = 1;
    words.push(
      format.replace(PLACEHOLDER, (placeholder) => {
        if (placeholder === "%%") return "%";
        if (next === args.length) return placeholder;
        const value = args[next++];
        // An Error that fills a placeholder also becomes `err`, or its stack would be lost.
        if (typeof value === "object" && isError(value) && next <= MAX_OBJECTS)
          addField(fields, "err", asInspected(value));
        return fillPlaceholder(placeholder, value);
      }),
    );
  }
  let room = MAX_OBJECTS;
  for (const value of args.slice(next)) {
    if (room > 0 && absorbIntoFields(fields, value)) room--;
    else words.push(show(value));
  }
  return withoutColour(cutToLimit(words.join(" ")));
}

/** A message for a call that had no text, taken from its fields. */
export function messageFrom(fields: Fields): string {
  const text = take(fields, ["message", "msg"], asText);
  if (text !== undefined) return text;
  // The AWS SDK logs { clientName, commandName, error }, and umzug { event, name }.
  const names = (
    typeof fields.event === "string" ? [fields.event, fields.name] : [fields.clientName, fields.commandName]
  ).filter((name) => typeof name === "string");
  const error = [fields.err, fields.error].find(isError);
  const parts = [names.join(" "), error ? textOf(error) : ""].filter(Boolean);
  return parts.join(": ") || Object.keys(fields).slice(0, 8).join(", ");
}

/** Console-style arguments as an entry. What is not part of the message is added to `fields`. */
export function toEntry(level: Level | undefined, args: readonly unknown[], fields: Fields = {}): Entry {
  // Captures let output pass during `whileWriting`, so a getter that calls a captured console cannot start a loop.
  const text = whileWriting(() => readArguments(args, fields));
  return { level, message: text || messageFrom(fields) || (isPlain(args[0]) ? "{}" : ""), fields };
}

/** Logs console-style arguments, if the level is on. */
export function logArguments(log: Logger, level: Level, args: readonly unknown[], fields: Fields = {}): void {
  if (log.enabled(level)) log.log(level, toEntry(level, args, fields).message, fields);
}
