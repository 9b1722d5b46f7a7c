import type { LoggerFactory } from "@logseam/core";
import { shieldOutput } from "@logseam/output";
import { mustBeCalled, withFlush } from "@logseam/runtime";
import { countClosed, flushStreams, isLogger } from "./internals.js";
import { type BunyanLogger, bunyanSinks } from "./sinks.js";

/** Sends records to the app's own bunyan logger, with its fields, serializers and streams. */
export function bunyanFactory(bunyan: BunyanLogger): LoggerFactory {
  const sinks = bunyanSinks(bunyan, true);
  if (!isLogger(bunyan)) return sinks;
  const checks = bunyan.streams.flatMap(({ stream }) => shieldOutput(stream) ?? []);
  return withFlush(sinks, () => flushStreams(bunyan), [...checks, () => countClosed(bunyan)]);
}
mustBeCalled(bunyanFactory);
