import { createRequire } from "node:module";
import { createLogger, otelFactory } from "logseam";
import { expect, test } from "vitest";

test("the oldest SDK that the manual names exports a record with its attributes and its trace", async () => {
  const { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } = createRequire(import.meta.url)(
    "otel-sdk-oldest",
  );
  const [provider, exporter] = [new LoggerProvider(), new InMemoryLogRecordExporter()];
  provider.addLogRecordProcessor(new SimpleLogRecordProcessor(exporter));
  const ids = { traceId: "a".repeat(32), spanId: "b".repeat(16) };
  createLogger(otelFactory(provider), "shop").error("failed", { order: 7, err: new Error("jammed"), ...ids });
  await provider.forceFlush();
  expect(exporter.getFinishedLogRecords()).toMatchObject([
    { body: "failed", attributes: { order: 7, "exception.message": "jammed" }, spanContext: ids },
  ]);
});
