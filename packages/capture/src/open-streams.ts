import { fstatSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
import { ifAllowed } from "@logseam/runtime";
import { builtIn } from "@logseam/runtime/internal/node";
import { lendModules } from "./node-modules.js";
import { tapKnownStream, tapTerminal } from "./terminal.js";

/**
 * Whether reading `process.stdout` or `process.stderr` for this descriptor has no side effect: the stream exists
 * already, or leads to a file. For a pipe, the first read makes the pipe non-blocking.
 */
function isSafeToGetStream(fd: number): boolean {
  const handles = (process as { _getActiveHandles?(): { fd?: number }[] })._getActiveHandles?.();
  if (!isMainThread || !handles || handles.some((handle) => handle.fd === fd)) return true;
  // `bigint`, since a plain fstat fills a buffer that Node's module loader also reads. With a pipe's result left in
  // that buffer, the loader stops following symbolic links.
  return ifAllowed(() => fstatSync(fd, { bigint: true }).isFile()) === true;
}

/**
 * Like `tapTerminal`, but also taps stdout and stderr at once where that is safe, since a logger that was made earlier
 * may already hold them. Returns a function that removes the taps.
 */
export function tapOpenStreams(): () => void {
  lendModules(builtIn("node:util"), builtIn("node:fs"));
  const undo = tapTerminal();
  if (isSafeToGetStream(1)) tapKnownStream(process.stdout);
  if (isSafeToGetStream(2)) tapKnownStream(process.stderr);
  return undo;
}
