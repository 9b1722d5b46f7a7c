import type { Level } from "@logseam/core";
import { contextRules, isRuledOn, levelOf } from "@logseam/core/internal";
import { epoch, hasRuleAt, isWriting, LEVELS, ruleFor, withLevel } from "@logseam/core/protocol";
import { MAX_STRING } from "@logseam/encode";
import { asPrinted, isBackendLogger, replace } from "@logseam/runtime";
import { pipelineState, type Way } from "@logseam/runtime/internal";
import type { PackageFiles } from "@logseam/runtime/internal/node";
import { attempt } from "./attempt.js";
import { asMetricLine } from "./metrics.js";
import { callerOf } from "./naming.js";
import type { Entry } from "./reading/entry.js";
import { cutToLimit } from "./reading/entry.js";
import { isBlank, joinNames, loggerFor, takeLibraryName } from "./records.js";
import { leaveAlone, printing } from "./terminal.js";

// biome-ignore lint/suspicious/noExplicitAny: a function of any library, whose own type is kept
type AnyFunction = (this: any, ...args: any[]) => unknown;

type Wrapper<Self, Method> = Method extends (...args: infer Args) => unknown
  ? (this: Self, original: Method, ...args: Args) => unknown
  : never;

/** Describes how to capture one logging library. What all libraries have in common is in `CaptureHost`. */
export interface LoggerCapture extends PackageFiles {
  /**
   * For a matching file that is an ES module: the top-level variables that `patch` receives in place of the exports.
   */
  bindings?(file: string): string[];
  /** Runs for each loaded copy of a matching file. A returned value replaces a CommonJS file's exports. */
  patch?(exports: never, host: CaptureHost, file: string): unknown;
  /** The level that the library has given one of its loggers. */
  levelOf?(logger: never): unknown;

  /**
   * Runs once, when capturing starts. For hooks that do not depend on a file being loaded, and so also work in a
   * bundle.
   */
  start?(host: CaptureHost): void;
}

/**
 * The limit for a library's printed line. It is well above `MAX_STRING`, since a line may hold several values of that
 * length, and JSON can be parsed only while it is whole.
 */
const MAX_LIBRARY_LINE = 8 * MAX_STRING;

/** The package that made each logger, for the loggers whose creation a capture saw. */
const loggerOwners = new WeakMap<object, string>();

/**
 * The services that each library's capture uses: patching that can be undone, finding which package is logging, and
 * sending records to the backend.
 */
export class CaptureHost {
  /**
   * False once the captures are undone. A wrapper that could not be removed then behaves like the original function.
   */
  isActive = true;
  private readonly undos: (() => void)[] = [];
  /**
   * The innermost of this host's wrappers on the stack. The frames below it are the library's, then those of its
   * caller.
   */
  private entry: AnyFunction | undefined;
  /** A cache of the levels that some named rule allows. It is valid while `epoch()` returns the stored epoch. */
  private ruled: { epoch: number; levels: Level[] } = { epoch: -1, levels: [] };

  private readonly library: LoggerCapture;
  private readonly way: Way;
  /** The logger last passed to `owner`, to which the next record belongs. Kept only while the doctor is observing. */
  private latest: object | undefined;

  constructor(library: LoggerCapture) {
    this.library = library;
    this.way = { via: library.package };
  }

  onUndo(undo: () => void): void {
    this.undos.push(undo);
  }

  undo(): void {
    this.isActive = false;
    for (const undo of this.undos.splice(0).reverse()) attempt(undo);
  }

  /** A function that calls `instead(original, ...args)` while the captures are on, and else `original`. */
  standIn(original: AnyFunction, instead: AnyFunction): AnyFunction {
    const host = this;
    return function entry(...args) {
      if (!host.isActive) return original.apply(this, args);
      const outer = host.entry;
      host.entry = entry;
      try {
        return instead.call(this, original, ...args);
      } finally {
        host.entry = outer;
      }
    };
  }

