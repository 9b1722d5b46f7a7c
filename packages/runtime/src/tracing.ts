// Finds the active span of OpenTelemetry or dd-trace. Both libraries are reached through what they put on the global
// object, so neither is imported.

import { currentScope } from "@logseam/core/protocol";
import { ifAllowed } from "./host.js";

export interface SpanIds {
  traceId: string;
  spanId: string;
  /** The lowest bit says whether the trace is sampled. Undefined if dd-trace has not decided that yet. */
  traceFlags?: number | undefined;
}

/** OpenTelemetry's Context. */
export interface OtelContext {
  getValue(key: symbol): unknown;
  setValue(key: symbol, value: unknown): OtelContext;
}

interface DatadogSpan {
  context(): { toTraceId(isHex: true): string; toSpanId(isHex: true): string; _sampling?: { priority?: number } };
}

const OTEL_API = Symbol.for("opentelemetry.js.api.1");
export const OTEL_SPAN: unique symbol = /* @__PURE__ */ Symbol.for("OpenTelemetry Context Key SPAN");

const tracers = globalThis as {
  /** Every copy of @opentelemetry/api 1 registers here. */
  [OTEL_API]?: { context?: { active(): OtelContext; with<Result>(context: OtelContext, body: () => Result): Result } };
  _ddtrace?: {
    scope(): { active(): DatadogSpan | null; activate<Result>(span: DatadogSpan | null, body: () => Result): Result };
  };
};

/** Whether a value is a valid span id. An id of zeros, which a tracer makes when it is switched off, is not valid. */
export const isSpanId = (id: unknown): id is string => typeof id === "string" && /^(?!0{16})[\da-f]{16}$/.test(id);
export const isTraceId = (id: unknown): id is string => typeof id === "string" && /^(?!0{32})[\da-f]{32}$/.test(id);

export const activeOtelContext = (): OtelContext | undefined => ifAllowed(() => tracers[OTEL_API]?.context?.active());

export function otelSpan(): SpanIds | undefined {
  const ids = ifAllowed(() =>
    (activeOtelContext()?.getValue(OTEL_SPAN) as { spanContext(): SpanIds } | undefined)?.spanContext(),
  );
  return ids?.spanId === "0000000000000000" ? undefined : ids;
}

function datadogSpan(): SpanIds | undefined {
  const context = tracers._ddtrace?.scope().active()?.context();
  if (!context) return undefined;
  const [traceId, spanId, priority] = [context.toTraceId(true), context.toSpanId(true), context._sampling?.priority];
  const traceFlags = priority === undefined ? undefined : Number(priority > 0);
  return isTraceId(traceId) && isSpanId(spanId) ? { traceId, spanId, traceFlags } : undefined;
}

export function activeSpan(): SpanIds | undefined {
  return (tracers[OTEL_API] && otelSpan()) ?? (tracers._ddtrace && ifAllowed(datadogSpan));
}

/**
 * Finds a span that belongs to the trace `traceId`: the active span, or else the remote caller's span from the current
 * request's `traceparent` header.
 */
export function spanOfTrace(traceId: unknown): SpanIds | undefined {
  const span = activeSpan();
  if (span?.traceId === traceId) return span;
  const { traceId: requestTraceId, traceparent } = currentScope() ?? {};
  if (!traceparent || requestTraceId === undefined || requestTraceId !== traceId) return undefined;
  const [, , spanId = "", flags = ""] = traceparent.split("-");
  return { traceId: requestTraceId, spanId, traceFlags: Number.parseInt(flags, 16) };
}

/**
 * Binds `body` to the span that is active now. The function returned runs `body` in that span whenever it is called, or
 * outside any span if none is active now.
 */
export function inActiveSpan<Value, Result>(body: (value: Value) => Result): (value: Value) => Result {
  const context = tracers[OTEL_API] && activeOtelContext();
  const scope = tracers._ddtrace && ifAllowed(() => tracers._ddtrace?.scope());
  const span = scope?.active() ?? null;
  const inDatadog = scope ? (value: Value) => scope.activate(span, () => body(value)) : body;
  const manager = context && tracers[OTEL_API]?.context;
  return manager ? (value) => manager.with(context, () => inDatadog(value)) : inDatadog;
}
