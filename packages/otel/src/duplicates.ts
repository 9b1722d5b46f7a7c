// If OpenTelemetry instruments a logger that Logseam also captures, each call reaches the SDK twice: once from the
// instrumentation and once from the capture. The two records arrive back to back, in either order, and the second one
// is dropped.
import { REDACTED } from "@logseam/encode";

/** The parts of an OpenTelemetry log record that are compared to find a duplicate. */
export interface Emitted {
  severityNumber?: number;
  body?: unknown;
  attributes: Record<string, unknown>;
}

export const INSTRUMENTATIONS: ReadonlySet<string | undefined> = new Set([
  "@opentelemetry/instrumentation-pino",
  "@opentelemetry/instrumentation-bunyan",
  "@opentelemetry/winston-transport",
]);

/** Attributes that are not compared, because a capture omits them or uses them for another part of its record. */
const NOT_A_FIELD = /^(?:name|label|time|timestamp|pid|hostname|stack|exception\..*)$/;

/**
 * Whether two records come from the same log call. In doubt the answer is no, since a record that is sent twice does
 * less harm than a lost one.
 */
function isSameCall(ours: Emitted, theirs: Emitted): boolean {
  // OpenTelemetry has four severity numbers for each level.
  const levelOf = ({ severityNumber = 0 }: Emitted): number => Math.ceil(severityNumber / 4);
  const agrees = ([key, value]: [string, unknown]): boolean =>
    typeof value === "object" ||
    NOT_A_FIELD.test(key) ||
    ours.attributes[key] === value ||
    ours.attributes[key] === REDACTED;
  return (
    ours.body === (theirs.body ?? "") &&
    levelOf(ours) === levelOf(theirs) &&
    Object.entries(theirs.attributes).every(agrees)
  );
}

/**
 * Returns a function to call with each record, from Logseam (`isOurs`) or from an instrumentation. That function says
 * whether the record duplicates the one that the other source has just emitted.
 */
export function duplicateFinder(): (record: Emitted, isOurs: boolean) => boolean {
  let latest: { record: Emitted; isOurs: boolean } | undefined;
  const forget = (): void => {
    latest = undefined;
  };
  return (record, isOurs) => {
    if (!latest) Promise.resolve().then(forget);
    else if (latest.isOurs !== isOurs) {
      if (isOurs ? isSameCall(record, latest.record) : isSameCall(latest.record, record)) {
        forget();
        return true;
      }
    }
    latest = { record, isOurs };
    return false;
  };
}
