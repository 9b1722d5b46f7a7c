// Turns the application's own logger into a backend for `setup`. The preload, `logseam/register`, is never given a
// logger, so it is built without this file.

import { bunyanFactory } from "@logseam/bunyan";
import { bunyanStreams, interceptBunyan } from "@logseam/bunyan/sinks";
import { checkFactory, refuse, whileWriting } from "@logseam/core/protocol";
import { encodingFactory } from "@logseam/inject/internal";
import { factoryFor } from "@logseam/inject-light";
import { methodFor } from "@logseam/inject-light/internal";
import { pinoFactory } from "@logseam/pino";
import { interceptPino, pinoStreams } from "@logseam/pino/sinks";
import { hasMethods, kindOf, replace, undoAll } from "@logseam/runtime";
import { winstonFactory } from "@logseam/winston";
import { interceptWinston } from "@logseam/winston/sinks";
import type { Backend } from "./backend.js";
import type { SetupOptions } from "./options.js";

const ADAPTERS = {
  pino: { factoryOf: pinoFactory, intercept: interceptPino, streamsOf: pinoStreams },
  winston: { factoryOf: winstonFactory, intercept: interceptWinston, streamsOf: () => undefined },
  bunyan: { factoryOf: bunyanFactory, intercept: interceptBunyan, streamsOf: bunyanStreams },
};

const LOGGER_NOT_MODULE =
  "a logger as backend, and not the module that makes one. " +
  'Call it first, as in setup({ backend: pino() }) or setup({ backend: bunyan.createLogger({ name: "shop" }) })';

const METHODS = ["trace", "verbose", "debug", "log", "info", "warn", "warning", "error", "fatal"];

/**
 * Wraps the methods of a logger that has no adapter in `whileWriting`, so that no capture takes the output of the
 * application's own calls on it. Returns a function that undoes the wrapping.
 */
function markCalls(logger: Record<string, unknown>): () => void {
  // The captures recognise the console, loglevel, log4js and tslog without help. A wrapper would also add a stack frame
  // where log4js and tslog look for their caller.
  if (logger === (console as object) || logger.methodFactory || logger.addContext || logger.getSubLogger)
    return () => {};
  const mark = (name: string): (() => void) => {
    const method = logger[name] as (...args: unknown[]) => unknown;
    const apply = (target: typeof method, self: unknown, args: unknown[]): unknown =>
      whileWriting(() => target.apply(self, args));
    return replace(logger, name, new Proxy(method, { apply }));
  };
  return undoAll(METHODS.filter((name) => hasMethods(logger, name)).map(mark));
}

/** Returns the Backend for the option `backend`, or undefined if that option is not set. */
export function adapt({ backend }: SetupOptions): Backend | undefined {
  if (backend === undefined) return undefined;
  const logger = backend as never;
  const isLogger = Object(backend) === backend && methodFor(logger, "info") !== undefined;
  if (typeof backend === "function" && !isLogger) {
    // Of functions, only the modules pino and bunyan have this member.
    if ("stdSerializers" in backend) refuse("setup", backend, LOGGER_NOT_MODULE);
    checkFactory("setup", backend);
    return { name: "custom", factory: backend };
  }
  if (!isLogger) refuse("setup", backend, "a logger, such as pino() or console, or a LoggerFactory, as backend");

  // The winston module stands for its default logger.
  const library = hasMethods(logger, "createLogger", "child") ? "winston" : kindOf(logger);
  if (!library)
    return {
      name: logger === console ? "console" : "custom",
      factory: encodingFactory(logger, factoryFor(logger)),
      intercept: () => markCalls(logger),
    };
  const { factoryOf, intercept, streamsOf } = ADAPTERS[library];
  return {
    name: library,
    factory: factoryOf(logger),
    streams: streamsOf(logger),
    intercept: (calls) => intercept(logger, calls),
  };
}
