// Every change that is made to process.stdout and process.stderr.

import { host, isUnderPm2, replace, undoAll } from "@logseam/runtime";
import { wrapAlways } from "@logseam/runtime/internal";

export interface Stream {
  write(chunk: unknown, ...rest: unknown[]): boolean;
  isTTY?: boolean;
}

/** True if a capture has taken a text, false if the text goes on, or else another text that goes on in its place. */
export type Taken = boolean | string;

/** Is offered each chunk. `write` is the tapped function that the chunk came through, if it was `write`. */
type Take = (stream: Stream, chunk: unknown, encoding: unknown, write?: Stream["write"]) => Taken;

declare const process: Record<"stdout" | "stderr", Stream> & { nextTick(run: unknown, error: null): void };
declare const console: { _stdoutErrorHandler?: unknown; _stderrErrorHandler?: unknown };

/** A `write` that offers each chunk to `take`, and hands `next` those that it leaves. */
function tappedWrite(take: Take, next: () => Stream["write"]): Stream["write"] {
  return function write(this: Stream, ...args: unknown[]) {
    const taken = take(this, args[0], args[1], write);
    if (typeof taken === "string") args[0] = taken;
    if (taken !== true) return Reflect.apply(next(), this, args);
    const done = args.at(-1);
    // The console's own callbacks only look for an error.
    const isConsoles = done === console._stdoutErrorHandler || done === console._stderrErrorHandler;
    if (typeof done === "function" && !isConsoles) process.nextTick(done, null);
    return true;
  };
}

/**
 * Makes a stream an instance of a subclass with a tapped `write`. That lies below any `write` that the program sets,
 * which so hears each line as it would without us. And pino, which looks for such a `write`, finds none.
 */
export function tapStream(stream: Stream, offer: Take): () => void {
  let takenBytes = 0;
  const take: Take = (target, chunk, encoding, write) => {
    const taken = offer(target, chunk, encoding, write);
    if (taken === true) takenBytes += Buffer.byteLength(chunk as string);
    return taken;
  };
  const prototype = Object.getPrototypeOf(stream);
  const Tapped = class extends prototype.constructor {};
  Object.defineProperty(Tapped, "name", { value: prototype.constructor.name });
  Object.setPrototypeOf(Tapped.prototype, prototype);
  Tapped.prototype.write = tappedWrite(take, () => prototype.write);
  // Vite clears the screen at its start, unless this count shows that something has been printed.
  if ("bytesWritten" in prototype) {
    const get = (): number => Reflect.get(prototype, "bytesWritten", stream) + takenBytes;
    Object.defineProperty(Tapped.prototype, "bytesWritten", { configurable: true, get });
  }
  const undos: (() => void)[] = [
    () => Object.getPrototypeOf(stream) === Tapped.prototype && Reflect.setPrototypeOf(stream, prototype),
  ];

  const earlier = Object.hasOwn(stream, "write") ? stream.write : undefined;
  // pm2's cluster mode sets a `write` that never calls the stream's own, so the tap has to stay on top of it.
  if (isUnderPm2()) undos.push(wrapAlways(stream, "write", (write) => tappedWrite(take, () => write)));
  // Jest's reporter holds each write back, and makes it later.
  else if (earlier && host().env?.JEST_WORKER_ID)
    undos.push(
      replace(
        stream,
        "write",
        tappedWrite(take, () => earlier),
      ),
    );
  // Any other `write` that was set before us passes its text to Node's own, and so comes by only one level further down.
  else if (earlier) {
    Tapped.prototype._write = function (this: Stream, chunk: unknown, encoding: unknown, done: () => void) {
      const taken = take(this, String(chunk), encoding);
      if (taken === true) done();
      else prototype._write.call(this, taken || chunk, taken ? "utf8" : encoding, done);
    };
  }
  Reflect.setPrototypeOf(stream, Tapped.prototype);
  return undoAll(undos);
}

/**
 * Calls `found` with stdout or stderr whenever the program asks for it. Logseam must not be the first to ask: Node then
 * makes a pipe non-blocking, and `fs.writeSync(1, …)` would write only a part.
 */
export function watchStandardStreams(found: (stream: Stream) => void): () => void {
  const watch = (name: "stdout" | "stderr"): (() => void) => {
    const original = Object.getOwnPropertyDescriptor(process, name);
    if (!original?.get || !original.configurable) {
      found(process[name]);
      return () => {};
    }
    const get = (): Stream => {
      const stream = original.get?.call(process);
      found(stream);
      return stream;
    };
    Object.defineProperty(process, name, { ...original, get });
    return () =>
      Object.getOwnPropertyDescriptor(process, name)?.get === get && Object.defineProperty(process, name, original);
  };
  return undoAll([watch("stderr"), watch("stdout")]);
}
