export { type PinoOptions, pinoFactory } from "./factory.js";
export type { PinoLogger } from "./types.js";
