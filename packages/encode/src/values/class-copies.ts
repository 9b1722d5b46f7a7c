// Makes an encoded copy behave like its original, for application code that looks at a record before it is written,
// such as a winston format that tests `instanceof`.
import { snapshot } from "@logseam/core/protocol";
import { ORIGINAL } from "@logseam/runtime";

/**
 * How closely a copy imitates its original. With `"class"`, the copy has the original's class and nothing more. With
 * `"view"`, reading a property that the copy lacks, such as a request's headers, also falls back to the original.
 * Neither adds anything to what is enumerated or written.
 */
export type Likeness = "class" | "view";

/**
 * Members that the copy never takes from the original, because through them the original would be printed, not the
 * copy.
 */
const WITHHELD_MEMBERS: PropertyKey[] = [Symbol.toStringTag, Symbol.iterator, Symbol.for("nodejs.util.inspect.custom")];
/** The copy of a Map, Headers or FormData implements these methods over its own entries, not the original's. */
const ITERATION_MEMBERS: PropertyKey[] = [Symbol.iterator, "entries", "keys", "values", "forEach"];
const LOOKUP_MEMBERS: PropertyKey[] = ["get", "has", "size"];

const methodlessByPrototype = new WeakMap<object, boolean>();

/**
 * Whether this is the prototype of an Error class that adds no methods or getters, only a name or message. The built-in
 * error classes and most others are like that.
 */
function isMethodlessErrorClass(prototype: object | null): boolean {
  if (prototype === null || prototype === Error.prototype) return prototype !== null;
  let verdict = methodlessByPrototype.get(prototype);
  if (verdict === undefined) {
    const isLabel = (key: PropertyKey): boolean =>
      (key === "constructor" || key === "name" || key === "message") &&
      !Object.getOwnPropertyDescriptor(prototype, key)?.get;
    verdict = Reflect.ownKeys(prototype).every(isLabel) && isMethodlessErrorClass(Object.getPrototypeOf(prototype));
    methodlessByPrototype.set(prototype, verdict);
  }
  return verdict;
}

/** Called when a view reads a member from its original. Returns the value that the view gives out for that member. */
export type Lend = (key: string, value: unknown) => unknown;

/**
 * The default Lend, which gives out copies of plain objects. Code that masks a view's headers in place must not change
 * the headers of the real request.
 */
const lendCopy: Lend = (_key, value) => snapshot({ value }).value;

/**
 * Makes `copy` behave like `original`, by setting its prototype. `isWhole` says that nothing was left out of the copy.
 */
export function liken(
  copy: object,
  original: object,
  likeness: Likeness,
  isWhole: boolean,
  lend: Lend = lendCopy,
): void {
  const prototype = Object.getPrototypeOf(original);
  // A whole copy of an error whose class has no methods needs only that class as its prototype. A Proxy would double
  // the cost of logging an error on winston.
  if (isWhole && isMethodlessErrorClass(prototype)) {
    Object.setPrototypeOf(copy, prototype);
    return;
  }
  const isView = likeness === "view";
  // The copy of a Buffer does not get its class, since no Buffer method would work without the bytes.
  if (!isView && ArrayBuffer.isView(original)) return;
  const source = isView ? original : prototype;
  const isMap = Symbol.iterator in original && "get" in original && "entries" in original;
  const isEntries = (key: PropertyKey): boolean =>
    isMap && (ITERATION_MEMBERS.includes(key) || (!isView && LOOKUP_MEMBERS.includes(key)));
  // The copy's keys are noted so that one which a format deletes later stays deleted, and is not read from the
  // original.
  const copied: PropertyKey[] = Object.keys(copy);
  const has = (_target: object, key: PropertyKey): boolean =>
    key === ORIGINAL || isEntries(key) || (!WITHHELD_MEMBERS.includes(key) && !copied.includes(key) && key in source);
  /**
   * Runs a method or getter on the copy, which has the values as they were logged. If that throws, a view tries again
   * on the original, which has the class's private members.
   */
  const attempt = (run: (self: object) => unknown): unknown => {
    for (const self of isView ? [copy, original] : [copy]) {
      try {
        return run(self);
      } catch {
        // Nothing that a backend is handed may throw later.
      }
    }
    return undefined;
  };
  /** The members that have been read from the original so far, so that each read gives the same value. */
  let lent: Map<PropertyKey, unknown> | undefined;
  const get = (target: object, key: PropertyKey, receiver: object): unknown => {
    if (key === ORIGINAL) return isView ? original : true;
    if (!has(target, key)) return undefined;
    // The original's toJSON has been applied already.
    if (key === "toJSON") return () => ({ ...receiver });
    if (isEntries(key)) {
      const entries = new Map(Object.entries(receiver));
      return key === "size" ? entries.size : Reflect.get(entries, key).bind(entries);
    }
    if (lent?.has(key)) return lent.get(key);
    // A getter may cache its result on `this`, as a request's `headers` does. It runs on a throwaway child of the copy,
    // so that the cached result is not written with the record.
    const value = attempt((self) => Reflect.get(source, key, self === copy ? Object.create(copy) : self));
    if ((typeof value === "object" || typeof value === "string") && isView) {
      lent ??= new Map();
      return lent.set(key, lend(String(key), value)).get(key);
    }
    if (typeof value !== "function" || key === "constructor") return value;
    return (...args: unknown[]) => (isView ? attempt((self) => value.apply(self, args)) : value.apply(copy, args));
  };
  Object.setPrototypeOf(copy, new Proxy({}, { get, has, getPrototypeOf: () => prototype }));
}
