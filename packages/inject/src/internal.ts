// For Logseam's own packages. It is no part of the public API, and may change in any release.
export { encodingFactory } from "./encoding-factory.js";
