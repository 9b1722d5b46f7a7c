import type { LoggerFactory } from "@logseam/core";
import { mustBeCalled, shieldOutput, withFlush } from "@logseam/encode/adapter";
import { findLogger, flushLogger, isKnown } from "./internals.js";
import { type WinstonLogger, type WinstonOptions, winstonSinks } from "./sinks.js";

/** Sends records to the app's own winston logger, with its formats and transports. */
export function winstonFactory(winston: WinstonLogger, options: WinstonOptions = {}): LoggerFactory {
  const sinks = winstonSinks(winston, options, shieldOutput);
  const logger = findLogger(winston) as object;
  return isKnown(logger) ? withFlush(sinks, () => flushLogger(logger)) : sinks;
}
mustBeCalled(winstonFactory);
