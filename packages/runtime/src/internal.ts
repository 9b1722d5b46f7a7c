// For Logseam's own packages. It is no part of the public API, and may change in any release.

export { invocationId, isOnLambda } from "./hosts/lambda.js";
export { vitestStream } from "./hosts/vitest.js";
export type { Chosen, Observer, Way } from "./observer.js";
export { wrapAlways } from "./patches.js";
export { maskedDefaults, pipelineState, printedMask, type TextKeeper } from "./pipeline-state.js";
export {
  activeOtelContext,
  activeSpan,
  inActiveSpan,
  isSpanId,
  isTraceId,
  OTEL_SPAN,
  type OtelContext,
  otelSpan,
  spanOfTrace,
} from "./tracing.js";
