import type { Level, Logger } from "@logseam/core";

/** `console`, consola, loglevel, and anything else that takes a message and then fields. */
interface ConsoleLike {
  debug(message: string, fields?: object): unknown;
  info(message: string, fields?: object): unknown;
  warn(message: string, fields?: object): unknown;
  error(message: string, fields?: object): unknown;
}

/** The methods that every logging library has. Each library has its own parameters, so these are left open. */
type HasLevels = Record<"debug" | "info" | "error", (...args: never) => unknown>;

/**
 * Loggers of libraries whose methods take other parameters than ConsoleLike's. Each is recognised by a member that
 * tells it from a user's own object.
 */
type KnownLogger = HasLevels &
  (
    | { child: unknown }
    | { withMetadata: unknown }
    | { isEnabledFor: unknown }
    | { getSubLogger: unknown }
    | { isLevelEnabled: unknown }
    | { setContext: unknown }
  );

/** A logger with at least one of debug, info, warn, error and log. Nest's has `log` in place of `info`. */
type SomeMethods = { [Name in keyof Methods]: Pick<Methods, Name> & Partial<Methods> }[keyof Methods];
type Methods = ConsoleLike & { log(message: string, fields?: object): unknown };

/**
 * The type for a library's `logger` option. Of its parts, only `Logger` can be imported.
 *
 * - `Logger` is a Logseam logger.
 * - `ConsoleLike` has the methods `debug`, `info`, `warn` and `error`, each of which takes `(message, fields?)`.
 * - `SomeMethods` has at least one of those methods, or a `log` that takes the same arguments.
 * - `KnownLogger` is the logger of a library whose methods take other arguments, such as pino, bunyan or LogLayer.
 * - `false` and `null` turn logging off, and `undefined` leaves it to the application's backend.
 */
export type AnyLogger = Logger | ConsoleLike | SomeMethods | KnownLogger | false | null | undefined;

type Method = (...args: unknown[]) => unknown;

/** Every public member that is read from a user's logger. The members that a logger has show which library made it. */
export interface UserLogger extends Record<Level | "silly" | "warning" | "log", Method> {
  child?(fields: object): UserLogger;
  level?: unknown;
  getLevel?(): unknown;
  isLevelEnabled?(level: string): boolean;
  isEnabled?(level: string): boolean;
  // pino
  silent?: unknown;
  bindings?(): { name?: unknown };
  // Nest's logger, and nestjs-pino's
  verbose?: unknown;
  assign?: unknown;
  setContext?: unknown;
  logger?: UserLogger;
  // winston's loggers, and its module
  startTimer?: unknown;

  createLogger?: unknown;
  // bunyan
  addSerializers?: unknown;
  serializers?: { err?: unknown } | null;
  // roarr
  adopt?: unknown;
  // log4js
  addContext?: unknown;
  category?: unknown;
  // tslog
  getSubLogger?: unknown;
  settings?: { type: string; minLevel: number };
  // LogTape
  getChild?: unknown;
  isEnabledFor?(level: string): boolean;
  // LogLayer
  withMetadata?(fields: object): { withError(error: unknown): UserLogger };
  // consola
  withTag?: unknown;
  // loglevel
  methodFactory?: unknown;
  // the console
  countReset?: unknown;
}
