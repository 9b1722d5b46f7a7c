import { asProgram } from "@logseam/core/internal";
import { isError, isPlain, put, thrown } from "@logseam/core/protocol";
import { ORIGINAL } from "@logseam/runtime";
import { type Likeness, liken } from "./class-copies.js";
import { hiddenMembersOf, messageAndStackOf, nameOf, shownObjectOf } from "./errors.js";
import { censoredProperty, summarizeCall } from "./http-errors.js";
import { displace } from "./keys.js";
import { clip, MAX_CHARACTERS, MAX_DEPTH, MAX_STRING, MAX_VALUES, SHORT_STRING, TRUNCATED } from "./limits.js";
import { isEvent, summarizeBinary, summarizeWeb, tagOf } from "./summaries.js";
import { summaryOf } from "./withholding.js";

/** JSON data that shares no objects with the caller, so that any backend can safely write it, now or later. */
export type Plain = string | number | boolean | null | Plain[] | { [key: string]: Plain };

/**
 * How errors come out. `"name"` and `"type"` give a plain object with the error's name under that key.
 * `"instance"` is like `"name"`, but the object is still `instanceof Error`, for code that looks at it next.
 */
export type ErrorStyle = "name" | "type" | "instance";

type Loose = Record<string, unknown>;
type PlainObject = Record<string, Plain>;

const owns = {}.hasOwnProperty;

/** Turns the values of one record into plain data, within that record's limits. It never throws. */
export class Encoder {
  /** Whether something was left out, because of a limit or because it may hold secrets. */
  partial = false;
  /** How many more nested values the record may have. */
  protected values: number = MAX_VALUES;
  /** How many more characters the record's long strings may have. */
  private characters = MAX_CHARACTERS;
  protected ancestors: object[] | undefined;
  /** The copies that were given their original's class. */
  likened: object[] | undefined;
  private isInError = false;
  private readonly errors: ErrorStyle;
  private readonly likeness: Likeness | undefined;

  /** With `likeness`, the copy of an Error or other class instance keeps the original's class. */
  constructor(errors: ErrorStyle = "name", likeness?: Likeness) {
    this.errors = errors;
    this.likeness = likeness;
  }

  /** A plain copy of any value, or undefined for undefined. */
  encode(value: unknown): Plain | undefined {
    if (typeof value === "string") return this.text(value);
    if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
    if (typeof value === "boolean" || value === undefined || value === null) return value;
    return this.ancestors?.length ? this.nested(value) : asProgram(() => this.nested(value));
  }

  /** Cuts a string or key at the limit for one string, or sooner if the record has used up its characters. */
  text(text: string): string {
    if (text.length <= SHORT_STRING) return text;
    const limit = Math.max(Math.min(this.characters, MAX_STRING), SHORT_STRING);
    this.characters -= Math.min(text.length, limit);
    if (text.length > limit) this.partial = true;
    return clip(text, limit);
  }

  private nested(value: NonNullable<unknown>): Plain | undefined {
    this.ancestors ??= [];
    const { ancestors, isInError } = this;
    const depth = ancestors.length;
    try {
      if (typeof value === "function") return this.text(`[Function: ${value.name || "anonymous"}]`);
      if (typeof value !== "object") return this.text(String(value));
      if (ancestors.includes(value)) return "[Circular]";
      if (depth >= MAX_DEPTH || this.values <= 0) return this.truncated();
      ancestors.push(value);
      const plain = this.object(value as Loose);
      ancestors.pop();
      return plain;
    } catch (error) {
      ancestors.length = depth;
      this.isInError = isInError;
      return this.text(thrown(error));
    }
  }

  protected object(value: Loose): Plain | undefined {
    // Reading the constructor is much faster than reading the prototype. A literal that this misses is handled by
    // instance().
    if (Array.isArray(value) || value.constructor === Object) {
      const call = this.isInError ? this.withheld(summarizeCall(value, "Object")) : undefined;
      return call ?? (typeof value.toJSON === "function" ? this.json(value) : this.container(value));
    }
    const plain = isError(value) ? this.error(value as Error & Loose) : this.instance(value);
    const isRecord = typeof plain === "object" && plain !== null && !Array.isArray(plain);
    if (this.likeness && isRecord && !isPlain(value as unknown)) {
      this.disguise(plain, value, this.likeness);
      this.likened ??= [];
      this.likened.push(plain);
    } else if (this.errors === "instance" && isError(value)) Object.setPrototypeOf(plain, Error.prototype);
    return plain;
  }

  /** Gives a copy its original's class, so that checks such as `instanceof` still hold. See `liken`. */
  protected disguise(copy: object, original: object, likeness: Likeness): void {
    liken(copy, original, likeness, !this.partial && "name" in copy);
  }

  /** Encodes the summary that is written in place of an object, and notes that the object's contents were left out. */
  private withheld(summary: Loose | string | undefined): Plain | undefined {
    if (summary === undefined) return undefined;
    this.partial = true;
    return typeof summary === "string" ? this.text(summary) : this.properties(summary);
  }

