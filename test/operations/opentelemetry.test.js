import { readFileSync } from "node:fs";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { expect, test } from "vitest";
import { here, serveHttp } from "../libraries/support.js";
import { root, run, runScript } from "../support/process.js";

test("the manual's recipe delivers a burst of 10,000 records, with a service name", async () => {
  const [, recipe] = readFileSync(join(root, "docs/operations.md"), "utf8").match(/## OpenTelemetry.*?```ts(.*?)```/s);
  const bodies = new Set();
  const services = new Set();
  const endpoint = await serveHttp(async (request, response) => {
    for (const { resource, scopeLogs } of (await json(request)).resourceLogs) {
      services.add(resource.attributes.find(({ key }) => key === "service.name").value.stringValue);
      for (const { body } of scopeLogs.flatMap(({ logRecords }) => logRecords)) bodies.add(body.stringValue);
    }
    response.end("{}");
  });
  const burst = `for (let n = 0; n < 10_000; n++) getLogger("shop").info("record " + n);
    process.stdout.write(String(await flush({ timeout: 50_000 })));`;
  const env = { OTEL_EXPORTER_OTLP_ENDPOINT: endpoint };
  const result = await run(process.execPath, ["--input-type=module", "-e", recipe + burst], { cwd: here, env });
  expect([result.stdout, result.stderr, bodies.size, [...services]]).toEqual(["true", "", 10_001, ["shop"]]);
});

test("with the SDK's instrumentations on, each call to pino or winston is exported once", async () => {
  const { stdout, stderr } = await runScript(
    `const { LoggerProvider } = require("@opentelemetry/sdk-logs");
    const { otelFactory, setup } = require("logseam");
    const seen = [];
    const onEmit = ({ body, attributes }) => seen.push(body + attributes.n);
    const provider = new LoggerProvider({ processors: [{ onEmit, forceFlush: async () => {} }] });
    require("@opentelemetry/api-logs").logs.setGlobalLoggerProvider(provider);
    new (require("@opentelemetry/instrumentation-pino").PinoInstrumentation)();
    new (require("@opentelemetry/instrumentation-winston").WinstonInstrumentation)();
    setup({ backend: otelFactory(provider) });
    const pino = require("pino"), winston = require("winston");
    const p = pino({ name: "p" }), w = winston.createLogger({ transports: [new winston.transports.Console()] });
    for (const n of [1, 1]) p.info({ n }, "pino");
    p.error({ n: 2, err: new Error("e") }, "pino");
    for (const n of [1, 1]) w.warn("winston", { n });
    // Two calls, of which the second is not captured.
    getLogger("a").info("alike", { n: 1 });
    pino({}, { write() {} }).info({ n: 2 }, "alike");
    await new Promise(setImmediate);
    require("node:fs").writeSync(1, seen.sort().join());`,
    { cwd: here },
  );
  expect([stdout, stderr]).toEqual(["alike1,alike2,pino1,pino1,pino2,winston1,winston1", ""]);
});

test("an exported record has the span of its own call, also when it was held or its trace came in a header", async () => {
  const { stdout } = await runScript(`import { context, trace } from "@opentelemetry/api";
    import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
    import { LoggerProvider } from "@opentelemetry/sdk-logs";
    import { otelFactory, runWithContext, setup, withRequest } from "logseam";
    context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
    const onEmit = ({ body, spanContext }) => console.log(body, spanContext?.traceId[0], spanContext?.spanId[0]);
    const provider = new LoggerProvider({ processors: [{ onEmit, async forceFlush() {} }] });
    setup({ backend: otelFactory(provider, { level: "info" }), debugOnError: true, capture: "none" });
    const log = getLogger("shop");
    const inSpan = (digit, body) =>
      context.with(trace.setSpanContext(context.active(), { traceId: "a".repeat(32), spanId: digit.repeat(16), traceFlags: 1 }), body);
    runWithContext({}, () => { inSpan("1", () => log.debug("held")); log.debug("outside"); inSpan("2", () => log.error("failed")); });
    const headers = { traceparent: "00-" + "b".repeat(32) + "-" + "3".repeat(16) + "-01" };
    await withRequest(async () => { log.info("served"); return new Response(); })(new Request("http://127.0.0.1/", { headers }));`);
  expect(stdout).toBe("held a 1\noutside undefined undefined\nfailed a 2\nserved b 3\n");
});
