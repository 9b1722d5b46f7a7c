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
  /** Logs at trace. OpenTelemetry calls this method. */
  verbose: Method;
  /** Logs at info, or at the level that a call such as `log("ERROR", message)` names. */
  log: Method;
  info: Method;
  warn: Method;
  /** Logs at warn. knex calls this method. */
  deprecate: Method;
  error: Method;
  fatal: Method;
  /**
   * Returns `"debug"`, `"info"`, `"warn"` or `"error"`. The type is `never` so that it fits any library's enum of
   * levels.
   */
  getLevel(): never;
  /** Does nothing: only the application sets levels. */
  setLevel(level: unknown): void;
  /** Does nothing: records keep the name of the logger that was given to `toConsole`. */
  setName(name: unknown): void;
}

/**
 * Slack's client calls `warnings.forEach(logger.warn)`, which passes each warning with its index and the whole list.
 * Keeps those two out of the message. A list of several items stays as a field, in case the caller meant to log it.
 */
function withoutForEachArguments(args: unknown[]): unknown[] {
  const [item, index, list] = args;
  const isForEach = args.length === 3 && typeof index === "number" && Array.isArray(list) && list[index] === item;
  if (!isForEach || typeof item !== "string") return args;
  return list.length === 1 ? [item] : ["%s", item, { index, list }];
}

/** The further members that Vite requires of a logger. */
type ViteMethods = {
  warnOnce: Method;
  clearScreen(): void;
  hasErrorLogged(error: unknown): boolean;
  /** A boolean at run time. The type is `never` because Auth.js expects every member of a logger to be a function. */
  hasWarned: never;
};

/**
 * Turns an interface into a mapped type. TypeScript does not let an interface be assigned to a type with an index
 * signature, such as Auth.js's logger, but does allow a mapped type.
 */
type Members<Type> = { [Key in keyof Type]: Type[Key] };

const VITE_OPTIONS = ["clear", "timestamp", "environment", "error"];

/** Vite passes options for its own printing after the message. Only an error among them belongs in the record. */
function withoutViteOptions(args: unknown[]): unknown[] {
  const [message, options] = args;
  if (args.length !== 2 || !isPlain(options)) return args;
  if (!Object.keys(options).every((key) => VITE_OPTIONS.includes(key))) return args;
  const { clear, timestamp, environment, error } = options;
  const hasFlag = [clear, timestamp].some((flag) => typeof flag === "boolean");
  // On a terminal, Vite colours the name of its environment.
  const areViteOptions = hasFlag || /\((?:client|ssr)\)/.test(textOf(environment));
  return areViteOptions ? ["%s", message, ...(error ? [error] : [])] : args;
}

/** The level that Temporal, better-auth and graphile-worker pass before the message. */
function leadingLevel([word, message]: unknown[]): Level | undefined {
  if (typeof word !== "string" || typeof message !== "string") return undefined;
  return /^(?:trace|debug|info|success|warn|warning|error|fatal)$/i.test(word) ? levelOf(word) : undefined;
}

const MAX_REMEMBERED_WARNINGS = 1000;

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
    const { message, fields } = toEntry(level, withoutViteOptions(withoutForEachArguments(given)));
    // Backends and platforms look for a record's error under `err`.
    if (isError(fields.error) && !("err" in fields)) fields.err = take(fields, ["error"], (error) => error);
    if (isError(fields.err)) errors.add(fields.err);
    log.log(level, message, fields);
  };
  const methodFor = (level: Level): Method => guarded((...args) => write(level, args));

  const bridge = {
    trace: methodFor("trace"),
    verbose: methodFor("trace"),
    debug: methodFor("debug"),
    log: guarded((...args) => {
      const level = leadingLevel(args);
      write(level ?? "info", level ? args.slice(1) : args);
    }),
    info: methodFor("info"),
    warn: methodFor("warn"),
    deprecate: methodFor("warn"),
    error: methodFor("error"),
    fatal: methodFor("fatal"),
    getLevel: () => ((["debug", "info", "warn"] as const).find((level) => log.enabled(level)) ?? "error") as never,
    setLevel() {},
    setName() {},
    warnOnce: guarded((...args) => {
      if (warnings.has(args[0])) return;
      if (warnings.size < MAX_REMEMBERED_WARNINGS) warnings.add(args[0]);
      write("warn", args);
    }),
    clearScreen() {},
    hasErrorLogged: (error: unknown) => errors.has(error as object),
    hasWarned: false as never,
  };
  return bridge;
}

/**
 * For a library that takes one logging function: sequelize, drizzle. Only the first argument is logged: the others may
 * hold query parameters, or objects that contain the database password.
 */
export function toFunction(log: Logger, level: Level = "info"): Method {
  checkLogger("toFunction", log);
  checkLevel("toFunction", level);
  return guarded((first) => logArguments(log, level, [first]));
}
