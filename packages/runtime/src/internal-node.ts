// For Logseam's own packages, on Node. It is no part of the public API, and may change in any release.
export { entryFor, type PackageFiles, packageOf } from "./packages.js";

export { requireAt } from "./require.js";
