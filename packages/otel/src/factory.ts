import type { Level, LoggerFactory, Threshold } from "@logseam/core";
import { allows, checkOptions, rank, refuse } from "@logseam/core/protocol";
import { messageOf } from "@logseam/encode/internal";
import { markDeliveryUnsure, mustBeCalled, thresholdOf, withFlush } from "@logseam/runtime";
import { toAttributes } from "./attributes.js";
import { duplicateFinder, INSTRUMENTATIONS } from "./duplicates.js";
import { delegateOf, observe } from "./internals.js";
import { Losses } from "./losses.js";
import { contextFor } from "./trace.js";

/** The part of OpenTelemetry's LoggerProvider that the adapter needs. */
export interface OtelLoggerProvider {
  getLogger(name: string): {
    emit(record: object): void;
    enabled?(options?: object): boolean;
  };
  forceFlush?(): Promise<void>;
}

/** Options for `otelFactory`. */
export interface OtelOptions {
  /** The level of names that have no rule. By default the provider alone decides, and it takes every level. */
  level?: Threshold | (string & {}) | undefined;
}

/** TRACE is 1, DEBUG 5, INFO 9, WARN 13, ERROR 17 and FATAL 21. */
const severityOf = (level: Level): number => 4 * rank(level) + 1;

interface Pipeline {
  flush(): Promise<void>;
  isDuplicate: ReturnType<typeof duplicateFinder>;
}

/** Keyed by provider, so that a provider which is given to several factories is watched only once. */
const pipelines = new WeakMap<OtelLoggerProvider, Pipeline>();

function watch(provider: OtelLoggerProvider): Pipeline {
  const losses = new Losses();
  const isDuplicate = duplicateFinder();
  observe(provider, {
    admits: (scope, record) => !(INSTRUMENTATIONS.has(scope) && isDuplicate(record, false)),
    dropped: (count, cause) => losses.add(count, cause),
    exporting: (count, timeout) => losses.exporting(count, timeout),
  });

  // The SDK's forceFlush returns at once while another is in progress, so flushes are run one after another. All
  // callers who arrive while one flush is running share the next.
  let running: Promise<unknown> = Promise.resolve();
  let next: Promise<void> | undefined;
  const flush = (): Promise<void> => {
    if (!next) {
      next = running.then(() => {
        next = undefined;
        return provider.forceFlush?.();
      });
      running = next.catch(() => {});
      next = next.then(() => losses.flush());
    }
    return next;
  };

  const pipeline = { flush, isDuplicate };
  pipelines.set(provider, pipeline);
  return pipeline;
}

/**
 * Sends records to the app's OpenTelemetry LoggerProvider. A logger's name becomes the instrumentation scope, and the
 * SDK adds the active span.
 */
export function otelFactory(provider: OtelLoggerProvider, options: OtelOptions = {}): LoggerFactory {
  if (typeof provider?.getLogger !== "function") {
    refuse("otelFactory", provider, "a LoggerProvider from @opentelemetry/sdk-logs");
  }
  checkOptions("otelFactory", options, ["level"]);
  const fallback = thresholdOf("otelFactory", options.level, "trace");
  markDeliveryUnsure();

  const watched = (): Pipeline => {
    const delegate = delegateOf(provider);
    return pipelines.get(delegate) ?? watch(delegate);
  };
  watched();

  const sinks: LoggerFactory = (name, threshold = fallback) => {
    const logger = provider.getLogger(name);
    return {
      // The SDK applies its own minimum severity again, so a level rule cannot enable anything below that minimum.
      enabled: (level) => allows(threshold, level) && (logger.enabled?.({ severityNumber: severityOf(level) }) ?? true),
      write(record) {
        const emitted = {
          // Pass a Date, because the SDK may take a number for a performance.now() reading.
          timestamp: new Date(record.time),
          severityNumber: severityOf(record.level),
          severityText: record.level.toUpperCase(),
          body: messageOf(record),
          attributes: toAttributes(record.fields),
        };
        if (watched().isDuplicate(emitted, true)) return;
        const context = contextFor(record.fields);
        logger.emit(context ? { ...emitted, context } : emitted);
      },
    };
  };
  return withFlush(sinks, () => watched().flush());
}
mustBeCalled(otelFactory);
