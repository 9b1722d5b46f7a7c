// Masks secrets in a direct call on winston. The masks run before winston's formats, because a format may turn the
// record into any kind of text.

import { isError, isPlain } from "@logseam/core/protocol";
import { REDACTED } from "@logseam/encode";
import { isWrittenError, liken } from "@logseam/encode/internal";
import type { Mask } from "@logseam/runtime";
import { type Info, SPLAT } from "./internals.js";

/** The properties that formats read when an Error is logged as the whole record, and that spreading would not copy. */
const ERROR_KEYS = ["name", "message", "stack", "cause", "errors", "code"];
const PLACEHOLDER = /(%[scdjifoO%])/;

/** Sets a property of a record. By default the property is enumerable only if it was before. */
function define(info: Info, key: string, value: unknown, enumerable = {}.propertyIsEnumerable.call(info, key)): void {
  Object.defineProperty(info, key, { value, enumerable, writable: true, configurable: true });
}

/**
 * Copies a record, since winston may pass on the caller's own object. If that object is a class instance, its getters
 * and methods still work on the copy.
 */
export function copyOf(info: Info, mask: Mask | undefined): Info {
  const copy: Info = { ...info };
  if (isPlain(info) as boolean) return copy;
  const hidden = isError(info) ? ERROR_KEYS.filter((key) => key in info && !Object.hasOwn(copy, key)) : [];
  for (const key of hidden) define(copy, key, info[key]);
  liken(copy, info, "view", false, (key, value) =>
    mask ? mask({ message: "", fields: { [key]: value } }).fields[key] : value,
  );
  return copy;
}

const countOf = (part: string, whole: string): number => whole.split(part).length - 1;

/** Returns a function that masks, in place, a record which `copyOf` made of `original`. */
export function infoMasker(mask: Mask): (copy: Info, original: Info) => void {
  const maskText = (message: string): string => mask({ message, fields: {} }).message;
  const maskValue = (value: unknown): unknown => {
    if (typeof value === "string") return maskText(value);
    if (isPlain(value)) return mask({ message: "", fields: value }).fields;
    return mask({ message: "", fields: { value } }).fields.value;
  };

  /** format.splat() fills the placeholders later, and a secret may only show as one in the filled text. */
  const maskTemplate = (info: Info, template: string, args: unknown[]): void => {
    const pieces = template.split(PLACEHOLDER);
    const texts = args.map((arg) => (Object(arg) === arg ? "" : String(arg)));
    let next = 0;
    const filled = pieces.map((piece, index) => (index % 2 === 0 || piece === "%%" ? piece : texts[next++])).join("");
    const masked = maskText(filled);
    const isGone = (text = ""): boolean =>
      text !== "" && masked !== filled && countOf(text, masked) < countOf(text, filled);
    const maskedArgs = args.map((arg, index) => (isGone(texts[index]) ? REDACTED : maskValue(arg)));

    // What looks like a placeholder may be part of a secret, like the "%c" in a percent-encoded password. So unless
    // every placeholder has a value to fill it, the template is masked as a whole and not piece by piece.
    const isFilled = texts.slice(0, next).filter(Boolean).length === next;
    const maskPiece = (piece: string, index: number): string => (index % 2 ? piece : maskText(piece));
    define(info, "message", isFilled ? pieces.map(maskPiece).join("") : maskText(template));
    info[SPLAT] = maskedArgs;
  };

  /**
   * winston copies a logged error's properties and message into the record, where the masks cannot tell that they
   * belong to an error. So mask the error itself, and copy the masked values over those in the record.
   */
  const maskSpreadError = (info: Info, error: object): void => {
    const message = typeof info.message === "string" ? info.message : "";
    const masked = mask({ message, fields: { err: error } });
    if (masked.fields.err === error) return;
    const standIn = masked.fields.err as Info;
    for (const key of Object.getOwnPropertyNames(standIn))
      if (key !== "message" && key !== "level" && Object.hasOwn(info, key) && key in error)
        define(info, key, standIn[key]);
    if (message && !PLACEHOLDER.test(message)) define(info, "message", masked.message);
  };

  return (info, original) => {
    const args = Array.isArray(info[SPLAT]) ? (info[SPLAT] as unknown[]) : [];
    const error = [original, args[0]].find(isError) ?? (isWrittenError(original) ? original : undefined);
    if (error) maskSpreadError(info, error);

    const { level: _level, message, ...fields } = info;
    if (isError(info)) for (const key of ["stack", "cause", "errors"]) if (key in info) fields[key] = info[key];
    const isTemplate = args.length > 0 && typeof message === "string" && PLACEHOLDER.test(message);
    const masked = mask({ message: typeof message === "string" && !isTemplate ? message : "", fields });
    if (masked.fields !== fields) for (const key of Object.keys(fields)) define(info, key, masked.fields[key]);
    if (isTemplate) return maskTemplate(info, message, args);
    if (args.length > 0) info[SPLAT] = args.map(maskValue);
    if ("message" in info) define(info, "message", typeof message === "string" ? masked.message : maskValue(message));
  };
}

/**
 * If a record has a `toJSON`, as an axios error does, format.json() prints its result instead of the record. This
 * function gives the copy a `toJSON` that passes that result through `finish`, to be completed and masked too.
 */
export function passToJson(copy: Info, original: Info, finish: (json: Info) => Info): void {
  const { toJSON } = original;
  if (typeof toJSON !== "function") return;
  const value = (): unknown => {
    const json = toJSON.call(original);
    return isPlain(json) ? finish(json) : json;
  };
  define(copy, "toJSON", value);
}
