import { datadog, ecs, gcp } from "@logseam/console";
import { LEVELS } from "@logseam/core/protocol";
import { afterEach, expect, test, vi } from "vitest";
import { parseLine } from "../../packages/testing/dist/esm/expect.js";

afterEach(() => vi.unstubAllEnvs());

const TIME = "1970-01-01T00:00:00.001Z";
const HEADS = {
  gcp: { time: TIME, severity: "WARNING", logger: "http", message: "m" },
  ecs: { "@timestamp": TIME, "log.level": "warn", "log.logger": "http", "ecs.version": "8.11.0", message: "m" },
  datadog: { timestamp: TIME, status: "warn", "logger.name": "http", message: "m" },
};
const LAYOUTS = { gcp, ecs, datadog };

/** `parseLine` refuses a line that has a key twice. */
const lineOf = (name, fields, level = "warn") =>
  parseLine(LAYOUTS[name]()({ time: 1, level, logger: "http", message: "m", fields }).trimEnd());

function expectLines(fields, expected) {
  for (const [name, members] of Object.entries(expected))
    expect(lineOf(name, fields)).toEqual({ ...HEADS[name], ...members });
}

test("the service and the trace", () => {
  vi.stubEnv("GOOGLE_CLOUD_PROJECT", "p1");
  const expected = {
    gcp: {
      serviceContext: { service: 'a"b' },
      "logging.googleapis.com/trace": "projects/p1/traces/t",
      "logging.googleapis.com/spanId": "s",
    },
    ecs: { "service.name": 'a"b', "trace.id": "t", "span.id": "s" },
    datadog: { service: 'a"b', trace_id: "t", span_id: "s" },
  };
  expectLines({ service: 'a"b', traceId: "t", spanId: "s" }, expected);
  expectLines({ service: 'a"b', trace_id: "t", span_id: "s" }, expected);
  expectLines({ trace_id: "other", traceId: "t" }, { datadog: { trace_id: "t", "fields.trace_id": "other" } });
});

test("gcp has Google's words for the levels, and a bare trace id without a project", () => {
  vi.stubEnv("GOOGLE_CLOUD_PROJECT", undefined);
  expect(LEVELS.map((level) => lineOf("gcp", {}, level).severity).join()).toBe(
    "DEBUG,DEBUG,INFO,WARNING,ERROR,CRITICAL",
  );
  expect(lineOf("gcp", { traceId: "t" })["logging.googleapis.com/trace"]).toBe("t");
});

test.each([
  ["an Error", Object.assign(new RangeError("far", { cause: "why" }), { stack: "S", code: 7 })],
  ["an error that pino has serialized", { type: "RangeError", message: "far", stack: "S", code: 7, cause: "why" }],
])("%s keeps its code and cause", (_name, err) => {
  const rest = { code: 7, cause: "why" };
  expectLines(
    { err },
    {
      gcp: { stack_trace: "S", err: { name: "RangeError", message: "far", ...rest } },
      ecs: {
        "error.type": "RangeError",
        "error.message": "far",
        "error.stack_trace": "S",
        err: { code: 7, cause: { message: "why" } },
      },
      datadog: { "error.kind": "RangeError", "error.message": "far", "error.stack": "S", err: rest },
    },
  );
});

test.each(["text", null, [1], { message: "no error" }])(
  "an err of %j stays as it is, but ecs has only objects under that key",
  (err) => {
    const isObject = typeof err === "object" && !Array.isArray(err);
    expectLines({ err }, { gcp: { err }, ecs: { [isObject ? "err" : "fields.err"]: err }, datadog: { err } });
  },
);

test("the access record", () => {
  expectLines(
    { method: "GET", path: "/a", status: 200, durationMs: 1002.05, id: 7 },
    {
      gcp: { httpRequest: { requestMethod: "GET", requestUrl: "/a", status: 200, latency: "1.002050s" }, id: 7 },
      ecs: {
        "http.request.method": "GET",
        "url.path": "/a",
        "http.response.status_code": 200,
        "event.duration": 1_002_050_000,
        id: 7,
      },
      datadog: {
        "http.method": "GET",
        "http.url_details.path": "/a",
        "http.status_code": 200,
        duration: 1_002_050_000,
        id: 7,
      },
    },
  );
  expectLines(
    { method: "GET", path: "/", status: undefined, durationMs: 0 },
    { gcp: { httpRequest: { requestMethod: "GET", requestUrl: "/", latency: "0.000000s" } } },
  );
  expectLines({ method: "GET", status: 200 }, { datadog: { method: "GET", "fields.status": 200 } });
});

test.each([
  ["gcp", ["severity", "timestamp", "stack_trace", "httpRequest", "serviceContext", "logging.googleapis.com/trace"]],
  ["ecs", ["log.level", "log", "error", "error.type", "ecs.version", "trace.id", "user", "url"]],
  ["datadog", ["status", "level", "severity", "date", "host", "error", "error.kind", "duration"]],
])("%s moves a field that has one of its keys", (name, keys) => {
  for (const key of keys) expectLines({ [key]: "mine" }, { [name]: { [`fields.${key}`]: "mine" } });
});

test("ecs keeps an object where it defines one, unless that is written as text", () => {
  expectLines(
    { user: { id: "7" }, url: new URL("http://shop.test/") },
    { ecs: { user: { id: "7" }, "fields.url": "http://shop.test/" } },
  );
});
