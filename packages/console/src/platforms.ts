// The formats that log platforms read. To add one, describe it here, and add its keys to the CLI's platforms.ts.

import type { Plain } from "@logseam/encode";
import { toJson } from "@logseam/encode/text";
import { cleanSetting, host, ifAllowed, mustBeCalled } from "@logseam/runtime";
import { isObject, partByType, typeAt } from "./ecs/types.js";
import { withinBytes } from "./line-limit.js";
import { platformLayout } from "./platform-fields.js";
import type { Platform } from "./platform-rules.js";
import type { Layout } from "./types.js";

const nanoseconds = (ms: number): number => Math.round(ms * 1e6);

/**
 * Formats milliseconds as seconds, such as `0.001250s`. It uses whole numbers, which print several times faster than a
 * fraction.
 */
function seconds(ms: number): string {
  const micros = Math.round(ms * 1000);
  const fraction = `${micros % 1e6}`;
  return `${Math.floor(micros / 1e6)}${".00000".slice(0, 7 - fraction.length)}${fraction}s`;
}

/**
 * Cloud Logging accepts entries of up to 256 KiB. This leaves room for the labels and resource that it adds to a line.
 */
const GCP_LINE_BYTES = 240 * 1024;

/**
 * JSON for Google Cloud Logging and Error Reporting. A trace is linked in the project that `GOOGLE_CLOUD_PROJECT`
 * names.
 */
export function gcp(): Layout {
  const project = cleanSetting(ifAllowed(() => host().env?.GOOGLE_CLOUD_PROJECT) ?? "");
  const traces = project && `projects/${project}/traces/`;
  const layout = platformLayout({
    keys: ["time", "severity", "logger", "message"],
    levels: { trace: "DEBUG", debug: "DEBUG", info: "INFO", warn: "WARNING", error: "ERROR", fatal: "CRITICAL" },
    texts: {
      service: (service) => ({ serviceContext: { service } }),
      traceId: (id) => ({ "logging.googleapis.com/trace": traces + id }),
      spanId: (id) => ({ "logging.googleapis.com/spanId": id }),
    },
    error: ({ stack, ...err }) => ({ stack_trace: stack, err }),
    access: ({ method, path, status, durationMs }) => ({
      requestMethod: method,
      requestUrl: path,
      status,
      latency: seconds(durationMs),
    }),
    accessKey: "httpRequest",
    reserved: ["timestamp", "timestampSeconds", "timestampNanos", "log", "exception"],
    sampled: (isSampled) => ({ "logging.googleapis.com/trace_sampled": isSampled }),
    printed: { line: /"severity": ?"/, keeps: /^(?:logging\.|httpRequest|serviceContext|stack_trace|exception)/ },
  });
  return withinBytes(layout, GCP_LINE_BYTES);
}
mustBeCalled(gcp);

/**
 * Makes every `cause` in an error's chain an object, since Elasticsearch fixes a key's type at the first value it sees.
 */
function withObjectCauses(err: Record<string, unknown>): Record<string, unknown> {
  const { cause } = err;
  if (cause === undefined || cause === null) return err;
  return {
    ...err,
    cause: isObject(cause)
      ? withObjectCauses(cause)
      : { message: typeof cause === "object" ? toJson(cause as Plain) : `${cause}` },
  };
}

function ecsTyped(key: string): ReturnType<NonNullable<Platform["typed"]>> {
  // ECS defines neither `err` nor `fields`, but Logseam writes objects under both, so other types have to move.
  if (key === "err")
    return (value) =>
      isObject(value) || value === null ? [value && withObjectCauses(value), undefined] : [undefined, value];
  if (key === "fields") return (value) => (isObject(value) ? [value, undefined] : [undefined, value]);
  const type = typeAt(key);
  if (type === undefined) return undefined;
  // An array under the name of an ECS field set, such as `user: ["ann"]`, is taken to be the program's own data, and
  // moves as a whole.
  return (value) =>
    typeof type === "number" && Array.isArray(value) && !key.includes(".")
      ? [undefined, value]
      : partByType(value, type);
}

/** JSON in the Elastic Common Schema. */
export function ecs(): Layout {
  return platformLayout({
    keys: ["@timestamp", "log.level", "log.logger", "message"],
    isMessageFirst: true,
    constants: { "ecs.version": "8.11.0" },
    texts: {
      service: (name) => ({ "service.name": name }),
      traceId: (id) => ({ "trace.id": id }),
      spanId: (id) => ({ "span.id": id }),
    },
    error: ({ name, message, stack, ...err }) => ({
      "error.type": name,
      "error.message": message,
      "error.stack_trace": stack,
      err: withObjectCauses(err),
    }),
    access: ({ method, path, status, durationMs }) => ({
      "http.request.method": method,
      "url.path": path,
      "http.response.status_code": status,
      "event.duration": nanoseconds(durationMs),
    }),
    // The keys that start with an underscore are Elasticsearch's own, and no document may have them.
    reserved: ["ecs", "error", "log", "span", "trace", "_id", "_index", "_source", "_routing", "_version", "_seq_no"],
    typed: ecsTyped,
    printed: { line: /"(?:ecs\.version|log\.level)": ?"/, keeps: /^(?:error|span|trace|service|http|url|event|log$)/ },
  });
}
mustBeCalled(ecs);

/** JSON with Datadog's reserved and standard attributes. */
export function datadog(): Layout {
  return platformLayout({
    keys: ["timestamp", "status", "logger.name", "message"],
    texts: {
      traceId: (id) => ({ trace_id: id }),
      spanId: (id) => ({ span_id: id }),
    },
    error: ({ name, message, stack, ...err }) => ({
      "error.kind": name,
      "error.message": message,
      "error.stack": stack,
      err,
    }),
    access: ({ method, path, status, durationMs }) => ({
      "http.method": method,
      "http.url_details.path": path,
      "http.status_code": status,
      duration: nanoseconds(durationMs),
    }),
    reserved: [
      ...["@timestamp", "_timestamp", "Timestamp", "eventTime", "date", "published_date", "syslog.timestamp"],
      ...[
        "severity",
        "level",
        "syslog.severity",
        "host",
        "hostname",
        "syslog.hostname",
        "msg",
        "log",
        "logger",
        "error",
        "ddsource",
      ],
    ],
    printed: {
      line: /"status": ?"(?:debug|info|warn|warning|error)"|"(?:dd\.trace_id|ddsource)"/,
      keeps: /^(?:error|http\.|trace_id|span_id|duration|ddsource)/,
    },
  });
}
mustBeCalled(datadog);
