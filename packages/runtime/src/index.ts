export { isBackendLogger, markBackendLogger } from "@logseam/core/internal";
export { type DirectCalls, HOLDER, type Holder, type Mask } from "./direct-calls.js";
export { withFlush } from "./flushing.js";
export { guarded, type Method, runGuarded } from "./guard.js";
export {
  atExit,
  exitBySignal,
  host,
  ifAllowed,
  isClosedPipe,
  isCrashing,
  isExiting,
  isUnderPm2,
  later,
  whileCrashing,
} from "./host.js";
export { CONSOLE_METHODS, type LevelNames, mapLevels } from "./level-names.js";
export { hasMethods, kindOf, reportUnknown, rootOf, UNWRAP } from "./logger-kinds.js";
export { captureOnce, replace, undoAll } from "./patches.js";
export {
  answerPinoHttp,
  findPinoSymbols,
  type PinoRedactor,
  type PinoSerializer,
  type PinoSymbols,
  readPart,
  setPart,
} from "./pino-internals.js";
export { asPrinted, isPrinted } from "./printed-records.js";
export { type Serialized, serializedValues, serializeOnce } from "./serialized.js";
export { cleanSetting, thresholdOf } from "./settings.js";
export { markReported, mustBeCalled, ORIGINAL } from "./shared-flags.js";
export { sharedState } from "./shared-state.js";
export { isStockErrSerializer } from "./stock-serializer.js";
export { isDeliveryUnsure, markDeliveryUnsure } from "./unconfirmed-delivery.js";
