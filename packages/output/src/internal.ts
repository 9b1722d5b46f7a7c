// For Logseam's own packages. It is no part of the public API, and may change in any release.
export { countIfClosed } from "./streams/drain.js";
export { errorMonitorOf } from "./streams/shield.js";
