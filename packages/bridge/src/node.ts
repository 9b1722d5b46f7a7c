export { captureDebug } from "./capture-debug.js";
export { captureWarnings } from "./capture-warnings.js";
export { toWritable } from "./writable.js";