  /** Encodes any object that is not a literal, an array or an Error. */
  protected instance(value: Loose): Plain | undefined {
    const tag = tagOf(value);
    // A copy that was given its original's class has been encoded once, and its class's toJSON must not run again.
    if (ORIGINAL in value) return this.properties(value);
    const summary = summaryOf(value, this.isInError, tag);
    if (summary) return this.withheld(summary);
    const binary = summarizeBinary(value, tag);
    if (binary) return this.container(binary);
    if (tag === "Date" && Number.isNaN(Number(value))) return "Invalid Date";
    if (typeof value.toJSON === "function") return this.json(value);

    switch (tag) {
      case "Object":
        return this.container((isEvent(value) && summarizeWeb(value, tag)) || value);
      case "Array":
        return this.container(value);
      case "Map":
        return this.map(value as unknown as Map<unknown, unknown>);
      case "Set":
        return this.list(this.take(value as unknown as Set<unknown>));
      case "RegExp":
      case "URLSearchParams":
        return this.text(String(value));
      case "String":
      case "Number":
      case "Boolean":
      case "BigInt":
      case "Symbol":
        return this.encode(value.valueOf());
      default:
        return this.exotic(value, tag);
    }
  }

  private exotic(value: Loose, tag: string): Plain | undefined {
    const web = summarizeWeb(value, tag);
    if (web) return this.properties(web);
    // A Promise or a WeakMap has no keys to show, and "[Promise]" says more than {} would.
    return Object.keys(value).length > 0 ? this.container(value) : this.text(`[${tag}]`);
  }

  private json(value: Loose): Plain | undefined {
    const json = (value.toJSON as () => unknown)();
    return json === value ? this.container(value) : this.encode(json);
  }

  private container(value: Loose): Plain {
    return Array.isArray(value) ? this.list(value) : this.properties(value);
  }

  private list(items: readonly unknown[]): Plain[] {
    const list: Plain[] = [];
    for (let index = 0; index < items.length; index++) {
      if (this.values-- <= 0) {
        list.push(this.truncated());
        break;
      }
      try {
        list.push(this.encode(items[index]) ?? null);
      } catch (error) {
        list.push(this.text(thrown(error)));
      }
    }
    return list;
  }

  private properties(source: Loose): PlainObject {
    const target: PlainObject = {};
    for (const key in source) {
      if (!owns.call(source, key)) continue;
      if (this.values-- <= 0) {
        target[TRUNCATED] = this.truncated();
        break;
      }
      let value: Plain | undefined;
      try {
        value = this.encode(this.isInError ? this.withoutClientData(source, key) : source[key]);
      } catch (error) {
        value = this.text(thrown(error));
      }
      if (value !== undefined) put(target, this.text(key), value);
    }
    return target;
  }

  /**
   * Reads a property of an error, or of an object inside one, leaving out the data of a failed HTTP request or database
   * query, such as a body or the query's values.
   */
  private withoutClientData(source: Loose, key: string): unknown {
    const value = source[key];
    const shown = censoredProperty(source, key, value);
    if (!Object.is(shown, value)) this.partial = true;
    return shown;
  }

  private map(map: Map<unknown, unknown>): Plain {
    const pairs = this.take(map);
    if (!pairs.every(([key]) => typeof key === "string")) return this.list(pairs);
    return this.container(Object.fromEntries(pairs));
  }

  /** Takes as many items as the record's limit still allows, and one more so that the cut is noticed and marked. */
  private take<Item>(items: Iterable<Item>): Item[] {
    const taken: Item[] = [];
    for (const item of items) if (taken.push(item) > this.values) break;
    return taken;
  }

  private error(error: Error & Loose): Plain {
    const { isInError } = this;
    this.isInError = true;
    const name = this.call(nameOf as never, error) ?? "Error";
    const texts = messageAndStackOf(error, name);
    if (texts.isCensored) this.partial = true;
    const message = this.encode(texts.message) ?? "";
    const stack = this.encode(texts.stack);
    const target: PlainObject = this.errors === "type" ? { type: name, message } : { name, message };
    if (stack !== undefined) target.stack = stack;
    this.values -= 3;

    const add = (key: string, value: Plain | undefined): void => {
      if (value === undefined || key === "name" || key === "message" || key === "stack") return;
      put(target, key === "type" && this.errors === key ? displace(key, error) : key, value);
    };
    const own = this.properties(shownObjectOf(error));
    for (const key of Object.keys(own)) add(key, own[key]);
    for (const [key, read] of hiddenMembersOf(error, own)) add(key, this.call(read));
    this.isInError = isInError;
    return target;
  }

  /**
   * Encodes an error that a serializer has already made into a plain object. The object keeps its own keys, but
   * credentials and request data are left out of it just as they are from an Error.
   */
  protected writtenError(written: Loose): Plain {
    const { isInError } = this;
    this.isInError = true;
    const { message, stack, isCensored } = messageAndStackOf(written, written.type ?? written.name);
    if (isCensored) this.partial = true;
    const copy = this.properties(isCensored ? { ...written, message, stack } : written);
    this.isInError = isInError;
    return copy;
  }

  /**
   * Calls `produce(value)`, such as an app's serializer, and encodes the result. A throw gives a `[Thrown: …]` text.
   */
  call(produce: (value: unknown) => unknown, value?: unknown): Plain | undefined {
    try {
      return this.encode(produce(value));
    } catch (error) {
      return this.text(thrown(error));
    }
  }

  private truncated(): string {
    this.partial = true;
    return TRUNCATED;
  }
}
