import { redact } from "@logseam/compose";
import { createLogger, flush, type Level, type Logger, type LoggerFactory } from "@logseam/core";
import { addDetails, checkLogger, isThreshold, LEVELS, reportFailure, withLevel } from "@logseam/core/protocol";
import { type Method, runGuarded } from "../guard.js";
import { messageFrom, readArguments } from "../reading/arguments.js";
import { pinoHttpPrototype } from "./pino-internals.js";
import { inherit, type Serializers, serialize } from "./serializers.js";

/** A logger in the manner of pino and bunyan: fields first, then a printf message. */
export interface PinoBridge {
  /** The lowest level that is on. Setting it overrides the application's rule, for this logger and its later children. */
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

/** Where `resolveLogger` finds the Logger behind a bridge, such as Fastify's `request.log`. */
const UNWRAP = /* @__PURE__ */ Symbol.for("logseam.unwrap");

const levels = {
  values: { trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60 },
  labels: { 10: "trace", 20: "debug", 30: "info", 40: "warn", 50: "error", 60: "fatal" },
};

interface State {
  log: Logger;
  readonly parent?: State;
  /** Those that this child added. */
  readonly bindings: Record<string, unknown>;
  readonly serializers: Serializers;
  readonly hasCustomProps: boolean;
}

/** For a library that takes a pino or bunyan logger: Fastify's `loggerInstance`, pino-http, nodemailer. */
export function toPino(log: Logger): PinoBridge {
  checkLogger("toPino", log);
  return bridge({ log, bindings: {}, serializers: new Map(), hasCustomProps: false });
}

function write({ log, serializers }: State, level: Level, args: unknown[]): void {
  const [first] = args;
  const hasFields = typeof first === "object" || (first === undefined && args.length > 1);
  const fields = hasFields ? addDetails({}, first) : {};
  const words = hasFields ? args.slice(1) : args;
  const text = words[0] === undefined ? messageFrom(fields) : readArguments(words, fields);
  log.log(level, text, serialize(fields, serializers));
}

/** A logger that applies pino's `redact` option, which pino-http passes on to its children. */
function redacting(log: Logger, option: { paths?: string[] }): Logger {
  const forward: LoggerFactory = (name, level) => {
    const target = (level ? withLevel(log, level) : log).named(name);
    return { enabled: target.enabled, write: (record) => target.log(record.level, record.message, record.fields) };
  };
  return createLogger(redact(forward, option.paths ?? (option as string[])));
}

function childOf(parent: State, bindings: object, options: object | undefined): State {
  const { level, serializers: own, customProps, redact: paths } = (options ?? {}) as Record<string, unknown>;
  const serializers = inherit(parent.serializers, own);
  const fields = serialize(addDetails({}, bindings), serializers);
  const log = (paths ? redacting(parent.log, paths) : parent.log).child(fields);
  return {
    log: isThreshold(level) ? withLevel(log, level) : log,
    parent,
    bindings: fields,
    serializers,
    hasCustomProps: parent.hasCustomProps || Boolean(customProps),
  };
}

function bindingsOf({ parent, bindings }: State): Record<string, unknown> {
  return addDetails(parent ? bindingsOf(parent) : {}, bindings);
}

const STATE = /* @__PURE__ */ Symbol("state");

// One accessor for all bridges. A server makes a bridge for each request, and accessors of its own would make it slow.
const levelProperty: PropertyDescriptor & ThisType<{ [STATE]: State }> = {
  enumerable: true,
  configurable: true,
  get() {
    return LEVELS.find(this[STATE].log.enabled) ?? "silent";
  },
  set(level) {
    if (isThreshold(level)) this[STATE].log = withLevel(this[STATE].log, level);
  },
};

function bridge(state: State): PinoBridge {
  const at = (level: Level): Method =>
    function entry(...args) {
      if (state.log.enabled(level)) runGuarded(entry, () => write(state, level, args));
    };
  const methods: Omit<PinoBridge, "level"> & { [UNWRAP](): Logger; [STATE]: State } = {
    levels,
    trace: at("trace"),
    debug: at("debug"),
    info: at("info"),
    warn: at("warn"),
    error: at("error"),
    fatal: at("fatal"),
    silent() {},
    child(bindings, options) {
      try {
        return bridge(childOf(state, bindings, options));
      } catch (error) {
        reportFailure(error);
        return pino;
      }
    },
    bindings: () => bindingsOf(state),
    isLevelEnabled: (level) => state.log.enabled(level as Level),
    flush(done) {
      flush().then(() => typeof done === "function" && done());
    },
    [UNWRAP]: () => state.log,
    [STATE]: state,
  };
  const pino = Object.defineProperty(methods, "level", levelProperty) as typeof methods & PinoBridge;
  return state.hasCustomProps ? Object.setPrototypeOf(pino, pinoHttpPrototype) : pino;
}
