// For Logseam's own packages. It is no part of the public API, and may change in any release.

export { isBackendLogger, markBackendLogger } from "./backend-registry.js";
export { currentSinks } from "./binding.js";
export { currentContext } from "./context.js";
export { contextRuleAllowing, contextRules, isRuledOn, setScopeRules } from "./context-rules.js";
export { LEVEL_NAMES, levelOf } from "./level-words.js";
export { checkLosses, countLoss, isFirstFlushOf, takeLosses } from "./losses.js";
export { asProgram, isDirectCall, withMark } from "./mark.js";
export { readRules } from "./rules.js";
