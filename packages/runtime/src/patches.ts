import { ifAllowed } from "./host.js";

/** A capture that is in force, and what each of those who asked for it passed. */
interface Capture<Value> {
  users: { value: Value }[];
  uninstall(): void;
}

/**
 * Installs a capture once per process, however often and from whichever copy of this package it is asked for.
 * `install` is given a way to read the latest user's value, which is undefined once all have undone it.
 */
export function captureOnce<Value>(
  name: string,
  value: Value,
  install: (current: () => Value | undefined) => () => void,
): () => void {
  const key = Symbol.for(`logseam.capture.${name}`);
  const registry = globalThis as { [key: symbol]: Capture<Value> | undefined };
  const user = { value };
  const capture = registry[key] ?? { users: [], uninstall() {} };
  capture.users.push(user);
  if (!registry[key]) {
    capture.uninstall = install(() => capture.users.at(-1)?.value);
    registry[key] = capture;
  }

  return () => {
    if (!capture.users.includes(user)) return;
    capture.users = capture.users.filter((other) => other !== user);
    if (capture.users.length > 0) return;
    delete registry[key];
    capture.uninstall();
  };
}

/** Replaces a property, and returns how to put it back. If someone has wrapped it since, theirs is left in place. */
export function replace<Owner extends object, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  value: Owner[Key],
): () => void {
  const original = owner[key];
  const wasOwn = Object.hasOwn(owner, key);
  // A frozen owner, as under --frozen-intrinsics, is left as it is.
  ifAllowed(() => Reflect.set(owner, key, value));
  return () => {
    if (owner[key] !== value) return;
    if (wasOwn) ifAllowed(() => Reflect.set(owner, key, original));
    else Reflect.deleteProperty(owner, key);
  };
}

export function undoAll(undos: (() => void)[]): () => void {
  return () => {
    for (const undo of undos.splice(0)) undo();
  };
}

/**
 * Keeps a wrapper on top of a method, also when a host assigns a new one later that never calls the old. Returns how to
 * undo that.
 */
export function wrapAlways<Owner extends object, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  wrap: (method: Owner[Key]) => Owner[Key],
): () => void {
  type Method = Owner[Key];
  const below = Object.getOwnPropertyDescriptor(owner, key);
  const wrappers = new WeakMap<object, Method>();
  let inner = owner[key];
  let top = inner;
  const use = (method: Method): void => {
    inner = method;
    top = typeof method === "function" ? wrap(method) : method;
    if (top !== method) wrappers.set(top as object, method);
  };
  const get = (): Method => top;
  const set = (value: Method): void => {
    // A program that puts back what it had saved expects to find that very function again.
    if (wrappers.has(value as object)) [top, inner] = [value, wrappers.get(value as object) as Method];
    else if (!below?.set) use(value);
    else {
      below.set.call(owner, value);
      use(below.get?.call(owner));
    }
  };
  use(inner);
  Reflect.defineProperty(owner, key, { configurable: true, enumerable: below?.enumerable ?? true, get, set });
  return () => {
    if (Object.getOwnPropertyDescriptor(owner, key)?.get !== get) return;
    Object.defineProperty(owner, key, below?.set ? below : { value: inner, writable: true });
  };
}
