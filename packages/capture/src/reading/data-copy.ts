// Copies as much of a value as Node's console shows. Properties are read through their descriptors, so that getters,
// proxy traps and toJSON do not run. The exception is the few properties by which `summaryOf` knows a request or a client.
import { put } from "@logseam/core/protocol";
import { Encoder } from "@logseam/encode";
import { messageAndStackOf, summaryOf } from "@logseam/encode/internal";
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

/** How the console has shown a value, in the terms of `util.inspect`. */
export interface Style {
  depth?: number;
  showHidden?: boolean;
  showProxy?: boolean;
}

export class DataCopier {
  private readonly util: Util;
  private readonly style: Style;
  private readonly ancestors: object[] = [];
  /** Whether a value that cannot be copied becomes text. Otherwise it makes the whole copy `NOT_DATA`. */
  private acceptsText = false;
  /** What the last copy has met. */
  private isData = true;
  private hasSummary = false;
  private hasError = false;
  /**
   * How many more values may be copied. The count starts at the length of the printed text, since each value that was
   * shown took at least one character.
   */
  private room: number;

  constructor(util: Util, printedLength: number, style: Style = {}) {
    this.util = util;
    this.style = style;
    this.room = printedLength;
  }

  /** Whether a value is an Error or an object literal, and so can become fields. */
  canBecomeFields(value: object): boolean {
    if (this.util.types.isProxy(value)) return false;
    const prototype = Object.getPrototypeOf(value);
    return prototype === Object.prototype || prototype === null || this.util.types.isNativeError(value);
  }

  /** The copy of a call's argument, or else `NOT_DATA`. An argument whose text would show credentials is always copied. */
  copyArgument(value: object): unknown {
    const depth = Math.min(this.style.depth ?? this.util.inspect.defaultOptions.depth ?? MAX_DEPTH, MAX_DEPTH);
    this.isData = true;
    this.acceptsText = this.hasSummary = this.hasError = false;
    const copy = this.copy(value, depth, false);
    if (this.isData) return copy;
    this.acceptsText = this.withholds(copy);
    return this.acceptsText ? this.copy(value, depth, false) : NOT_DATA;
  }

  /** Whether a record would leave out some part of the argument that was copied last, given its copy. */
  withholds(copy: unknown): boolean {
    if (this.hasSummary || !this.hasError) return this.hasSummary;
    const encoder = new Encoder();
    encoder.encode(copy);
    return encoder.partial;
  }

  private copy(value: unknown, depth: number, isInError: boolean): unknown {
    if (typeof value === "string") return this.text(value);
    if (typeof value !== "function" && (typeof value !== "object" || value === null)) return value;
    if (this.room-- < 0) return NOT_DATA;
    if (this.ancestors.includes(value)) return "[Circular]";
    const kind = this.kindOf(value);
    if (kind === "date") return new Date(Date.prototype.getTime.call(value));
    const showsMembers = depth >= 0 && (kind === "instance" || (kind === "literal" && isInError));
    const summary = showsMembers || kind === "opaque" ? this.summary(value, isInError) : undefined;
    if (summary) return summary;
    if (kind === "opaque" || kind === "proxy") {
      // Inside an error, a value that cannot be copied becomes text, so that the error itself can still become `err`.
      if (isInError || this.acceptsText) return this.util.inspect(value, { depth, breakLength: Infinity });
      // The copying goes on, since a later value may need a summary.
      this.isData = false;
      return undefined;
    }
    if (kind === "function" || depth < 0) return this.util.inspect(value, { depth: -1 });

    this.ancestors.push(value);
    const copy =
      kind === "array"
        ? this.items(value as unknown[], depth, isInError)
        : this.members(value, depth, isInError || kind === "error", kind === "error");
    this.ancestors.pop();
    return copy;
  }

  /** The encoder cannot know a request or a client by its copy, which has no class, so the original is summarized. */
  private summary(value: object, isInError: boolean): unknown {
    try {
      const summary = summaryOf(value as Fields, isInError);
      this.hasSummary ||= summary !== undefined;
      // The encoder knows a failed call by its headers. It removes them again, and then censors the rest of the error.
      const isCall = isInError && typeof summary === "object" && "url" in summary && "status" in summary;
      return isCall ? { ...summary, headers: {} } : summary;
    } catch {
      // An object whose getter throws is copied like any other.
      return undefined;
    }
  }

  /** An "opaque" object is one that the console shows by other means than its properties. */
  private kindOf(value: object): "literal" | "instance" | "array" | "error" | "date" | "function" | "opaque" | "proxy" {
    const { types } = this.util;
    let isTagged = false;
    for (let owner = value; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
      if (types.isProxy(owner)) return "proxy";
      if (Object.hasOwn(owner, INSPECT)) return "opaque";
      isTagged ||= Object.hasOwn(owner, Symbol.toStringTag);
    }
    if (typeof value === "function") return "function";
    if (Array.isArray(value)) return "array";
    if (Object.getPrototypeOf(value) === Object.prototype) return isTagged ? "opaque" : "literal";
    if (types.isNativeError(value)) return "error";
    if (types.isDate(value)) return "date";
    return !isTagged && Object.prototype.toString.call(value) === "[object Object]" ? "instance" : "opaque";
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
      const isShown = Object.prototype.propertyIsEnumerable.call(source, key) || (isError && this.style.showHidden);
      if (!isShown || (isError && Object.hasOwn(copy, key))) continue;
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
    this.hasError = true;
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
    // At the depth limit, the copy lacks the members by which the encoder would know what to take out of the message.
    const censored = depth === 0 ? messageAndStackOf(error, copy.name) : undefined;
    if (censored?.isCensored) {
      Object.assign(copy, { message: censored.message, stack: censored.stack });
      this.hasSummary = true;
    }
    const type = Object.getOwnPropertyDescriptor(Object(Object.getPrototypeOf(error)), "constructor")?.value;
    const className = Object.getOwnPropertyDescriptor(Object(type), "name")?.value;
    if (copy.name === "Error" && className) copy.name = className;
  }
}
