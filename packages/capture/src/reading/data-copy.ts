// Copies as much of a value as Node's console shows. Properties are read through their descriptors, so that getters,
// proxy traps and toJSON do not run.
import { put } from "@logseam/core/protocol";
import type { Fields } from "./entry.js";
import { INSPECT } from "./inspecting.js";
import { errorFrom } from "./stacks.js";

/** What is needed of node:util. */
export interface Util {
  inspect: ((value: unknown, options?: object) => string) & {
    defaultOptions: Partial<Record<"depth" | "maxArrayLength" | "maxStringLength", number | null | undefined>>;
  };
  types: Record<"isProxy" | "isNativeError" | "isDate", (value: unknown) => boolean>;
}

/**
 * Returned in place of a copy, for a value that only Node's printed text represents well: a Map, a Proxy, or an object
 * with its own inspect method, for example.
 */
export const NOT_DATA: unique symbol = Symbol("not data");

const MAX_DEPTH = 32;
/** The properties of an Error that the console shows although they are not enumerable. */
const ERROR_KEYS = ["name", "message", "stack", "cause", "errors"];

export class DataCopier {
  private readonly util: Util;
  private readonly ancestors: object[] = [];
  /**
   * How many more values may be copied. The count starts at the length of the printed text, since each value that was
   * shown took at least one character.
   */
  private room: number;

  constructor(util: Util, printedLength: number) {
    this.util = util;
    this.room = printedLength;
  }

  /** The copy of an Error or an object literal, or else `NOT_DATA`. */
  copyArgument(value: object): Fields | Error | typeof NOT_DATA {
    if (this.util.types.isProxy(value)) return NOT_DATA;
    const prototype = Object.getPrototypeOf(value);
    const hasFields = prototype === Object.prototype || prototype === null || this.util.types.isNativeError(value);
    const depth = Math.min(this.util.inspect.defaultOptions.depth ?? MAX_DEPTH, MAX_DEPTH);
    return hasFields ? (this.copy(value, depth, false) as Fields) : NOT_DATA;
  }

  private copy(value: unknown, depth: number, isInError: boolean): unknown {
    if (typeof value === "string") return this.text(value);
    if (typeof value !== "function" && (typeof value !== "object" || value === null)) return value;
    if (this.room-- < 0) return NOT_DATA;
    if (this.ancestors.includes(value)) return "[Circular]";
    const kind = this.kindOf(value);
    if (kind === "date") return new Date(Date.prototype.getTime.call(value));
    // Inside an error, a value that cannot be copied becomes text, so that the error itself can still become `err`.
    if (!kind) return isInError ? this.util.inspect(value, { depth, breakLength: Infinity }) : NOT_DATA;
    if (kind === "function" || depth < 0) return this.util.inspect(value, { depth: -1 });

    this.ancestors.push(value);
    const copy =
      kind === "array"
        ? this.items(value as unknown[], depth, isInError)
        : this.members(value, depth, isInError || kind === "error", kind === "error");
    this.ancestors.pop();
    return copy;
  }

  private kindOf(value: object): "object" | "array" | "error" | "date" | "function" | undefined {
    const { types } = this.util;
    let isTagged = false;
    for (let owner = value; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
      if (types.isProxy(owner) || Object.hasOwn(owner, INSPECT)) return undefined;
      isTagged ||= Object.hasOwn(owner, Symbol.toStringTag);
    }
    if (typeof value === "function") return "function";
    if (Array.isArray(value)) return "array";
    if (Object.getPrototypeOf(value) === Object.prototype) return isTagged ? undefined : "object";
    if (types.isNativeError(value)) return "error";
    if (types.isDate(value)) return "date";
    return !isTagged && Object.prototype.toString.call(value) === "[object Object]" ? "object" : undefined;
  }

  private text(text: string): string {
    if (text.length < 100) return text;
    const limit = this.util.inspect.defaultOptions.maxStringLength ?? Infinity;
    return text.length > limit ? `${text.slice(0, limit)}... ${text.length - limit} more characters` : text;
  }

  private member(owner: object, key: PropertyKey, depth: number, isInError: boolean): unknown {
    const { value, get, set } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
    return get ? "[Getter]" : set ? "[Setter]" : this.copy(value, depth - 1, isInError);
  }

  private items(list: unknown[], depth: number, isInError: boolean): unknown {
    const count = Math.min(list.length, this.util.inspect.defaultOptions.maxArrayLength ?? Infinity);
    const copy: unknown[] = [];
    for (let index = 0; index < count; index++) {
      const item = this.room-- < 0 ? NOT_DATA : this.member(list, index, depth, isInError);
      if (item === NOT_DATA) return NOT_DATA;
      copy.push(item);
    }
    if (count < list.length) copy.push(`... ${list.length - count} more items`);
    // An array with extra properties, such as a RegExp match, stays text: the console shows those, and a copy would
    // not.
    else if (!isInError && Object.keys(list).length > count) return NOT_DATA;
    return copy;
  }

  private members(source: object, depth: number, isInError: boolean, isError: boolean): unknown {
    const copy: Fields = {};
    if (isError) this.startError(source as Error & Fields, copy, depth);
    for (const key of Reflect.ownKeys(source)) {
      if (!Object.prototype.propertyIsEnumerable.call(source, key) || (isError && Object.hasOwn(copy, key))) continue;
      const item = this.member(source, key, depth, isInError);
      if (item === NOT_DATA) return NOT_DATA;
      put(copy, String(key), item);
    }
    return isError ? Object.setPrototypeOf(copy, Error.prototype) : copy;
  }

  /**
   * Copies the `ERROR_KEYS` of an error. Getters for name, message and stack do run here, as they do in the console.
   */
  private startError(error: Error & Fields, copy: Fields, depth: number): void {
    for (const key of ERROR_KEYS) {
      const isLink = key === "cause" || key === "errors";
      if (isLink && !Object.hasOwn(error, key)) continue;
      const value = isLink ? this.member(error, key, depth, true) : error[key];
      if (value !== undefined && value !== NOT_DATA) copy[key] = isLink ? value : String(value);
    }
    // The console prints the stack, not `message`. If the stack lacks the message, the stack may have been masked, so
    // the message is taken from the stack.
    const { stack, message } = copy as { stack?: string; message?: string };
    if (stack && message && !stack.includes(message) && !Object.keys(error).includes("message"))
      copy.message = errorFrom(stack, stack.split("\n", 1)[0] as string).message;
    const type = Object.getOwnPropertyDescriptor(Object(Object.getPrototypeOf(error)), "constructor")?.value;
    const className = Object.getOwnPropertyDescriptor(Object(type), "name")?.value;
    if (copy.name === "Error" && className) copy.name = className;
  }
}
