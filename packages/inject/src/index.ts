export { type AnyLogger, resolveLogger } from "./resolve.js";
