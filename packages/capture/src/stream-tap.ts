// All the patches that Logseam makes to intercept writes to process.stdout and process.stderr.

import { host, isUnderPm2, replace, undoAll } from "@logseam/runtime";
import { wrapAlways } from "@logseam/runtime/internal";

export interface Stream {
  write(chunk: unknown, ...rest: unknown[]): boolean;
  isTTY?: boolean;
}

/**
 * What becomes of a text that was offered to a capture. True: the capture took it, and nothing is printed. False: the
 * text is printed as usual. A string: that string is printed in its place.
 */
export type Taken = boolean | string;

/**
 * Decides what becomes of each chunk. `write` is the tapped `write` that the chunk came through, and is undefined for a
 * chunk that came through `_write`.
 */
type ChunkTaker = (stream: Stream, chunk: unknown, encoding: unknown, write?: Stream["write"]) => Taken;

declare const process: Record<"stdout" | "stderr", Stream> & { nextTick(run: unknown, error: null): void };
declare const console: { _stdoutErrorHandler?: unknown; _stderrErrorHandler?: unknown };

/** A `write` that offers each chunk to `take`, and hands `next` those that it leaves. */
function tappedWrite(take: ChunkTaker, next: () => Stream["write"]): Stream["write"] {
  return function write(this: Stream, ...args: unknown[]) {
    const taken = take(this, args[0], args[1], write);
    if (typeof taken === "string") args[0] = taken;
    if (taken !== true) return Reflect.apply(next(), this, args);
    const done = args.at(-1);
    // The console's own callbacks only check for an error, so they need not be called.
    const isConsoleCallback = done === console._stdoutErrorHandler || done === console._stderrErrorHandler;
    if (typeof done === "function" && !isConsoleCallback) process.nextTick(done, null);
    return true;
  };
}

/**
 * Taps a stream by making it an instance of a subclass with a tapped `write`. A `write` that the program sets on the
 * stream runs before the tap, and so sees each line as it would without Logseam. And pino, which checks whether `write`
 * has been replaced on the stream, finds no replacement.
 */
export function tapStream(stream: Stream, offer: ChunkTaker): () => void {
  const prototype = Object.getPrototypeOf(stream);
  const countsBytes = "bytesWritten" in prototype;
  let takenBytes = 0;
  const take: ChunkTaker = (target, chunk, encoding, write) => {
    const taken = offer(target, chunk, encoding, write);
    if (taken === true && countsBytes) takenBytes += Buffer.byteLength(chunk as string);
    return taken;
  };
  const Tapped = class extends prototype.constructor {};
  Object.defineProperty(Tapped, "name", { value: prototype.constructor.name });
  Object.setPrototypeOf(Tapped.prototype, prototype);
  Tapped.prototype.write = tappedWrite(take, () => prototype.write);
  // Vite clears the screen at its start, unless this count shows that something has been printed.
  if (countsBytes) {
    const get = (): number => Reflect.get(prototype, "bytesWritten", stream) + takenBytes;
    Object.defineProperty(Tapped.prototype, "bytesWritten", { configurable: true, get });
  }
  const undos: (() => void)[] = [
    () => Object.getPrototypeOf(stream) === Tapped.prototype && Reflect.setPrototypeOf(stream, prototype),
  ];

  const earlierWrite = Object.hasOwn(stream, "write") ? stream.write : undefined;
  // pm2's cluster mode sets a `write` that never calls the stream's own, so the tap has to stay on top of it.
  if (isUnderPm2()) undos.push(wrapAlways(stream, "write", (write) => tappedWrite(take, () => write)));
  // Jest's reporter buffers each write until after the call that printed has returned, so the tap goes on top of it.
  else if (earlierWrite && host().env?.JEST_WORKER_ID)
    undos.push(
      replace(
        stream,
        "write",
        tappedWrite(take, () => earlierWrite),
      ),
    );
  // Any other `write` that was set before the tap calls Node's original `write`, bypassing the subclass's. Its text is
  // caught one level further down, in `_write`.
  else if (earlierWrite) {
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
 * Calls `found` with the stream whenever the program reads `process.stdout` or `process.stderr`. Logseam must not be
 * the first to read them: Node then makes a pipe non-blocking, and the program's `fs.writeSync(1, …)` could write only
 * part of its data.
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
