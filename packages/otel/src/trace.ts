// The SDK links a record to the active span. This file supplies the span instead when a record has a `traceId` field,
// and either no span is active or the active span belongs to another trace.

import type { LogRecord } from "@logseam/core";
import {
  activeOtelContext,
  isSpanId,
  isTraceId,
  OTEL_SPAN,
  type OtelContext,
  otelSpan,
  spanOfTrace,
} from "@logseam/runtime/internal";

/** A minimal OpenTelemetry Context, for a process that has no context manager. */
function contextOf(values: Map<symbol, unknown>): OtelContext & { deleteValue(key: symbol): OtelContext } {
  const setValue = (key: symbol, value: unknown): OtelContext => contextOf(new Map(values).set(key, value));
  return { getValue: (key) => values.get(key), setValue, deleteValue: (key) => setValue(key, undefined) };
}

/** Returns the Context to emit a record in, or undefined if the SDK should use the active Context. */
export function contextFor({ traceId, spanId }: LogRecord["fields"]): OtelContext | undefined {
  if (!isTraceId(traceId) || otelSpan()?.traceId === traceId) return undefined;
  const known = spanOfTrace(traceId);
  const ids = { traceId, spanId: isSpanId(spanId) ? spanId : known?.spanId, traceFlags: known?.traceFlags ?? 0 };
  if (!ids.spanId) return undefined;
  return (activeOtelContext() ?? contextOf(new Map())).setValue(OTEL_SPAN, { spanContext: () => ids });
}
