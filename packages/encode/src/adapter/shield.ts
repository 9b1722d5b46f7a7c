import { isWriting } from "@logseam/core/protocol";
import { isClosedPipe, later } from "./host.js";
import { Outage } from "./outage.js";
import { replace } from "./patches.js";

interface Stream {
  write(...args: unknown[]): unknown;
  on?(event: symbol, listener: (error: unknown) => void): void;
}

/** How long a stream that has failed is left alone, in milliseconds. */
const REST = 1000;

const shielded = new WeakSet<object>();

/** Node's symbol for a listener that sees an error without handling it. */
function errorMonitorOf(emitter: object): symbol | undefined {
  for (let owner = emitter; owner; owner = Object.getPrototypeOf(owner)) {
    const { errorMonitor } = Object(owner.constructor) as { errorMonitor?: symbol };
    if (errorMonitor) return errorMonitor;
  }
  return undefined;
}

/**
 * Keeps the failure of a backend's stream from being logged back into it, where it would fail again without end.
 * The error is still the application's to handle. But for a moment the stream gets no records, and a closed pipe never again.
 */
export function shieldOutput(output: unknown): void {
  const stream = output as Stream;
  if (Object(stream) !== stream || shielded.has(stream)) return;
  shielded.add(stream);
  const monitor = errorMonitorOf(stream);
  if (!monitor) return;
  const outage = new Outage("the backend's stream");
  let isResting = false;
  stream.on?.(monitor, (error) => {
    if (isResting) return;
    isResting = true;
    const { write } = stream;
    // The handlers run in this tick, and may call the backend directly.
    let isHandling = true;
    Promise.resolve().then(() => {
      isHandling = false;
    });
    const restore = replace(stream, "write", (...args) => {
      if (!isWriting() && !(isHandling && isClosedPipe(error))) return write.apply(stream, args);
      if (!isClosedPipe(error)) outage.drop(1, String(error));
      return true;
    });
    if (isClosedPipe(error)) return;
    later(() => {
      isResting = false;
      restore();
      outage.end("forget");
    }, REST);
  });
}
