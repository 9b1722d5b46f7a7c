export { allFlushed, drained, drainStream, inOrder } from "./drain.js";
export { type LevelNames, mapLevels } from "./level-names.js";
export { flushOutput, watchOutput } from "./outputs.js";
export { isStockErrSerializer } from "./pino-internals.js";
