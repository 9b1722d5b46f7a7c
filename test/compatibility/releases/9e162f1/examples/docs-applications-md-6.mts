import { flush, getLogger, setLoggerFactory } from "@logseam/core";
import { otelFactory } from "@logseam/otel";
import { OTLPLogExporter } from "@opentelemetry/exporter-logs-otlp-http";
import { BatchLogRecordProcessor, LoggerProvider } from "@opentelemetry/sdk-logs";

// The exporter reads OTEL_EXPORTER_OTLP_ENDPOINT.
const processor = new BatchLogRecordProcessor({ exporter: new OTLPLogExporter() });
setLoggerFactory(otelFactory(new LoggerProvider({ processors: [processor] }), { level: "info" }));

getLogger("shop").error("order failed", new Error("no such item"));
await flush();