  /**
   * Wraps a function that a module exports. Properties by which the function refers to itself, such as `pino.default`,
   * are pointed at the wrapper too.
   */
  around<Original extends AnyFunction>(original: Original, instead: Wrapper<unknown, Original>): Original {
    const standIn = this.standIn(original, instead);
    // A proxy, so that the wrapper has all the original's properties, including those that are set later.
    const captured = new Proxy(original, { apply: (_target, self, args) => standIn.apply(self, args) });
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(original)))
      if (value === original) this.replace(original, key as never, captured as never);
    return captured;
  }

  replace<Owner extends object, Key extends keyof Owner>(owner: Owner, key: Key, value: Owner[Key]): void {
    this.onUndo(replace(owner, key, value));
  }

  /** Wraps a method, if it is there. `instead` is given the original, and then the call's arguments. */
  wrap<Owner extends object, Key extends keyof Owner>(
    owner: Owner,
    key: Key,
    instead: Wrapper<Owner, Owner[Key]>,
  ): void {
    const original = owner[key] as AnyFunction;
    if (typeof original === "function") this.replace(owner, key, this.standIn(original, instead) as Owner[Key]);
  }

  /**
   * Calls `found` with the value of a global in which a library keeps its state: now, if the global is set, and again
   * each time it is assigned.
   */
  watchGlobal<Value>(key: PropertyKey, found: (value: Value) => void): void {
    let value = Reflect.get(globalThis, key);
    const set = (next: Value): void => {
      value = next;
      if (next) attempt(() => found(next));
    };
    Object.defineProperty(globalThis, key, { configurable: true, get: () => value, set });
    set(value);
    this.onUndo(() => Reflect.deleteProperty(globalThis, key) && value && Reflect.set(globalThis, key, value));
  }

  /** Notes that the package which is calling now has made this logger. */
  made(logger: object): void {
    const maker = loggerOwners.get(logger) ?? (this.entry && callerOf(this.entry));
    if (!maker) return;
    loggerOwners.set(logger, maker);
    pipelineState.observer?.found({ name: maker, ...this.wayOf(logger) });
  }

  private wayOf(logger: object | undefined): Way {
    const { library } = this;
    return logger ? { ...this.way, ownLevel: () => levelOf(library.levelOf?.(logger as never)) } : this.way;
  }

  /**
   * The name of the package that made a logger. If the maker is unknown, as for a shared logger or one made before the
   * capture began, the name is that of the package which is calling now.
   */
  owner(logger?: object): string {
    if (pipelineState.observer) this.latest = logger;
    return (logger && loggerOwners.get(logger)) ?? (this.entry && callerOf(this.entry)) ?? "app";
  }

  /**
   * Whether a rule that names a logger turns `level` on. Finding the name is costly, so `name` is called only if
   * `mayWant` is true.
   */
  wants(level: Level, name: () => string): boolean {
    return this.mayWant(level) && !isWriting() && isRuledOn(name(), level);
  }

  /**
   * Whether any named rule might allow `level`. This check is cheap enough to run on each call at a level that is off.
   */
  mayWant(level: Level): boolean {
    if (this.ruled.epoch !== epoch()) this.ruled = { epoch: epoch(), levels: LEVELS.filter(hasRuleAt) };
    const { levels } = this.ruled;
    return ((levels.length > 0 && levels.includes(level)) || contextRules() !== undefined) && this.isActive;
  }

  /**
   * Logs an entry under the name of the package `owner`, followed by the entry's own name. Blank entries are dropped.
   */
  log(owner: string | undefined, entry: Entry): void {
    if (isBlank(entry)) return;
    const log = loggerFor(takeLibraryName(entry) ?? joinNames(owner, entry.name), this.wayOf(this.latest));
    pipelineState.keptText = entry.keptText;
    log[entry.level ?? "info"](entry.message, entry.fields);
    pipelineState.keptText = undefined;
  }

  /**
   * Like `log`, for a library that is silent until its own switch, such as `NODE_DEBUG`, is set. The user has asked for
   * these lines, so only a rule can hide them, and the backend's level is ignored.
   */
  logForced(owner: string | undefined, { level = "debug", message, fields, name }: Entry): void {
    const full = joinNames(owner, name);
    const threshold = isRuledOn(full, level) ? level : (ruleFor(full) ?? "trace");
    withLevel(loggerFor(full, { ...this.way, isOn: () => true }), threshold).log(level, message, fields);
  }

  /**
   * Like `redirect`, but turns each text into an entry with `read`, and logs it for the package that owns `logger`. A
   * logger that is the application's backend prints as usual.
   */
  capture(print: () => unknown, read: (text: string) => Entry, logger?: object): unknown {
    if (logger && isBackendLogger(logger)) return printing(leaveAlone, print);
    return this.redirect(print, (text) => this.log(this.owner(logger), read(text)));
  }

  /**
   * Runs the library's `print`. Each text that it writes to the terminal is passed to `log` at once, and is not
   * printed. CloudWatch metric lines are the exception: they are masked and printed.
   */
  redirect<Result>(print: () => Result, log: (text: string) => void): Result {
    return printing((text) => {
      const metrics = asMetricLine(text);
      if (metrics) return metrics;
      asPrinted(() => log(cutToLimit(text, MAX_LIBRARY_LINE)));
      return true;
    }, print);
  }
}
