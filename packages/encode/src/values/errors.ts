// Chooses which parts of an Error are written. The Encoder then encodes those parts.

import type { LogRecord } from "@logseam/core";
import { isError, thrown } from "@logseam/core/protocol";
import { isHttpFailure, summarizeCall, withBareUrls } from "./http-errors.js";
import { clip } from "./limits.js";
import { messageWithoutValues } from "./queries.js";
import { maskPassword, tagOf } from "./summaries.js";

type Loose = Record<string, unknown>;

/**
 * A stack repeats the error's message. A message longer than this is shortened in the stack, so it is written only
 * once.
 */
const LONG_MESSAGE = 1000;

/** An error's links to other errors, which are getters or are not enumerable. */
const ERROR_LINKS: readonly string[] = ["cause", "errors", "error", "suppressed"];
/** The properties under which HTTP clients keep the call that failed. They are often not enumerable. */
const CALL_LINKS: readonly string[] = ["request", "response"];

/** An error's name. If neither the error nor its class has set a `name`, this is the name of the class. */
export function nameOf(error: Loose): unknown {
  const { name, constructor: type } = error;
  if (type === Error || typeof type !== "function" || Object.hasOwn(error, "name")) return name;
  // A DOMException's name is a getter, and says more than any class.
  const isNamed = Object.hasOwn(Object(type.prototype), "name") || type === Object || tagOf(error) === "DOMException";
  return isNamed ? name : type.name || name;
}

/** A message without what a client quoted in it: a URL's credentials and query, or the values of a database query. */
function censoredMessage(error: Loose, name: unknown, message: string): string {
  try {
    const isCall = message.includes("://") && (name === "FetchError" || isHttpFailure(error));
    return messageWithoutValues(error, maskPassword(isCall ? withBareUrls(message) : message));
  } catch {
    return message;
  }
}

/**
 * A record's message. If the message contains the message of the record's error, then URL credentials and query values
 * are removed from that part, just as they are from the error.
 */
export function messageWithoutClientData({ message, fields }: Pick<LogRecord, "message" | "fields">): string {
  const error = (fields.err ?? fields.error) as Loose | undefined;
  if (typeof error !== "object" || error === null) return message;
  try {
    const text = error.message;
    if (typeof text !== "string" || !message.includes(text)) return message;
    const shown = censoredMessage(error, nameOf(error), text);
    return shown === text ? message : message.replaceAll(text, () => shown);
  } catch {
    return message;
  }
}

/** A record's message as every backend writes it. */
export const messageOf = (record: Pick<LogRecord, "message" | "fields">): string =>
  clip(messageWithoutClientData(record));

/** The start of a long message, cut between words, because `redact` would not recognise half of a secret. */
function startOf(message: string): string {
  const line = message.slice(0, 100).split("\n", 1)[0] as string;
  return `${line.length < 100 ? line : line.replace(/[\d -]*\S*$/, "")}…`;
}

/** An error's message and stack as they are to be written. `isCensored` says that client data was removed from them. */
export function messageAndStackOf(
  error: Loose,
  name: unknown,
): { message: unknown; stack: unknown; isCensored: boolean } {
  let original: unknown;
  let stack: unknown;
  // Each property is read by its name, not through a helper, so that the engine can cache its place.
  try {
    original = error.message;
  } catch (failure) {
    original = thrown(failure);
  }
  try {
    stack = error.stack;
  } catch (failure) {
    stack = thrown(failure);
  }
  if (typeof original !== "string") return { message: original, stack, isCensored: false };
  const message = censoredMessage(error, name, original);
  const inStack = message.length > LONG_MESSAGE ? startOf(message) : message;
  if (inStack !== original && typeof stack === "string") stack = stack.replace(original, () => inStack);
  return { message, stack, isCensored: message !== original };
}

/**
 * The object whose properties are written for an error: the result of its `toJSON`, which may hide some properties on
 * purpose, or else the error itself.
 */
export function shownObjectOf(error: Loose): Loose {
  try {
    const json = typeof error.toJSON === "function" ? error.toJSON() : undefined;
    return typeof json === "object" && json !== null && !Array.isArray(json) ? json : error;
  } catch {
    return error;
  }
}

function callSummaryAt(error: Loose, link: string): Loose | undefined {
  try {
    const call = summarizeCall(Object(error[link]), tagOf(error[link]));
    return call && Object.values(call).some((value) => value !== undefined) ? call : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The further members to write for an error, such as a non-enumerable `cause`, each with a function that reads it.
 * `shown` holds the enumerable properties, which are written already.
 */
export function hiddenMembersOf(error: Loose, shown: Loose): [key: string, read: () => unknown][] {
  const hidden: [string, () => unknown][] = [];
  const lacks = (key: string): boolean => key in error && !Object.hasOwn(shown, key);
  if ("cause" in error || "errors" in error || "suppressed" in error) {
    for (const link of ERROR_LINKS.filter(lacks)) {
      // VError, common among bunyan's users, has its cause behind a method.
      const isMethod = (): boolean =>
        link === "cause" && !Object.hasOwn(error, link) && typeof error.cause === "function";
      hidden.push([link, () => (isMethod() ? ((error.cause as () => unknown)() ?? null) : error[link])]);
    }
  }
  if ("request" in error || "response" in error)
    for (const link of CALL_LINKS.filter(lacks)) hidden.push([link, () => callSummaryAt(error, link)]);
  if (shown.code === undefined && "code" in error && tagOf(error) === "DOMException")
    hidden.push(["code", () => error.code]);
  if (typeof error.toJSON === "function") return hidden;
  // Symbol-keyed values are written too, as Node's console shows them: ws keeps a status code under one. Booleans, and
  // values under a Symbol.for key, only mark the error's type and are skipped.
  for (const symbol of Object.getOwnPropertySymbols(error)) {
    const { enumerable, value } = Object.getOwnPropertyDescriptor(error, symbol) ?? {};
    const key = symbol.description;
    const isBrand = typeof value === "boolean" || Symbol.keyFor(symbol) !== undefined;
    if (enumerable && key && !isBrand && !Object.hasOwn(shown, key)) hidden.push([key, () => value]);
  }
  return hidden;
}

/** Whether a value is an error that a logger's serializer has made into a plain object, with a message and a stack. */
export function isWrittenError(value: object): boolean {
  const { message, stack } = value as Loose;
  return typeof stack === "string" && typeof message === "string" && !isError(value);
}
