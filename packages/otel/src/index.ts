export { type OtelLoggerProvider, type OtelOptions, otelFactory } from "./factory.js";
