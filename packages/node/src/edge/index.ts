// The build for Workers, Next.js's edge runtime and browsers. There, a function that needs Node either does nothing or
// throws an error that explains why.
import type { Output } from "@logseam/console";

export { asHelper } from "@logseam/core/protocol";
export { withCaller } from "../context/caller.js";
export { addContext, getContext, runWithContext } from "../context/context.js";
export { setContextLevels } from "../context/levels.js";
export { withRequest } from "../requests/fetch.js";

const nothingToUndo = (): (() => void) => () => {};

function needsNode(name: string): never {
  throw new TypeError(`${name} needs Node.js, which this runtime is not. Use consoleFactory() with no output.`);
}

export const flushOnExit: () => () => void = nothingToUndo;
export const captureRequests: () => () => void = nothingToUndo;
export const capturePools: () => () => void = nothingToUndo;
export const fileOutput = (): never => needsNode("fileOutput");
export const socketOutput = (): never => needsNode("socketOutput");

/** Writes through the console, since these runtimes have no stdout or stderr stream. */
export function stdioOutput(name: "stdout" | "stderr"): Output {
  return { write: (text) => console[name === "stdout" ? "log" : "error"](text.replace(/\n$/, "")) };
}
