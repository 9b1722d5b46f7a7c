import { OTLPLogExporter } from "@opentelemetry/exporter-logs-otlp-http";
import { resourceFromAttributes } from "@opentelemetry/resources";
import { BatchLogRecordProcessor, LoggerProvider } from "@opentelemetry/sdk-logs";
import { flush, getLogger, otelFactory, setup } from "logseam";

const provider = new LoggerProvider({
  resource: resourceFromAttributes({ "service.name": "shop" }),
  // The exporter reads OTEL_EXPORTER_OTLP_ENDPOINT. The default queue holds only 2,048 records.
  processors: [new BatchLogRecordProcessor({ exporter: new OTLPLogExporter(), maxQueueSize: 20_000 })],
});
setup({ backend: otelFactory(provider, { level: "info" }) });

getLogger("shop").error("order failed", new Error("no such item"));
await flush();
