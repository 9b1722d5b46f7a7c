// Renames the fields in a line of the gcp, ecs or datadog layout back to Logseam's keys. The tables here are the
// reverse of those in @logseam/console's platforms.ts.
import { put } from "@logseam/core/protocol";

/** The members of a parsed line. */
export type Data = Record<string, unknown>;

/**
 * Logseam's key for one of the platform's keys, with a conversion of the value if one is needed. A key that starts with
 * `err.` names a property of the error. A conversion returns undefined for a value that it does not recognise.
 */
type Rename = string | [key: string, convert: (value: unknown) => unknown];
export type Restore = (fields: Data) => Data;

const fromNanoseconds: Rename = ["durationMs", (value) => (typeof value === "number" ? value / 1e6 : undefined)];
const ifText = (convert: (text: string) => unknown) => (value: unknown) =>
  typeof value === "string" ? convert(value) : undefined;

function renaming(table: Record<string, Rename>): Restore {
  const renames = new Map(Object.entries(table));
  const parents = new Set(Object.keys(table).map((key) => key.split(".")[0]));
  return (fields) => {
    const restored: Data = {};
    let error: Data | undefined;
    const add = (key: string, value: unknown): void => {
      const rename = renames.get(key) ?? key;
      const [name, converted] = typeof rename === "string" ? [rename, value] : [rename[0], rename[1](value)];
      if (converted === undefined || name in fields || !renames.has(key)) put(restored, key, value);
      else if (name.startsWith("err.")) error = { ...error, [name.slice(4)]: converted };
      else restored[name] = converted;
    };
    for (const key in fields) {
      const value = fields[key];
      const members = parents.has(key) && typeof value === "object" ? Object.entries(value ?? {}) : [];
      if (members.length > 0 && members.every(([inner]) => renames.has(`${key}.${inner}`))) {
        for (const [inner, item] of members) add(`${key}.${inner}`, item);
      } else if (key !== "ecs.version") add(key, value);
    }
    if (error) {
      const { err = {} } = restored;
      restored.err = { ...error, ...(typeof err === "object" ? err : { value: err }) };
    }
    return restored;
  };
}

export const fromGcp: Restore = renaming({
  "serviceContext.service": "service",
  "logging.googleapis.com/trace": ["traceId", ifText((trace) => trace.slice(trace.lastIndexOf("/") + 1))],
  "logging.googleapis.com/spanId": "spanId",
  "logging.googleapis.com/trace_sampled": ["trace_flags", (isSampled) => (isSampled === true ? "01" : "00")],
  stack_trace: "err.stack",
  "httpRequest.requestMethod": "method",
  "httpRequest.requestUrl": "path",
  "httpRequest.status": "status",
  "httpRequest.latency": ["durationMs", ifText((seconds) => Math.round(Number.parseFloat(seconds) * 1e6) / 1e3)],
});

export const fromEcs: Restore = renaming({
  "service.name": "service",
  "trace.id": "traceId",
  "span.id": "spanId",
  "error.type": "err.name",
  "error.message": "err.message",
  "error.stack_trace": "err.stack",
  "http.request.method": "method",
  "url.path": "path",
  "http.response.status_code": "status",
  "event.duration": fromNanoseconds,
});

export const fromDatadog: Restore = renaming({
  trace_id: "traceId",
  span_id: "spanId",
  "error.kind": "err.name",
  "error.message": "err.message",
  "error.stack": "err.stack",
  "http.method": "method",
  "http.url_details.path": "path",
  "http.status_code": "status",
  duration: fromNanoseconds,
});
