export { pinoFactory } from "./factory.js";
export type { PinoOptions } from "./sinks.js";
export type { PinoLogger } from "./types.js";
