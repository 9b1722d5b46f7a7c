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
import { isBlank, joinNames, loggerFor } from "./records.js";
import { leaveAlone, printing } from "./terminal.js";

// biome-ignore lint/suspicious/noExplicitAny: a function of any library, whose own type is kept
type AnyFunction = (this: any, ...args: any[]) => unknown;

type Wrapper<Self, Method> = Method extends (...args: infer Args) => unknown
  ? (this: Self, original: Method, ...args: Args) => unknown
  : never;

/** How to capture one logging library. It says only what is particular to that library. */
export interface LoggerCapture extends PackageFiles {
  /** The top-level variables to be given in place of the exports, if such a file is an ES module. */
  bindings?(file: string): string[];
  /** Runs for each copy of such a file. What it returns replaces a CommonJS file's exports. */
  patch?(exports: never, host: CaptureHost, file: string): unknown;
  /** The level that the library has given one of its loggers. */
  levelOf?(logger: never): unknown;

  /** Runs once, for a way in that needs no file, and so also works in a bundle. */
  start?(host: CaptureHost): void;
}

/** A library's line may hold several values of the greatest length, and is of use as JSON only while it is whole. */
const MAX_LIBRARY_LINE = 8 * MAX_STRING;

/** The package that made each logger, where that was seen. */
const makers = new WeakMap<object, string>();

/** What each capture is given: patches that can be undone, the names of packages, and the way to the backend. */
export class CaptureHost {
  /** False once the captures are undone. What could not be taken back then behaves as the original did. */
  isActive = true;
  private readonly undos: (() => void)[] = [];
  /** The innermost wrapper on the stack. The frames below it are the library's, and then its caller's. */
  private entry: AnyFunction | undefined;
  /** The levels that some rule with a name allows, as of this epoch. */
  private ruled: { epoch: number; levels: Level[] } = { epoch: -1, levels: [] };

  private readonly library: LoggerCapture;
  private readonly way: Way;
  /** For the doctor, the logger that was last asked about. Its record is the next. */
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

  /** Wraps a function that is a module's export, also where it is its own property, as in `pino.default`. */
  around<Original extends AnyFunction>(original: Original, instead: Wrapper<unknown, Original>): Original {
    const standIn = this.standIn(original, instead);
    // A proxy, so that it has the original's properties, also those that are set later.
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

  /** Calls `found` with a global that a library keeps its state in: now if it is there, and whenever it is set. */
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
    const maker = makers.get(logger) ?? (this.entry && callerOf(this.entry));
    if (!maker) return;
    makers.set(logger, maker);
    pipelineState.observer?.found({ name: maker, ...this.wayOf(logger) });
  }

  private wayOf(logger: object | undefined): Way {
    const { library } = this;
    return logger ? { ...this.way, ownLevel: () => levelOf(library.levelOf?.(logger as never)) } : this.way;
  }

  /** The package that made a logger. For one that all share, or that was made before the capture, the one that calls it. */
  owner(logger?: object): string {
    if (pipelineState.observer) this.latest = logger;
    return (logger && makers.get(logger)) ?? (this.entry && callerOf(this.entry)) ?? "app";
  }

  /** Whether a rule that names this logger turns a level on. `name` is asked only if some rule could. */
  wants(level: Level, name: () => string): boolean {
    return this.mayWant(level) && !isWriting() && isRuledOn(name(), level);
  }

  /** Whether any rule with a name may allow a level. It is quick enough for a call that is switched off. */
  mayWant(level: Level): boolean {
    if (this.ruled.epoch !== epoch()) this.ruled = { epoch: epoch(), levels: LEVELS.filter(hasRuleAt) };
    const { levels } = this.ruled;
    return ((levels.length > 0 && levels.includes(level)) || contextRules() !== undefined) && this.isActive;
  }

  /** Logs what a package's logger said. */
  log(owner: string | undefined, entry: Entry): void {
    if (isBlank(entry)) return;
    const log = loggerFor(joinNames(owner, entry.name), this.wayOf(this.latest));
    pipelineState.keptText = entry.keptText;
    log.log(entry.level ?? "info", entry.message, entry.fields);
    pipelineState.keptText = undefined;
  }

  /** `log` for a library that is silent until its own switch, such as `NODE_DEBUG`, is set. The backend's level has no say. */
  logForced(owner: string | undefined, { level = "debug", message, fields, name }: Entry): void {
    const full = joinNames(owner, name);
    const threshold = isRuledOn(full, level) ? level : (ruleFor(full) ?? "trace");
    withLevel(loggerFor(full, { ...this.way, isOn: () => true }), threshold).log(level, message, fields);
  }

  /** `redirect`, where each text is one record of the package that owns `logger`. */
  capture(print: () => unknown, read: (text: string) => Entry, logger?: object): unknown {
    if (logger && isBackendLogger(logger)) return printing(leaveAlone, print);
    return this.redirect(print, (text) => this.log(this.owner(logger), read(text)));
  }

  /** Lets the library print. Each text that it writes to the terminal goes to `log` instead, at that moment. */
  redirect<Result>(print: () => Result, log: (text: string) => void): Result {
    return printing((text) => {
      const metrics = asMetricLine(text);
      if (metrics) return metrics;
      asPrinted(() => log(cutToLimit(text, MAX_LIBRARY_LINE)));
      return true;
    }, print);
  }
}
