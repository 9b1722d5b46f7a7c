import type { LoggerFactory } from "@logseam/core";
import { mustBeCalled, shieldOutput, withFlush } from "@logseam/encode/adapter";
import { flushLogger, isLogger } from "./internals.js";
import { type BunyanLogger, bunyanSinks } from "./sinks.js";

/** Sends records to the app's own bunyan logger, with its fields, serializers and streams. */
export function bunyanFactory(bunyan: BunyanLogger): LoggerFactory {
  const sinks = bunyanSinks(bunyan);
  if (!isLogger(bunyan)) return sinks;
  for (const { stream } of bunyan.streams) shieldOutput(stream);
  return withFlush(sinks, () => flushLogger(bunyan));
}
mustBeCalled(bunyanFactory);
