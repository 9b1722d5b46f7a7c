// What is written of an Error, before its values are encoded.
import { thrown } from "@logseam/core/protocol";
import { withBareUrls } from "./baggage.js";

type Loose = Record<string, unknown>;

/** A stack starts with the message. One that is longer than this is not written twice. */
const LONG_MESSAGE = 1000;

/** These are not enumerable where the language sets them, or are getters. */
export const ERROR_LINKS: readonly string[] = ["cause", "errors", "error", "suppressed"];
/** Where HTTP clients keep the call that failed, often hidden. */
export const CALL_LINKS: readonly string[] = ["request", "response"];

/** An error's name, or its class's if that has set none of its own. */
export function nameOf(error: Loose): unknown {
  const { name, constructor: type } = error;
  if (type === Error || typeof type !== "function" || Object.hasOwn(error, "name")) return name;
  return Object.hasOwn(Object(type.prototype), "name") || type === Object ? name : type.name || name;
}

function read(error: Loose, key: string): unknown {
  try {
    return error[key];
  } catch (failure) {
    return thrown(failure);
  }
}

/** The message and stack to write. An HTTP client's error quotes the whole URL, with any key in its query. */
export function textsOf(error: Loose, name: unknown): { message: unknown; stack: unknown; isCensored: boolean } {
  const original = read(error, "message");
  const stack = read(error, "stack");
  if (typeof original !== "string") return { message: original, stack, isCensored: false };
  const isCall =
    original.includes("://") && ("request" in error || "response" in error || /fetch|request|http/i.test(String(name)));
  const message = isCall ? withBareUrls(original) : original;
  const inStack = message.length > LONG_MESSAGE ? `${message.slice(0, 100).split("\n", 1)[0]}…` : message;
  const isSame = inStack === original || typeof stack !== "string";
  return { message, stack: isSame ? stack : stack.replace(original, () => inStack), isCensored: message !== original };
}
