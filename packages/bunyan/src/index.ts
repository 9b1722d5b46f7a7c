export { bunyanFactory } from "./factory.js";
export type { BunyanLogger } from "./sinks.js";
