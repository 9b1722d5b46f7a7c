import { setLoggerFactory } from "@logseam/core";
import { otelFactory } from "@logseam/otel";
import { ConsoleLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from "@opentelemetry/sdk-logs";

const processor = new SimpleLogRecordProcessor({ exporter: new ConsoleLogRecordExporter() });
setLoggerFactory(otelFactory(new LoggerProvider({ processors: [processor] }), { level: "info" }));
