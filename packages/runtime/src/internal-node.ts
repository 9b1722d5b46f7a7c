// For Logseam's own packages, on Node. It is no part of the public API, and may change in any release.
export { BUNDLE, bundledName, fileOf, hasMarkers, isLoading } from "./bundles.js";
export { entryFor, matchEntry, type PackageFiles, type Place, packageOf, unknownVersion } from "./packages.js";
export { builtIn, requireAt } from "./require.js";
