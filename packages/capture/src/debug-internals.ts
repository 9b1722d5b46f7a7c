// Every touch of the private parts of the `debug` package, versions 2 to 4.

import { contextRules } from "@logseam/core/internal";
import { epoch } from "@logseam/core/protocol";
import { replace, undoAll } from "@logseam/runtime";
import type { PackageFiles } from "@logseam/runtime/internal/node";
import { type Loaded, watchCommonJs } from "@logseam/runtime/node";

interface Instance {
  (...args: unknown[]): void;
  namespace: string;
  enabled?: boolean;
}

/** One loaded copy of the package. */
export interface DebugCopy {
  enabled(namespace: string): boolean;
  log(this: Instance, ...args: unknown[]): void;
  init?: ((instance: Instance) => void) | undefined;
  /** From 4.3: instances cache `enabled` until this changes. */
  namespaces?: unknown;
  /** Every instance, in versions 3.0 to 4.2. */
  instances?: Instance[];
  /** Replaced by each `enable()`. */
  names: unknown;
}

export interface DebugHooks {
  /** Whether a rule turns this namespace on. */
  isOn(namespace: string): boolean;
  /** Whether any rule turns some namespace on. */
  hasRules(): boolean;
  /** Hears of each new instance. */
  made(instance: Instance): void;
  /** Runs `print`, which writes a message of this instance. The instance is the function that the library called. */
  around(instance: Instance, args: unknown[], print: () => void): void;
}

/** Where a bundler finds the package. As it loads, a copy is known by its shape, under whichever name. */
export const DEBUG_FILES: PackageFiles = { package: "debug", majors: [2, 3, 4], file: /^(src\/)?node\.js$/ };

function asCopy({ filename, exports }: Loaded): DebugCopy | undefined {
  if (typeof exports !== "function" || !/(node|index|browser)\.js$/.test(filename ?? "")) return undefined;
  return ["formatArgs", "coerce", "enabled", "log"].every((key) => Object.hasOwn(exports, key))
    ? (exports as unknown as DebugCopy)
    : undefined;
}

/** Calls `found` once for each copy that is loaded, now or later. Returns how to stop. */
export function watchCopies(found: (copy: DebugCopy) => void): () => void {
  const seen = new WeakSet<DebugCopy>();
  return watchCommonJs((loaded) => {
    const copy = asCopy(loaded);
    if (!copy || seen.has(copy)) return;
    seen.add(copy);
    found(copy);
  });
}

/** A number in binary, written as tabs and spaces. */
const spaces = (count: number): string => count.toString(2).replaceAll("0", "\t").replaceAll("1", " ");

/** Sends one copy's messages to the hooks. It never calls `enable()`, which overwrites `process.env.DEBUG`. */
export function hookCopy(copy: DebugCopy, hooks: DebugHooks): () => void {
  const { enabled, log, init } = copy;
  let isHooked = true;
  // A rule must not add lines to an output that the program has set. In version 2, a minifier renames `stream`.
  const isStockLog = /(?:\bstderr|\bstream|^function [\w$]*\(\)\{return [\w$]+)\.write\(/.test(String(log));
  const isRuledOn = (namespace: string): boolean =>
    isHooked && isStockLog && copy.log === captured && hooks.isOn(namespace);

  // From 4.3 an instance checks again whether it is on when `copy.namespaces` changes, so that has to change with the
  // rules too. Programs save and restore it, so it stays the text of the patterns, plus spaces that `enable()` ignores.
  let { namespaces, names } = copy;
  let token = "";
  let turns = 0;
  let seen = -1;
  let seenRules: unknown;
  /** The patterns, padded differently after each change of the rules, and in a request that has its own. */
  const revision = (): string => {
    const rules = contextRules();
    const haveRulesChanged = seen !== epoch() || seenRules !== rules;
    if (haveRulesChanged || names !== copy.names) {
      if (haveRulesChanged && seen !== -1) turns++;
      [seen, seenRules, names] = [epoch(), rules, copy.names];
      token = String(namespaces ?? "") + (isHooked && hooks.hasRules() ? spaces(turns + 1) : "");
    }
    return token;
  };
  const watchesNamespaces = Object.hasOwn(copy, "namespaces");
  if (watchesNamespaces) {
    const set = (value: unknown): void => {
      namespaces = typeof value === "string" ? value.trimEnd() : value;
      names = undefined;
    };
    Object.defineProperty(copy, "namespaces", { configurable: true, get: revision, set });
  }

  // Before 4.3, `enabled` is a plain value that is fixed when the instance is made.
  const makeLive = (instance: Instance): void => {
    if (!Object.getOwnPropertyDescriptor(instance, "enabled")?.writable) return;
    let checked: string | undefined;
    let checkedNames: unknown;
    let isEnabled = false;
    let forced: boolean | undefined;
    Object.defineProperty(instance, "enabled", {
      get() {
        if (checked !== revision() || checkedNames !== names)
          [checked, checkedNames, isEnabled] = [token, names, copy.enabled(instance.namespace)];
        return forced ?? isEnabled;
      },
      set(value: boolean) {
        forced = Boolean(value) === copy.enabled(instance.namespace) ? undefined : Boolean(value);
      },
    });
  };
  copy.instances?.forEach(makeLive);

  function captured(this: Instance, ...args: unknown[]): void {
    if (isHooked && this?.namespace) hooks.around(this, args, () => log.apply(this, args));
    else log.apply(this, args);
  }

  return undoAll([
    replace(copy, "enabled", (namespace) => enabled.call(copy, namespace) || isRuledOn(namespace)),
    replace(copy, "init", (instance) => {
      init?.call(copy, instance);
      makeLive(instance);
      hooks.made(instance);
    }),
    replace(copy, "log", captured),
    () => {
      isHooked = false;
      names = undefined;
      seen = -2;
      if (watchesNamespaces) Object.defineProperty(copy, "namespaces", { value: namespaces, writable: true });
    },
  ]);
}
