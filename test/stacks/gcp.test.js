// The gcp format, against Google's own client.
import { createRequire } from "node:module";
import { gcp, withRequest } from "logseam";
import { expect, test, vi } from "vitest";
import { range } from "../support/process.js";

const { Entry, Severity } = createRequire(import.meta.url)("@google-cloud/logging");
const RECORD = { time: 0, level: "warn", logger: "shop", message: "paid", fields: {} };
const [traceId, spanId] = ["a".repeat(32), "b".repeat(16)];

test.each([true, false])(
  "a trace with sampled at %s, and a request, have the keys that the client prints",
  async (traceSampled) => {
    vi.stubEnv("GOOGLE_CLOUD_PROJECT", "shop");
    const layout = gcp();
    vi.unstubAllEnvs();
    const fields = { traceId, spanId, method: "GET", path: "/tea", status: 200, durationMs: 1500 };
    const headers = { traceparent: `00-${traceId}-${spanId}-0${Number(traceSampled)}` };
    const serve = withRequest(async () => new Response(layout({ ...RECORD, logger: "http", fields })));
    const ours = await (await serve(new Request("http://127.0.0.1/", { headers }))).json();

    const httpRequest = { requestMethod: "GET", requestUrl: "/tea", status: 200 };
    const metadata = {
      severity: "WARNING",
      trace: `projects/shop/traces/${traceId}`,
      spanId,
      traceSampled,
      httpRequest,
    };
    const theirs = JSON.parse(JSON.stringify(new Entry(metadata, "paid").toStructuredJSON("shop")));
    const { timestamp: _time, "logging.googleapis.com/insertId": _id, ...comparable } = theirs;
    expect(Object.keys(comparable)).toContain("logging.googleapis.com/trace_sampled");
    expect(ours).toMatchObject(comparable);
  },
);

test("every severity is one of the client's", () => {
  for (const level of ["trace", "debug", "info", "warn", "error", "fatal"])
    expect(Severity).toHaveProperty(JSON.parse(gcp()({ ...RECORD, level })).severity.toLowerCase());
});

test.each([
  ["a long text", { fields: { body: "word ".repeat(80_000) } }],
  ["a long message", { message: "é😀\n".repeat(90_000) }],
  ["many texts", { fields: { rows: range(3000).map(() => "x".repeat(2000)) } }],
  ["many numbers", { fields: { rows: range(90_000) } }],
  ["many keys", { fields: Object.fromEntries(range(40_000).map((key) => [key, true])) }],
  ["a long key", { fields: { ["k".repeat(300_000)]: 1 } }],
  ["a long stack", { fields: { err: new Error("x".repeat(400_000)) } }],
])("a line with %s fits 256 KiB, keeps most of that room, and has its cut marked", (_name, more) => {
  const line = gcp()({ ...RECORD, ...more, fields: { order: 7, ...more.fields } });
  expect(Buffer.byteLength(line)).toBeLessThan(250 * 1024);
  expect(Buffer.byteLength(line)).toBeGreaterThan(200 * 1024);
  expect(line).toContain("[Truncated]");
  expect(JSON.parse(line)).toMatchObject({ severity: "WARNING", logger: "shop", order: 7 });
});
