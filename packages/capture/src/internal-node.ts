// For Logseam's own packages, on Node. It is no part of the public API, and may change in any release.

export { callerOf, isLoggingFile } from "./naming.js";
export { tapOpenStreams } from "./open-streams.js";
