export { allFlushed, drained, drainStream, inOrder } from "./adapter/drain.js";
export { type LevelNames, mapLevels } from "./adapter/level-names.js";
export { flushOutput, watchOutput } from "./adapter/outputs.js";
export { isStockErrSerializer } from "./adapter/stock-serializer.js";
