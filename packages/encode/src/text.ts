export { escapeJson } from "./text/escaping.js";
export { appendFields, appendUnless, toJson } from "./text/json.js";
export { asCallSite, baseName, oneLine, toKey, toPairs, toValue } from "./text/lines.js";
export { isoTime } from "./text/time.js";
