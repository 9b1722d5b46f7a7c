export { minLevel } from "./min-level.js";
export { type DebugOnErrorOptions, debugOnError } from "./pipeline/hold.js";
export { redact } from "./pipeline/mask.js";
export { type SampleOptions, sample } from "./sample.js";
export { SECRETS } from "./secrets/secrets.js";
export { tee } from "./tee.js";
export { transform } from "./transform.js";
