// A copy that still passes for its original, for the application's code that looks at a record before it is written.
import { snapshot } from "@logseam/core/protocol";
import { ORIGINAL } from "@logseam/runtime";

/**
 * `"class"` gives a copy its original's class, and nothing else of it. `"view"` also answers, when it is asked by name,
 * for what the copy lacks, such as a request's headers. Neither adds anything to what is enumerated or written.
 */
export type Likeness = "class" | "view";

/** Members that the copy does not take from the original, since they would print the original instead of it. */
const WITHHELD: PropertyKey[] = [Symbol.toStringTag, Symbol.iterator, Symbol.for("nodejs.util.inspect.custom")];
/** The copy of a Map, Headers or FormData answers these from its own entries. */
const LISTING: PropertyKey[] = [Symbol.iterator, "entries", "keys", "values", "forEach"];
const LOOKING_UP: PropertyKey[] = ["get", "has", "size"];

const inert = new WeakMap<object, boolean>();

/** Whether an error's class has nothing but a name, as the built-in ones and most others do. */
function isInert(prototype: object | null): boolean {
  if (prototype === null || prototype === Error.prototype) return prototype !== null;
  let verdict = inert.get(prototype);
  if (verdict === undefined) {
    const isLabel = (key: PropertyKey): boolean =>
      (key === "constructor" || key === "name" || key === "message") &&
      !Object.getOwnPropertyDescriptor(prototype, key)?.get;
    verdict = Reflect.ownKeys(prototype).every(isLabel) && isInert(Object.getPrototypeOf(prototype));
    inert.set(prototype, verdict);
  }
  return verdict;
}

/** Gives what a view answers for a member that it has taken from the original. */
export type Lend = (key: string, value: unknown) => unknown;

/** What masks a request's headers must not mask the request's own, so by default plain objects are lent as copies. */
const lendCopy: Lend = (_key, value) => snapshot({ value }).value;

/** Makes a copy pass for its original. It `isWhole` if nothing was left out of it. */
export function liken(
  copy: object,
  original: object,
  likeness: Likeness,
  isWhole: boolean,
  lend: Lend = lendCopy,
): void {
  const prototype = Object.getPrototypeOf(original);
  // A whole copy of such an error needs only its class. A Proxy would double the cost of logging an error on winston.
  if (isWhole && isInert(prototype)) {
    Object.setPrototypeOf(copy, prototype);
    return;
  }
  const isView = likeness === "view";
  // Without its bytes, no method of a Buffer would work.
  if (!isView && ArrayBuffer.isView(original)) return;
  const source = isView ? original : prototype;
  const isMap = Symbol.iterator in original && "get" in original && "entries" in original;
  const isEntries = (key: PropertyKey): boolean =>
    isMap && (LISTING.includes(key) || (!isView && LOOKING_UP.includes(key)));
  // A key that a format has deleted must stay deleted.
  const copied: PropertyKey[] = Object.keys(copy);
  const has = (_target: object, key: PropertyKey): boolean =>
    key === ORIGINAL || isEntries(key) || (!WITHHELD.includes(key) && !copied.includes(key) && key in source);
  /** A method or getter runs on the copy, which has the values as logged, or else on the original, which has the private members. */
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
  /** The members that were asked for. */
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
    // A getter may keep its result on `this`, as a request's `headers` does, and that must not be the copy.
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
