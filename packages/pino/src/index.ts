export { type PinoLogger, type PinoOptions, pinoFactory } from "./factory.js";
