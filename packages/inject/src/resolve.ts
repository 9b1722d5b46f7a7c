import type { BunyanLogger } from "@logseam/bunyan";
import { bunyanSinks } from "@logseam/bunyan/sinks";
import type { Level } from "@logseam/core";
import { createLogger, getLogger, type Logger, type LoggerFactory, noopLogger } from "@logseam/core";
import { asDirectCall, refuse } from "@logseam/core/protocol";
import type { AnyLogger as DirectLogger } from "@logseam/inject-light";
import { directSink, methodFor } from "@logseam/inject-light/internal";
import type { PinoLogger } from "@logseam/pino";
import { pinoSinks } from "@logseam/pino/sinks";
import { hasMethods, kindOf, UNWRAP } from "@logseam/runtime";
import type { WinstonLogger } from "@logseam/winston";
import { winstonSinks } from "@logseam/winston/sinks";
import { encodingFactory } from "./encoding-factory.js";

/** A name of its own keeps the reference from showing `AnyLogger` as a part of itself. */
type LightLogger = DirectLogger;

/**
 * The type for a library's `logger` option. `LightLogger` is the `AnyLogger` of `@logseam/inject-light`. The other
 * three are the loggers of pino, winston and bunyan, as their adapters accept them.
 */
export type AnyLogger = LightLogger | PinoLogger | WinstonLogger | BunyanLogger;

const ACCEPTED =
  "a Logseam Logger; a pino, winston or bunyan logger; console, or any object with debug, info, warn, error or log; " +
  "false or null for silence; or undefined for the application's Logseam set-up";

const publicSinks = (logger: object): LoggerFactory | undefined =>
  methodFor(logger as never, "info") ? encodingFactory(logger, () => directSink(logger as never)) : undefined;

function sinksFor(logger: object): LoggerFactory | undefined {
  const kind = kindOf(logger);
  if (!kind) return publicSinks(logger);
  try {
    return { pino: pinoSinks, winston: winstonSinks, bunyan: bunyanSinks }[kind](logger as never);
  } catch {
    // An adapter refuses custom levels that it cannot map, and asks for an option that a library's user cannot pass
    // here. Such a logger is called through the methods that it has. A winston is called at the level that it is set
    // to, so that has to be one of its own.
    const { level, levels } = logger as { level: string; levels: object };
    const sinks = kind === "winston" && !(level in levels) ? undefined : publicSinks(logger);
    const wanted =
      `a ${kind} whose levels have the usual names, such as info. For other levels, import createLogger and ` +
      `${kind}Factory from logseam, and pass createLogger(${kind}Factory(logger, { levels }), name)`;
    return sinks ?? refuse("resolveLogger", logger, wanted);
  }
}

function callingDirectly(factory: LoggerFactory): LoggerFactory {
  return (name, level) => {
    const sink = factory(name, level);
    return { enabled: (other) => sink.enabled(other), write: asDirectCall((record) => sink.write(record)) };
  };
}

/**
 * Makes a Logger of whatever a library's user passed as its `logger` option. `name` is the library's.
 * Values are encoded by the record contract. `@logseam/inject/light` passes them on as they are, and is far smaller.
 */
export function resolveLogger(logger: AnyLogger, name: string, options?: { fallback?: Level | undefined }): Logger {
  if (typeof name !== "string") refuse("resolveLogger", name, "the library's name as the second argument");
  if (logger === undefined) return getLogger(name, options);
  if (logger === false || logger === null) return noopLogger;
  if (typeof logger === "object" || typeof logger === "function") {
    if (hasMethods(logger, "log", "enabled", "child", "named")) return logger as Logger;
    if (hasMethods(logger, UNWRAP)) return (logger as unknown as { [UNWRAP](): Logger })[UNWRAP]().named(name);
    const factory = sinksFor(logger);
    if (factory) return createLogger(callingDirectly(factory), name);
  }
  return refuse("resolveLogger", logger, ACCEPTED);
}
