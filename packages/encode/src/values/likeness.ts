// A copy that still passes for its original, for the application's code that looks at a record before it is written.

/**
 * `"class"` gives a copy its original's class, and nothing else of it. `"view"` also answers, when it is asked by name,
 * for what the copy lacks, such as a request's headers. Neither adds anything to what is enumerated or written.
 */
export type Likeness = "class" | "view";

/** On such a copy: the original, or with `"class"` just true. */
export const ORIGINAL: unique symbol = Symbol.for("logseam.original");

/** These would write the original in the copy's place. */
const WITHHELD: PropertyKey[] = [
  "toJSON",
  Symbol.toStringTag,
  Symbol.iterator,
  Symbol.for("nodejs.util.inspect.custom"),
];

/** Makes a copy pass for its original. */
export function liken(copy: object, original: object, likeness: Likeness): void {
  const prototype = Object.getPrototypeOf(original);
  const isView = likeness === "view";
  const source = isView ? original : prototype;
  // A key that a format has deleted must stay deleted.
  const copied: PropertyKey[] = Object.keys(copy);
  const has = (_target: object, key: PropertyKey): boolean =>
    key === ORIGINAL || (!WITHHELD.includes(key) && !copied.includes(key) && key in source);
  /** On the copy, which has the values of the call, or else on the original, which has the private members. */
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
  const get = (target: object, key: PropertyKey): unknown => {
    if (key === ORIGINAL) return isView ? original : true;
    const value = has(target, key) ? attempt((self) => Reflect.get(source, key, self)) : undefined;
    if (typeof value !== "function" || key === "constructor") return value;
    return (...args: unknown[]) => (isView ? attempt((self) => value.apply(self, args)) : value.apply(copy, args));
  };
  Object.setPrototypeOf(copy, new Proxy({}, { get, has, getPrototypeOf: () => prototype }));
}
