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

/** The type for a library's `logger` option: the `AnyLogger` of `@logseam/inject-light`, or a logger that has an adapter. */
export type AnyLogger = DirectLogger | PinoLogger | WinstonLogger | BunyanLogger;

const ACCEPTED =
  "a Logseam Logger; a pino, winston or bunyan logger; console, or any object with debug, info, warn, error or log; " +
  "false or null for silence; or undefined for the application's Logseam set-up";

function sinksFor(logger: object): LoggerFactory | undefined {
  const kind = kindOf(logger);
  if (kind) return { pino: pinoSinks, winston: winstonSinks, bunyan: bunyanSinks }[kind](logger as never);
  return methodFor(logger as never, "info") ? encodingFactory(logger, () => directSink(logger as never)) : undefined;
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
