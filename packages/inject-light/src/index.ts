export { factoryFor, resolveLogger } from "./resolve.js";
export type { AnyLogger } from "./types.js";
