export { minLevel } from "./min-level.js";
export { redact } from "./redact.js";
export { type SampleOptions, sample } from "./sample.js";
export { tee } from "./tee.js";
export { transform } from "./transform.js";
