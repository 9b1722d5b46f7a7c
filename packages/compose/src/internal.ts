// For Logseam's own packages. It is no part of the public API, and may change in any release.
export { marker } from "./pipeline/deliver.js";
export { textKeeper } from "./pipeline/kept-text.js";
export { Masker } from "./pipeline/mask.js";
export { pipeline } from "./pipeline/pipeline.js";
