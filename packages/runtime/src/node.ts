export { type Loaded, watchCommonJs, watchEsModules } from "./module-loading.js";
export { readManifest } from "./packages.js";
