import { reportFailure } from "@logseam/core/protocol";
import { drainStream } from "./drain.js";

/** Flushes an Output: by its own `flush`, or by waiting for it if it is a Node stream. */
export function flushOutput(output: { write: unknown; flush?(): Promise<void> | void }): Promise<void> | undefined {
  // On a stream from fs.createWriteStream, `flush` is a boolean.
  const flushed = typeof output.flush === "function" ? output.flush() : undefined;
  return flushed ? Promise.resolve(flushed) : drainStream(output);
}

const watched = new WeakSet<object>();

/** Reports a stream's errors, which would otherwise end the process. A closed pipe, as after `| head`, is no news. */
export function watchOutput(output: object): void {
  if (watched.has(output)) return;
  watched.add(output);
  let reported: string | undefined;
  (output as { on?(event: "error", listener: (error?: { code?: string }) => void): void }).on?.("error", (error) => {
    // Once per cause: an onError that logs would raise the same error again.
    const cause = String(error?.code ?? error);
    if (cause !== "EPIPE" && cause !== reported) reportFailure(error);
    reported = cause;
  });
}
