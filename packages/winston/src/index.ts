export { type WinstonLogger, type WinstonOptions, winstonFactory } from "./factory.js";
