// Every touch of the private parts of the `debug` package, versions 2 to 4.

import { contextRules } from "@logseam/core/internal";
import { epoch } from "@logseam/core/protocol";
import { replace, undoAll } from "@logseam/runtime";
import type { PackageFiles } from "@logseam/runtime/internal/node";
import { type Loaded, watchCommonJs } from "@logseam/runtime/node";

interface DebugInstance {
  (...args: unknown[]): void;
  namespace: string;
  enabled?: boolean;
}

/** One loaded copy of the package. */
export interface DebugCopy {
  enabled(namespace: string): boolean;
  log(this: DebugInstance, ...args: unknown[]): void;
  init?: ((instance: DebugInstance) => void) | undefined;
  /** From 4.3: instances cache `enabled` until this changes. */
  namespaces?: unknown;
  /** Every instance, in versions 3.0 to 4.2. */
  instances?: DebugInstance[];
  /** The patterns that are on. Each `enable()` replaces this value, which is how such a call is noticed. */
  names: unknown;
}

export interface DebugHooks {
  /** Whether a rule turns this namespace on. */
  isOn(namespace: string): boolean;
  /** Whether any rule turns some namespace on. */
  hasRules(): boolean;
  /** Called with each new instance. */
  made(instance: DebugInstance): void;
  /** Runs `print`, which writes a message of this instance. The instance is the function that the library called. */
  around(instance: DebugInstance, args: unknown[], print: () => void): void;
}

/**
 * The files of `debug`, for the bundler plugin. At run time a copy is recognised by the shape of its exports instead,
 * so the name that it is installed under does not matter.
 */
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
const asWhitespace = (count: number): string => count.toString(2).replaceAll("0", "\t").replaceAll("1", " ");

/** Sends one copy's messages to the hooks. It never calls `enable()`, which overwrites `process.env.DEBUG`. */
export function hookCopy(copy: DebugCopy, hooks: DebugHooks): () => void {
  const { enabled, log, init } = copy;
  let isHooked = true;
  // A rule may turn a namespace on only while `log` is debug's own, which writes to stderr: a rule must not add lines
  // to an output that the program has set. The last alternative matches version 2 after a minifier has renamed
  // `stream`.
  const isStockLog = /(?:\bstderr|\bstream|^function [\w$]*\(\)\{return [\w$]+)\.write\(/.test(String(log));
  const isRuledOn = (namespace: string): boolean =>
    isHooked && isStockLog && copy.log === captured && hooks.isOn(namespace);

  // From 4.3, an instance checks again whether it is on only when `copy.namespaces` changes, so that property must also
  // change when Logseam's rules do. Programs save the property and pass it to `enable()` later, so its value stays the
  // text of the patterns, followed by a counter written in white space, which `enable()` ignores.
  let { namespaces, names } = copy;
  let paddedPatterns = "";
  let ruleChanges = 0;
  let seenEpoch = -1;
  let seenRules: unknown;
  /**
   * The value of `copy.namespaces`. Its padding changes when the rules do, or on entering a request with its own rules.
   */
  const currentPatterns = (): string => {
    const rules = contextRules();
    const haveRulesChanged = seenEpoch !== epoch() || seenRules !== rules;
    if (haveRulesChanged || names !== copy.names) {
      if (haveRulesChanged && seenEpoch !== -1) ruleChanges++;
      [seenEpoch, seenRules, names] = [epoch(), rules, copy.names];
      paddedPatterns = String(namespaces ?? "") + (isHooked && hooks.hasRules() ? asWhitespace(ruleChanges + 1) : "");
    }
    return paddedPatterns;
  };
  const watchesNamespaces = Object.hasOwn(copy, "namespaces");
  if (watchesNamespaces) {
    const set = (value: unknown): void => {
      namespaces = typeof value === "string" ? value.trimEnd() : value;
      names = undefined;
    };
    Object.defineProperty(copy, "namespaces", { configurable: true, get: currentPatterns, set });
  }

  // Before 4.3, an instance's `enabled` is a plain value, fixed when the instance is made. A getter follows the rules.
  const makeLive = (instance: DebugInstance): void => {
    if (!Object.getOwnPropertyDescriptor(instance, "enabled")?.writable) return;
    let checkedPatterns: string | undefined;
    let checkedNames: unknown;
    let isEnabled = false;
    let forced: boolean | undefined;
    Object.defineProperty(instance, "enabled", {
      get() {
        if (checkedPatterns !== currentPatterns() || checkedNames !== names)
          [checkedPatterns, checkedNames, isEnabled] = [paddedPatterns, names, copy.enabled(instance.namespace)];
        return forced ?? isEnabled;
      },
      set(value: boolean) {
        forced = Boolean(value) === copy.enabled(instance.namespace) ? undefined : Boolean(value);
      },
    });
  };
  copy.instances?.forEach(makeLive);

  function captured(this: DebugInstance, ...args: unknown[]): void {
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
      seenEpoch = -2;
      if (watchesNamespaces) Object.defineProperty(copy, "namespaces", { value: namespaces, writable: true });
    },
  ]);
}
