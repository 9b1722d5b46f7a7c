// OpenTelemetry's HTTP instrumentation, with an exporter that prints each span's name.
const { createRequire } = require("node:module");
const { join } = require("node:path");

const load = createRequire(join(__dirname, "../libraries/package.json"));
const { BasicTracerProvider, SimpleSpanProcessor } = load("@opentelemetry/sdk-trace-base");

const exporter = {
  export(spans, done) {
    for (const { name } of spans) process.stdout.write(`span ${name}\n`);
    done({ code: 0 });
  },
};
load("@opentelemetry/api").context.setGlobalContextManager(
  new (load("@opentelemetry/context-async-hooks").AsyncLocalStorageContextManager)().enable(),
);
new (load("@opentelemetry/instrumentation-http").HttpInstrumentation)().setTracerProvider(
  new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
);
