import { ifAllowed } from "./host.js";

/** A capture that is installed, with the value that each `captureOnce` call for it has passed. */
interface Capture<Value> {
  users: { value: Value }[];
  uninstall(): void;
}

/**
 * Installs a capture once per process, however often and from whichever copy of this package it is asked for. Returns a
 * function that undoes this call, and the capture is uninstalled once every call is undone. `install` is given a
 * function that reads the `value` of the latest call that is still in force, or undefined if none is.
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

/**
 * Replaces a property, and returns a function that restores it. If other code has replaced the property again by then,
 * that code's value is left in place.
 */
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

/** Combines undo functions into one, which runs each of them at most once. */
export function undoAll(undos: (() => void)[]): () => void {
  return () => {
    for (const undo of undos.splice(0)) undo();
  };
}

/**
 * Keeps a method wrapped, even if a host later assigns a new method that never calls the old one: the new method is
 * then wrapped in turn. Returns a function that removes the wrapper.
 */
export function wrapAlways<Owner extends object, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  wrap: (method: Owner[Key]) => Owner[Key],
): () => void {
  type Method = Owner[Key];
  const originalDescriptor = Object.getOwnPropertyDescriptor(owner, key);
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
    else if (!originalDescriptor?.set) use(value);
    else {
      originalDescriptor.set.call(owner, value);
      use(originalDescriptor.get?.call(owner));
    }
  };
  use(inner);
  Reflect.defineProperty(owner, key, {
    configurable: true,
    enumerable: originalDescriptor?.enumerable ?? true,
    get,
    set,
  });
  return () => {
    if (Object.getOwnPropertyDescriptor(owner, key)?.get !== get) return;
    Object.defineProperty(owner, key, originalDescriptor?.set ? originalDescriptor : { value: inner, writable: true });
  };
}
