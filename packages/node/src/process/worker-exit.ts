// A worker thread may end while the process lives on. pino flushes its destinations only at the main thread's exit, and
// older versions of Node drop what a worker's stdout and stderr still hold.
import { flushNow } from "@logseam/core/protocol";
import { ifAllowed, whileCrashing } from "@logseam/runtime";

/**
 * Sends a worker's buffered output to the parent thread. A worker's stream sends one batch, and then waits until the
 * parent asks for more. This function calls Node's private callback for that request itself.
 */
function sendAll(stream: NodeJS.WriteStream): void {
  for (let owner = stream; owner; owner = Object.getPrototypeOf(owner)) {
    const key = Object.getOwnPropertySymbols(owner).find(
      ({ description }) => description === "kStdioWantsMoreDataCallback",
    );
    // Once for the batch that is under way, and once for all that has gathered behind it.
    if (key)
      for (let batches = 2; batches > 0 && stream.writableLength > 0; batches--) Reflect.get(stream, key).call(stream);
  }
}

/**
 * Flushes whatever can be written synchronously when this worker exits. Returns a function that removes the listener.
 */
export function flushAtWorkerExit(): () => void {
  const onExit = (): void => {
    for (const stream of [process.stdout, process.stderr]) ifAllowed(() => sendAll(stream));
    whileCrashing(() => flushNow(0));
  };
  process.on("exit", onExit);
  return () => process.off("exit", onExit);
}
