export { winstonFactory } from "./factory.js";
export type { WinstonLogger, WinstonOptions } from "./sinks.js";
