// What is written of an Error, before its values are encoded.

import type { LogRecord } from "@logseam/core";
import { isError, thrown } from "@logseam/core/protocol";
import { isHttpFailure, summarizeCall, withBareUrls } from "./http-errors.js";
import { clip } from "./limits.js";
import { messageWithoutValues } from "./queries.js";
import { maskPassword, tagOf } from "./summaries.js";

type Loose = Record<string, unknown>;

/** A stack starts with the message. One that is longer than this is not written twice. */
const LONG_MESSAGE = 1000;

/** An error's links to other errors, which are getters or are not enumerable. */
const ERROR_LINKS: readonly string[] = ["cause", "errors", "error", "suppressed"];
/** Where HTTP clients keep the call that failed, often hidden. */
const CALL_LINKS: readonly string[] = ["request", "response"];

/** An error's name, or its class's if that has set none of its own. */
export function nameOf(error: Loose): unknown {
  const { name, constructor: type } = error;
  if (type === Error || typeof type !== "function" || Object.hasOwn(error, "name")) return name;
  // A DOMException's name is a getter, and says more than any class.
  const isNamed = Object.hasOwn(Object(type.prototype), "name") || type === Object || tagOf(error) === "DOMException";
  return isNamed ? name : type.name || name;
}

/** A message without what a client quoted in it: a URL's credentials and query, or the values of a database query. */
function censored(error: Loose, name: unknown, message: string): string {
  try {
    const isCall = message.includes("://") && (name === "FetchError" || isHttpFailure(error));
    return messageWithoutValues(error, maskPassword(isCall ? withBareUrls(message) : message));
  } catch {
    return message;
  }
}

/** A record's message. Where it repeats its error's text, it leaves out what that does. */
export function messageWithoutClientData({ message, fields }: Pick<LogRecord, "message" | "fields">): string {
  const error = (fields.err ?? fields.error) as Loose | undefined;
  if (typeof error !== "object" || error === null) return message;
  try {
    const text = error.message;
    if (typeof text !== "string" || !message.includes(text)) return message;
    const shown = censored(error, nameOf(error), text);
    return shown === text ? message : message.replaceAll(text, () => shown);
  } catch {
    return message;
  }
}

/** A record's message as every backend writes it. */
export const messageOf = (record: Pick<LogRecord, "message" | "fields">): string =>
  clip(messageWithoutClientData(record));

/** The start of a long message, in whole words: `redact` would not know half a secret. */
function startOf(message: string): string {
  const line = message.slice(0, 100).split("\n", 1)[0] as string;
  return `${line.length < 100 ? line : line.replace(/[\d -]*\S*$/, "")}…`;
}

/** The message and stack to write. */
export function textsOf(error: Loose, name: unknown): { message: unknown; stack: unknown; isCensored: boolean } {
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
  const message = censored(error, name, original);
  const inStack = message.length > LONG_MESSAGE ? startOf(message) : message;
  if (inStack !== original && typeof stack === "string") stack = stack.replace(original, () => inStack);
  return { message, stack, isCensored: message !== original };
}

/** The object whose properties are written: the error, or what its toJSON gives, which may be hiding some on purpose. */
export function shownOf(error: Loose): Loose {
  try {
    const json = typeof error.toJSON === "function" ? error.toJSON() : undefined;
    return typeof json === "object" && json !== null && !Array.isArray(json) ? json : error;
  } catch {
    return error;
  }
}

function callUnder(error: Loose, link: string): Loose | undefined {
  try {
    const call = summarizeCall(Object(error[link]), tagOf(error[link]));
    return call && Object.values(call).some((value) => value !== undefined) ? call : undefined;
  } catch {
    return undefined;
  }
}

/** The members to write that an error's enumerable properties, `shown`, do not include, and how to read each. */
export function hiddenOf(error: Loose, shown: Loose): [key: string, read: () => unknown][] {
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
    for (const link of CALL_LINKS.filter(lacks)) hidden.push([link, () => callUnder(error, link)]);
  if (shown.code === undefined && "code" in error && tagOf(error) === "DOMException")
    hidden.push(["code", () => error.code]);
  if (typeof error.toJSON === "function") return hidden;
  // Node's console shows what is kept under a symbol, such as the status code of ws. Flags and shared symbols are only brands.
  for (const symbol of Object.getOwnPropertySymbols(error)) {
    const { enumerable, value } = Object.getOwnPropertyDescriptor(error, symbol) ?? {};
    const key = symbol.description;
    const isBrand = typeof value === "boolean" || Symbol.keyFor(symbol) !== undefined;
    if (enumerable && key && !isBrand && !Object.hasOwn(shown, key)) hidden.push([key, () => value]);
  }
  return hidden;
}

/** Whether a value is what a logger's serializer makes of an Error. */
export function isWrittenError(value: object): boolean {
  const { message, stack } = value as Loose;
  return typeof stack === "string" && typeof message === "string" && !isError(value);
}
