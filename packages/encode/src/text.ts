export { appendFields, appendUnless, escapeJson, toJson } from "./text/json.js";
export { asCallSite, baseName, oneLine, toKey, toPairs, toValue } from "./text/lines.js";
export { isoTime } from "./text/time.js";
