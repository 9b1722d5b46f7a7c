import type { LoggerFactory } from "@logseam/core";
import { shieldOutput } from "@logseam/output";
import { mustBeCalled, withFlush } from "@logseam/runtime";
import { flusherOf } from "./flush.js";
import { findLogger, isKnown } from "./internals.js";
import { type WinstonLogger, type WinstonOptions, winstonSinks } from "./sinks.js";

/** Sends records to the app's own winston logger, with its formats and transports. */
export function winstonFactory(winston: WinstonLogger, options: WinstonOptions = {}): LoggerFactory {
  // The checks to run after each record, for the transports' streams. The list grows when a transport is added.
  const checks: (() => void)[] = [];
  const sinks = winstonSinks(winston, options, (stream) => {
    const check = shieldOutput(stream);
    if (check && !checks.includes(check)) checks.push(check);
  });
  const logger = findLogger(winston) as object;
  if (!isKnown(logger)) return sinks;
  return withFlush(sinks, flusherOf(logger), checks);
}
mustBeCalled(winstonFactory);
