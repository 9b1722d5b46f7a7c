// For Logseam's own packages. It is no part of the public API, and may change in any release.
export { marker } from "./pipeline/deliver.js";
export { Masker } from "./pipeline/mask.js";
export { pipeline } from "./pipeline/pipeline.js";
