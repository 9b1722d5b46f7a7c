import { take, toEntry } from "@logseam/capture/internal";
import { logArguments } from "@logseam/capture/reading";
import type { Level, Logger } from "@logseam/core";
import { levelOf } from "@logseam/core/internal";
import { checkLevel, checkLogger, isError, isPlain, textOf } from "@logseam/core/protocol";
import { guarded, type Method } from "@logseam/runtime";

/** A logger in the manner of `console`, with the extra methods that some libraries expect. */
export interface ConsoleBridge {
  trace: Method;
  debug: Method;
  /** Logs at trace. OpenTelemetry calls it. */
  verbose: Method;
  /** Logs at info, or at the level that a call such as `log("ERROR", message)` names. */
  log: Method;
  info: Method;
  warn: Method;
  /** Logs at warn. knex calls it. */
  deprecate: Method;
  error: Method;
  fatal: Method;
  /** `"debug"`, `"info"`, `"warn"` or `"error"`. It is typed so as to fit a library's own enum of them. */
  getLevel(): never;
  /** Does nothing: the level is the application's to set. */
  setLevel(level: unknown): void;
  /** Does nothing: the name is the logger's. */
  setName(name: unknown): void;
}

/** Slack's client calls `warnings.forEach(logger.warn)`. The list is kept, since the call may have been meant. */
function withoutIndex(args: unknown[]): unknown[] {
  const [item, index, list] = args;
  const isForEach = args.length === 3 && typeof index === "number" && Array.isArray(list) && list[index] === item;
  if (!isForEach || typeof item !== "string") return args;
  return list.length === 1 ? [item] : ["%s", item, { index, list }];
}

/** What Vite asks of a logger besides. */
type ViteMethods = {
  warnOnce: Method;
  clearScreen(): void;
  hasErrorLogged(error: unknown): boolean;
  /** A boolean. It is typed so as to fit Auth.js too, which expects every member of a logger to be a function. */
  hasWarned: never;
};

/** An interface fits no type that has an index signature, as Auth.js's logger does. A mapped type does. */
type Members<Type> = { [Key in keyof Type]: Type[Key] };

/** Vite passes options for its own printing after the message. Only an error among them belongs in the record. */
function withoutViteOptions(args: unknown[]): unknown[] {
  const [message, options] = args;
  if (args.length !== 2 || !isPlain(options)) return args;
  const { clear, timestamp, environment, error, ...rest } = options;
  const hasFlag = [clear, timestamp].some((flag) => typeof flag === "boolean");
  // On a terminal, Vite colours the name of its environment.
  const isVites = (hasFlag || /\((?:client|ssr)\)/.test(textOf(environment))) && Object.keys(rest).length === 0;
  return isVites ? ["%s", message, ...(error ? [error] : [])] : args;
}

/** The level that Temporal, better-auth and graphile-worker pass before the message. */
function leadingLevel([word, message]: unknown[]): Level | undefined {
  const isLevelFirst =
    typeof message === "string" && /^(?:trace|debug|info|success|warn|warning|error|fatal)$/i.test(textOf(word));
  return isLevelFirst && typeof word === "string" ? levelOf(word) : undefined;
}

const MAX_WARNINGS = 1000;

/** For a library that takes something like `console`: the AWS SDK, knex, Slack, gRPC, Temporal, Vite and many more. */
export function toConsole(log: Logger): Members<ConsoleBridge & ViteMethods> {
  checkLogger("toConsole", log);
  const errors = new WeakSet<object>();
  const warnings = new Set<unknown>();

  const write = (level: Level, args: unknown[]): void => {
    if (level === "warn" || level === "error") bridge.hasWarned = true as never;
    if (!log.enabled(level)) return;
    // A library passes undefined for details that it does not have.
    const given =
      args.length > 1 && args.at(-1) === undefined && !textOf(args[0]).includes("%") ? args.slice(0, -1) : args;
    const { message, fields } = toEntry(level, withoutViteOptions(withoutIndex(given)));
    // Backends and platforms look for a record's error under `err`.
    if (isError(fields.error) && !("err" in fields)) fields.err = take(fields, ["error"], (error) => error);
    if (isError(fields.err)) errors.add(fields.err);
    log.log(level, message, fields);
  };
  const at = (level: Level): Method => guarded((...args) => write(level, args));

  const bridge = {
    trace: at("trace"),
    verbose: at("trace"),
    debug: at("debug"),
    log: guarded((...args) => {
      const level = leadingLevel(args);
      write(level ?? "info", level ? args.slice(1) : args);
    }),
    info: at("info"),
    warn: at("warn"),
    deprecate: at("warn"),
    error: at("error"),
    fatal: at("fatal"),
    getLevel: () => ((["debug", "info", "warn"] as const).find((level) => log.enabled(level)) ?? "error") as never,
    setLevel() {},
    setName() {},
    warnOnce: guarded((...args) => {
      if (warnings.has(args[0])) return;
      if (warnings.size < MAX_WARNINGS) warnings.add(args[0]);
      write("warn", args);
    }),
    clearScreen() {},
    hasErrorLogged: (error: unknown) => errors.has(error as object),
    hasWarned: false as never,
  };
  return bridge;
}

/**
 * For a library that takes one function: sequelize, drizzle.
 * Only the first argument is logged: the others may hold query parameters, or reach the database password.
 */
export function toFunction(log: Logger, level: Level = "info"): Method {
  checkLogger("toFunction", log);
  checkLevel("toFunction", level);
  return guarded((first) => logArguments(log, level, [first]));
}
