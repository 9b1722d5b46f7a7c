// Re-exports what applications use from the other packages, on every runtime.
export * from "@logseam/bridge";
export * from "@logseam/bunyan";
export * from "@logseam/compose";
export * from "@logseam/console";
export * from "@logseam/core";
export * from "@logseam/inject";
export { factoryFor } from "@logseam/inject-light";
export * from "@logseam/node";
export * from "@logseam/otel";
export * from "@logseam/pino";
export * from "@logseam/winston";
export type { SetupOptions } from "./options.js";
