export { levelOf } from "@logseam/core/internal";
export { logArguments, messageFrom, readArguments } from "./reading/console-arguments.js";
export type { Fields } from "./reading/entry.js";
export { LineSplitter, readLine, StackJoiner } from "./reading/lines.js";
