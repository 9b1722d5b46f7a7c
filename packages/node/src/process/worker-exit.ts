// A worker thread may end while the process lives on. pino flushes its destinations only at the main thread's exit, and
// older versions of Node drop what a worker's stdout and stderr still hold.
import { flushNow } from "@logseam/core/protocol";
import { ifAllowed, whileCrashing } from "@logseam/runtime";

/** A worker's stream sends one batch to its parent, and then waits until the parent asks for more. This asks in its place. */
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

/** Flushes as far as can be done at once, when this worker exits. Returns how to stop. */
export function flushAtWorkerExit(): () => void {
  const onExit = (): void => {
    for (const stream of [process.stdout, process.stderr]) ifAllowed(() => sendAll(stream));
    whileCrashing(() => flushNow(0));
  };
  process.on("exit", onExit);
  return () => process.off("exit", onExit);
}
