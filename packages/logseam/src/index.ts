export * from "@logseam/bridge/node";
export * from "./portable.js";
export { setup } from "./setup.js";
