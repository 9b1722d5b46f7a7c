import { fstatSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
import { ifAllowed } from "@logseam/runtime";
import { builtIn } from "@logseam/runtime/internal/node";
import { lendModules } from "./node-modules.js";
import { tapKnownStream, tapTerminal } from "./terminal.js";

/** Whether asking Node for the stream on this descriptor changes nothing: it is made already, or leads to a file. */
function isSafeToAsk(fd: number): boolean {
  const handles = (process as { _getActiveHandles?(): { fd?: number }[] })._getActiveHandles?.();
  if (!isMainThread || !handles || handles.some((handle) => handle.fd === fd)) return true;
  // `bigint`, since a plain fstat fills a buffer that Node's module loader reads: after a pipe's, it stops following links.
  return ifAllowed(() => fstatSync(fd, { bigint: true }).isFile()) === true;
}

/** `tapTerminal`, also for the streams that a logger made before this call may be holding. Returns how to stop. */
export function tapOpenStreams(): () => void {
  lendModules(builtIn("node:util"), builtIn("node:fs"));
  const undo = tapTerminal();
  if (isSafeToAsk(1)) tapKnownStream(process.stdout);
  if (isSafeToAsk(2)) tapKnownStream(process.stderr);
  return undo;
}
