export { type DebugOnErrorOptions, debugOnError } from "./debug-on-error.js";
export { minLevel } from "./min-level.js";
export { redact } from "./redact.js";
export { type SampleOptions, sample } from "./sample.js";
export { SECRETS } from "./secrets.js";
export { tee } from "./tee.js";
export { transform } from "./transform.js";
