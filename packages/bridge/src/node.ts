export { captureDebug } from "./captures/debug.js";
export { captureLoggers } from "./captures/loggers.js";
export { captureWarnings } from "./captures/warnings.js";
export { toWritable } from "./shapes/writable.js";
