import { type BunyanLogger, bunyanFactory } from "@logseam/bunyan";
import { createLogger, getLogger, type Logger, type LoggerFactory, noopLogger } from "@logseam/core";
import { refuse } from "@logseam/core/protocol";
import { type PinoLogger, pinoFactory } from "@logseam/pino";
import { type WinstonLogger, winstonFactory } from "@logseam/winston";
import { type ConsoleLike, consoleLikeFactory } from "./console-like.js";

/** The type for a library's `logger` option. */
export type AnyLogger = Logger | PinoLogger | WinstonLogger | BunyanLogger | ConsoleLike | false | undefined;

/** What `toPino` bridges have, and so Fastify's `request.log` when Fastify logs through Logseam. */
const UNWRAP = /* @__PURE__ */ Symbol.for("logseam.unwrap");

const ACCEPTED =
  "a Logseam Logger; a pino, winston or bunyan logger; console, or any object with debug, info, warn and error; " +
  "false for silence; or undefined for the application's Logseam set-up";

function has(candidate: object, ...methods: PropertyKey[]): boolean {
  return methods.every((method) => typeof (candidate as Record<PropertyKey, unknown>)[method] === "function");
}

function factoryFor(logger: object): LoggerFactory | undefined {
  if (has(logger, "child", "isLevelEnabled") && "levelVal" in logger) return pinoFactory(logger as PinoLogger);
  if (has(logger, "child", "log", "configure", "startTimer")) return winstonFactory(logger as WinstonLogger);
  if (has(logger, "child", "addSerializers", "addStream")) return bunyanFactory(logger as BunyanLogger);
  return has(logger, "debug", "info", "warn", "error") ? consoleLikeFactory(logger as ConsoleLike) : undefined;
}

/** Makes a Logger of whatever a library's user passed as its `logger` option. `name` is the library's. */
export function resolveLogger(logger: AnyLogger, name: string): Logger {
  if (typeof name !== "string") refuse("resolveLogger", name, "the library's name as the second argument");
  if (logger === undefined) return getLogger(name);
  if (logger === false) return noopLogger;
  if (Object(logger) === logger) {
    if (has(logger, "log", "enabled", "child", "named")) return logger as Logger;
    if (has(logger, UNWRAP)) return (logger as unknown as { [UNWRAP](): Logger })[UNWRAP]().named(name);
    const factory = factoryFor(logger);
    if (factory) return createLogger(factory, name);
  }
  return refuse("resolveLogger", logger, ACCEPTED);
}
