// For Logseam's own packages. It is no part of the public API, and may change in any release.
export { toEntry } from "./reading/console-arguments.js";
export { take } from "./reading/entry.js";
