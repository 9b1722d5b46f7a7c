export { asHelper } from "@logseam/core/protocol";
export type { RotateOptions } from "@logseam/output/node";
export {
  type FileOptions,
  type FileOutput,
  fileOutput,
  type SocketOptions,
  type SocketOutput,
  socketOutput,
  stdioOutput,
} from "@logseam/output/node";
export { withCaller } from "./context/caller.js";
export { addContext, getContext, runWithContext } from "./context/context.js";
export { setContextLevels } from "./context/levels.js";
export { capturePools } from "./context/pools.js";
export { type ExitOptions, flushOnExit } from "./process/exit.js";
export { withRequest } from "./requests/fetch.js";
export type { RequestOptions } from "./requests/request.js";
export { type CaptureRequestsOptions, captureRequests } from "./requests/servers.js";
