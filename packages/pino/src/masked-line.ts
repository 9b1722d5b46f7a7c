// Masks secrets in a direct call on pino. The masks run on the finished JSON line, because only the line shows a
// child's bindings and the output of the serializers.

import { isError, isPlain } from "@logseam/core/protocol";
import { ifAllowed, isStockErrSerializer, type Mask } from "@logseam/runtime";
import { parseMembers, read, type Serializer, type Symbols } from "./internals.js";

const [QUOTE, BACKSLASH, COMMA] = [0x22, 0x5c, 0x2c];
const opens = (code: number): boolean => code === 0x7b || code === 0x5b;
const closes = (code: number): boolean => code === 0x7d || code === 0x5d;

/** The index of the comma or brace that ends the JSON member at `start`. */
function endOfMember(line: string, start: number): number {
  let depth = 0;
  let isInString = false;
  for (let index = start; index < line.length; index++) {
    const code = line.charCodeAt(index);
    if (code === BACKSLASH) index++;
    else if (code === QUOTE) isInString = !isInString;
    else if (isInString) continue;
    else if (opens(code)) depth++;
    else if (closes(code) ? depth-- === 0 : code === COMMA && depth === 0) return index;
  }
  return line.length;
}

/** Parsing would round a BigInt, so a long integer passes through the masks as a marked string. */
const quoteIntegers = (json: string): string =>
  /\d{16}/.test(json)
    ? json.replace(/\\.|"[^"\\]*(?:\\.[^"\\]*)*"|[\d.eE+-]+/g, (token) =>
        /^-?\d{16,}$/.test(token) && String(Number(token)) !== token ? `"\\u0000${token}"` : token,
      )
    : json;
const unquoteIntegers = (json: string): string => json.replace(/(?<!\\)"\\u0000(-?\d{16,})"/g, "$1");

/**
 * Returns a function that masks a line, except for its `head`, which is the level and time. Members that hold no secret
 * stay byte for byte as pino wrote them.
 */
export function lineMasker(
  mask: Mask,
  messageKey: string,
  nestedKey: string | null,
): (line: string, head: string, bindings: string, isOwnClean: boolean) => string {
  const messageLead = `,"${messageKey}":`;
  const maskText = (message: string): string => mask({ message, fields: {} }).message;
  const maskMember = (member: string, siblings: object): string => {
    const fields: Record<string, unknown> = JSON.parse(`{${quoteIntegers(member)}}`);
    const key = Object.keys(fields)[0] as string;
    const value = fields[key];
    let masked: unknown;
    if (key === messageKey && typeof value === "string")
      masked = mask({ message: value, fields: { ...siblings } }).message;
    else if (key === nestedKey && isPlain(value)) masked = mask({ message: "", fields: value }).fields;
    // `value` and `args` are masked with their siblings, which may name them as secrets: `{ name: "Cookie", value }`.
    else
      masked = mask({ message: "", fields: /^(?:value|args)$/i.test(key) ? { ...siblings, ...fields } : fields })
        .fields[key];
    return masked === value ? member : `${JSON.stringify(key)}:${unquoteIntegers(JSON.stringify(masked))}`;
  };

  /**
   * Masks one member at a time. pino may repeat a key, and parsing the whole line would hide all but the last value.
   */
  const maskMembers = (members: string, siblings: object = {}): string => {
    let result = "";
    let end = 0;
    while (end < members.length && members[end] !== "}") {
      const start = end + 1;
      end = endOfMember(members, start);
      const member = members.slice(start, end);
      result += members[start - 1];
      try {
        result += maskMember(member, siblings);
      } catch {
        // The member is not valid JSON: pino writes `"msg":undefined` when its own redaction removes the message.
        result += maskText(member);
      }
    }
    return result + members.slice(end);
  };

  /**
   * Whether the members that came from the call itself hold no secret. Most calls have none, and checking all members
   * at once takes a third of the time of masking them one by one.
   */
  const isClean = (members: string, fields: Record<string, unknown> | undefined): boolean => {
    if (nestedKey || members.indexOf(messageLead) !== members.lastIndexOf(messageLead)) return false;
    const message = fields?.[messageKey] ?? "";
    if (!fields || typeof message !== "string") return false;
    fields[messageKey] = undefined;
    const masked = mask({ message, fields });
    return masked.fields === fields && masked.message === message;
  };

  let latest = { bindings: "", masked: "" };
  return (line, head, bindings, isOwnClean) => {
    if (isOwnClean && bindings === latest.bindings && latest.masked === bindings) return line;
    const start = head.length + bindings.length;
    // If the line does not start with the expected head and bindings, a tracer may have rewritten it. Mask all of it.
    if (line.slice(0, start) !== head + bindings) return maskMembers(line);
    if (bindings !== latest.bindings)
      latest = {
        bindings,
        masked: maskMembers(
          bindings,
          ifAllowed(() => parseMembers(bindings)),
        ),
      };
    const own = line.slice(start);
    const fields = ifAllowed(() => JSON.parse(`{${own.slice(1)}`));
    if (!isClean(own, fields)) return head + latest.masked + maskMembers(own, fields);
    return latest.masked === bindings ? line : head + latest.masked + own;
  };
}

/**
 * Whether the call's own part of its line is sure to hold no secret, so that the line need not be parsed. That is the
 * case when pino prints these exact values and the masks find nothing in them. `fields` has to be a copy, so that no
 * getter of the caller's runs twice.
 */
export function isCleanCall(
  logger: object,
  symbols: Symbols,
  fields: Record<string, unknown>,
  message: unknown,
  mask: Mask,
): boolean {
  const serializers = read(logger, symbols.serializers);
  const messageKey = read(logger, symbols.messageKey);
  const isReshaped = read(logger, symbols.formatters).log || read(logger, symbols.nestedKey) || serializers[messageKey];
  if (typeof message !== "string" || isReshaped) return false;
  for (const key in fields)
    if (Object(fields[key]) === fields[key] || key === messageKey || serializers[key]) return false;
  const masked = mask({ message, fields });
  return masked.fields === fields && masked.message === message;
}

/** How far below a call's fields an Error is looked for. */
const ERROR_DEPTH = 4;

function holdsError(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (isError(value)) return true;
  if (depth === 0 || !(Array.isArray(value) || isPlain(value))) return false;
  // Read property descriptors, not values, so that the search does not run the caller's getters.
  for (const key in value) if (holdsError(Object.getOwnPropertyDescriptor(value, key)?.value, depth - 1)) return true;
  return false;
}

/**
 * Returns a call's fields with each error replaced by a masked copy. Errors are masked before the line is built,
 * because the line no longer shows which of their properties are a request or a query. A field with one of the
 * application's own serializers is left alone: the serializer gets the original, and its result is masked in the line.
 */
export function withErrorsMasked(fields: object, serializers: Record<string, Serializer>, mask: Mask): object {
  let copy = fields;
  for (const key in fields) {
    const value = (fields as Record<string, unknown>)[key];
    if (typeof value !== "object" || !ifAllowed(() => holdsError(value, ERROR_DEPTH))) continue;
    if (Object.hasOwn(serializers, key) && !isStockErrSerializer(serializers[key] as Serializer)) continue;
    const masked = mask({ message: "", fields: { [key]: value } }).fields[key];
    if (masked !== value) copy = Object.setPrototypeOf({ ...copy, [key]: masked }, Object.getPrototypeOf(fields));
  }
  return copy;
}
