import { levelOf } from "@logseam/capture/reading";
import { flush, type Level, type Logger } from "@logseam/core";
import { checkLogger, LEVELS, reportFailure } from "@logseam/core/protocol";
import { answerPinoHttp, type Method, runGuarded, UNWRAP } from "@logseam/runtime";
import { Emitter } from "./emitter.js";
import {
  addBindings,
  type BridgeState,
  bindingsOf,
  type ChildOptions,
  childState,
  rootState,
  setLevel,
  write,
} from "./pino-state.js";

/** A logger in the manner of pino and bunyan: fields first, then a printf message. */
export interface PinoBridge {
  /**
   * The lowest level that is on. Setting `level` overrides the application's rule, for this logger and for children
   * that are made afterwards.
   */
  level: string;
  levels: { values: Record<string, number>; labels: Record<number, string> };
  trace: Method;
  debug: Method;
  info: Method;
  warn: Method;
  error: Method;
  fatal: Method;
  silent: Method;
  child(bindings: object, options?: object): PinoBridge;
  bindings(): Record<string, unknown>;
  isLevelEnabled(level: string): boolean;
  flush(done?: () => void): void;
}

/** A PinoBridge with the rest of a pino logger, for a library whose types ask for all of one. */
export interface WholePinoBridge extends Emitter, PinoBridge {
  readonly version: string;
  readonly msgPrefix: string | undefined;
  levelVal: number;
  customLevels: Record<string, number>;
  useOnlyCustomLevels: boolean;
  useLevelLabels: boolean;
  onChild(child: unknown): void;
  setBindings(bindings: object): void;
  child<Custom extends string = never>(
    bindings: object,
    options?: { customLevels?: Record<Custom, number> | undefined } | object,
  ): WholePinoBridge & WithLevels<string | Custom>;
}

/**
 * Lets a name pass as a custom level. pino-http's types treat a logger's keys, or the levels in its options, as custom
 * levels, so the bridge's type has to accept any name as one.
 */
type WithLevels<Name extends string> = Record<Name, Method> & { customLevels: Record<Name, number> };

/** For a library that takes a pino or bunyan logger: Fastify's `loggerInstance`, pino-http, nodemailer. */
export function toPino(log: Logger): WholePinoBridge & WithLevels<string> & WithLevels<Level | "silent"> {
  checkLogger("toPino", log);
  const level = { ...Object.getOwnPropertyDescriptor(Bridge.prototype, "level"), enumerable: true };
  // `level` is made an own property, so that a copy made with `{ ...logger }` has a level too.
  return Object.defineProperty(new Bridge(rootState(log)), "level", level) as never;
}

const STATE = /* @__PURE__ */ Symbol("state");

function isOn({ log, levelVal }: BridgeState, level: Level, number: number): boolean {
  // A custom level shares a Logseam level with its neighbours, so pino's numbers have to be compared as well.
  return log.enabled(level) && (levelVal === undefined || number >= levelVal);
}

function logMethod(state: BridgeState, level: Level, number: number): Method {
  return function entry(...args) {
    if (isOn(state, level, number)) runGuarded(entry, () => write(state, level, args));
  };
}

function silent(): void {}

function flushThen(done?: () => void): void {
  flush().then(() => typeof done === "function" && done());
}

/**
 * The bridge whose `serializers` property was just read. Fastify reads the property just before it makes a child with
 * its default serializers, which is how `makeChild` knows that those are only defaults.
 */
let serializersReadFrom: Bridge | undefined;

// A server makes a Bridge for each request, so construction must be cheap. Only the methods that have to work without
// `this`, as in `const { info } = logger`, are created per instance.
class Bridge extends Emitter implements WholePinoBridge {
  [STATE]: BridgeState;
  levels: PinoBridge["levels"];
  silent: Method = silent;
  flush: PinoBridge["flush"] = flushThen;
  trace: Method;
  debug: Method;
  info: Method;
  warn: Method;
  error: Method;
  fatal: Method;
  child: WholePinoBridge["child"];
  bindings: PinoBridge["bindings"];
  isLevelEnabled: PinoBridge["isLevelEnabled"];
  declare useOnlyCustomLevels: boolean;
  declare useLevelLabels: boolean;

  constructor(state: BridgeState) {
    super();
    this[STATE] = state;
    this.levels = state.settings.levels;
    this.trace = logMethod(state, "trace", 10);
    this.debug = logMethod(state, "debug", 20);
    this.info = logMethod(state, "info", 30);
    this.warn = logMethod(state, "warn", 40);
    this.error = logMethod(state, "error", 50);
    this.fatal = logMethod(state, "fatal", 60);
    this.child = (bindings, options) => this.makeChild(bindings, options) as never;
    this.bindings = () => bindingsOf(state);
    this.isLevelEnabled = (name) => {
      const number =
        typeof name === "string" && Object.hasOwn(this.levels.values, name) ? this.levels.values[name] : undefined;
      return number !== undefined && isOn(state, levelOf(number) as Level, number);
    };
    const { customLevels, hasCustomProps } = state.settings;
    if (customLevels) {
      for (const [name, number] of Object.entries(customLevels))
        Reflect.set(this, name, logMethod(state, levelOf(number) as Level, number));
    }
    if (hasCustomProps) answerPinoHttp(this);
  }

  get level(): string {
    const { levelVal, log } = this[STATE];
    return (levelVal === undefined ? LEVELS.find(log.enabled) : this.levels.labels[levelVal]) ?? "silent";
  }
  set level(level: string) {
    const before = [this.level, this.levelVal];
    if (setLevel(this[STATE], level)) this.emit("level-change", this.level, this.levelVal, ...before, this);
  }
  get levelVal(): number {
    return this.levels.values[this.level] ?? Infinity;
  }
  get customLevels(): Record<string, number> {
    return this[STATE].settings.customLevels ?? {};
  }
  get msgPrefix(): string | undefined {
    return this[STATE].settings.msgPrefix;
  }
  /** The version of pino that this bridge imitates. */
  get version(): string {
    return "10.0.0";
  }
  get serializers(): undefined {
    serializersReadFrom = this;
    return undefined;
  }

  onChild(): void {}
  setBindings(bindings: object): void {
    runGuarded(this.setBindings, () => addBindings(this[STATE], bindings));
  }
  [UNWRAP](): Logger {
    return this[STATE].log;
  }

  private makeChild(bindings: object, options: ChildOptions | undefined): Bridge {
    const areDefaults = serializersReadFrom === this;
    serializersReadFrom = undefined;
    try {
      const child = new Bridge(childState(this[STATE], bindings, options ?? undefined, areDefaults));
      (this as WholePinoBridge).onChild(child);
      return child;
    } catch (error) {
      reportFailure(error);
      return this;
    }
  }
}
