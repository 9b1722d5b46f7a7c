// For Logseam's own packages. It is no part of the public API, and may change in any release.
export { currentContext } from "./context.js";
export { asProgram, withMark } from "./deliver.js";
export { isFirstFlushOf } from "./flush.js";
export { LEVEL_NAMES, levelOf } from "./level-words.js";
export { checkLosses, countLoss, takeLosses } from "./losses.js";
