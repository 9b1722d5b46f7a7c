export { asHelper } from "@logseam/core/protocol";
export { withCaller } from "./caller.js";
export { runWithContext } from "./context.js";
export { flushOnExit } from "./exit.js";
export { type FileOptions, type FileOutput, fileOutput } from "./file.js";
export type { RotateOptions } from "./rotation.js";
export { type SocketOptions, type SocketOutput, socketOutput } from "./socket.js";
