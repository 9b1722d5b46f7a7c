import type { LoggerFactory } from "@logseam/core";
import { allFlushed, shieldOutput } from "@logseam/output";
import { countIfClosed } from "@logseam/output/internal";
import { mustBeCalled, withFlush } from "@logseam/runtime";
import { flushDestination, watchLosses } from "./flush.js";
import { pinoStreams } from "./internals.js";
import { boundLastWrite } from "./last-write.js";
import { type PinoOptions, pinoSinks } from "./sinks.js";
import type { PinoLogger } from "./types.js";

/** Sends records to the app's own pino logger, with its configuration. */
export function pinoFactory(logger: PinoLogger, options: PinoOptions = {}): LoggerFactory {
  const sinks = pinoSinks(logger, options, true);
  const streams = pinoStreams(logger) ?? (() => []);
  streams().forEach(boundLastWrite);
  const losses = streams().map(watchLosses);
  const checks = streams().flatMap((stream) => [
    ...[shieldOutput(stream) ?? []].flat(),
    // Writing to a closed sonic-boom throws, but writing to a closed Node stream is silent, so count those losses.
    ...("_writableState" in stream ? [() => countIfClosed(stream)] : []),
  ]);
  const flush = () => allFlushed([...streams().map((stream) => () => flushDestination(stream)), ...losses]);
  return withFlush(sinks, flush, checks);
}
mustBeCalled(pinoFactory);
