export { asHelper } from "@logseam/core/protocol";
export { withCaller } from "./context/caller.js";
export { runWithContext } from "./context/context.js";
export { type FileOptions, type FileOutput, fileOutput } from "./files/file.js";
export type { RotateOptions } from "./files/rotation.js";
export { flushOnExit } from "./process/exit.js";
export { type SocketOptions, type SocketOutput, socketOutput } from "./sockets/socket.js";
