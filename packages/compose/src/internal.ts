// For Logseam's own packages. It is no part of the public API, and may change in any release.
export { withCommonFields } from "./pipeline/context.js";
export { lineMasker } from "./pipeline/mask-json.js";
