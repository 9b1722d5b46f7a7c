// What `setup` makes of the application's own logger. The preload has none, and so is built without this file.

import { bunyanFactory } from "@logseam/bunyan";
import { bunyanStreams, interceptBunyan } from "@logseam/bunyan/sinks";
import { checkFactory, refuse } from "@logseam/core/protocol";
import { pinoFactory } from "@logseam/pino";
import { interceptPino, pinoStreams } from "@logseam/pino/sinks";
import { kindOf } from "@logseam/runtime";
import { winstonFactory } from "@logseam/winston";
import { interceptWinston } from "@logseam/winston/sinks";
import type { Backend } from "./backend.js";
import type { SetupOptions } from "./options.js";

const ADAPTERS = {
  pino: { factoryOf: pinoFactory, intercept: interceptPino, streamsOf: pinoStreams },
  winston: { factoryOf: winstonFactory, intercept: interceptWinston, streamsOf: () => undefined },
  bunyan: { factoryOf: bunyanFactory, intercept: interceptBunyan, streamsOf: bunyanStreams },
};

function libraryOf(backend: unknown): keyof typeof ADAPTERS {
  const isObject = typeof backend === "object" && backend !== null;
  // The winston module stands for its default logger.
  const library = isObject && (kindOf(backend) ?? (("winston" in backend || "transports" in backend) && "winston"));
  return library || refuse("setup", backend, "a pino, winston or bunyan logger, or a LoggerFactory, as backend");
}

/** The backend that the options give, if they give one. */
export function adapt(options: SetupOptions): Backend | undefined {
  const { backend } = options;
  if (backend === undefined) return undefined;
  if (typeof backend === "function") {
    checkFactory("setup", backend);
    return { factory: backend };
  }
  const { factoryOf, intercept, streamsOf } = ADAPTERS[libraryOf(backend)];
  const logger = backend as never;
  return { factory: factoryOf(logger), streams: streamsOf(logger), intercept: (calls) => intercept(logger, calls) };
}
