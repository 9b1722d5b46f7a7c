export { type BunyanLogger, bunyanFactory } from "./factory.js";
