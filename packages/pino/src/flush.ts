// Waits for pino's destinations to finish writing, using the private parts of sonic-boom and thread-stream.
import { countLoss } from "@logseam/core/internal";
import { reportProblem } from "@logseam/core/protocol";
import { drained, drainStream } from "@logseam/output";
import { isCrashing, later, markReported } from "@logseam/runtime";

const pause = (ms: number): Promise<void> => new Promise((resolve) => later(resolve, ms, true));

interface SonicBoom {
  _len: number;
  _writing: boolean;
  destroyed: boolean;
  fd: number;
  flush(): void;
  flushSync(): void;
  write: unknown;
  destroy: unknown;
}

/**
 * Starts a write of what sonic-boom has buffered, and returns the amount that is still buffered. A flush polls this
 * function because sonic-boom's own flush calls back at once unless `minLength` is set.
 */
function sonicBacklog(stream: object): number {
  const sonic = stream as SonicBoom;
  if (typeof sonic._len !== "number" || sonic._len === 0) return 0;
  // When the pipe has closed, as after `| head`, pino replaces both `write` and `destroy` with the same no-op.
  if (sonic.write === sonic.destroy) throw markReported(new Error("the reader has left"));
  if (isCrashing() && sonic.fd >= 0) {
    sonic.flushSync();
    return 0;
  }
  if (!sonic._writing) {
    if (sonic.destroyed || sonic.fd < 0) throw new Error("pino's destination is closed");
    sonic.flush();
  }
  return sonic._len;
}

interface ThreadStream {
  destroyed: boolean;
  ready: boolean;
  writableNeedDrain: boolean;
  flush(done: (error?: unknown) => void): void;
  flushSync(): void;
}

/** How long a transport is given for its last write, in milliseconds. */
const LAST_WRITE_MS = 25;

const timers = globalThis as { setImmediate?(run: () => void): unknown };
const { setImmediate: realImmediate } = timers;

async function flushWorker(stream: ThreadStream): Promise<void> {
  // thread-stream hands lines to a transport's worker from setImmediate. While a test's fake timers hold setImmediate
  // back, only flushSync gets anything to the worker.
  let isFaked = timers.setImmediate !== realImmediate;
  if (isFaked) timers.setImmediate?.(() => (isFaked = false));
  // pino 9 flushes only the lines that it has already handed to the worker, and it starts handing them over one turn of
  // the event loop after a write. The first timer may fire before that turn, so wait for two.
  await pause(1);
  await pause(1);
  // Poll with timers that keep the process alive. A worker that is ready no longer does so, and node:test ends a test
  // when nothing keeps the process alive.
  for (let polls = 0; polls < 1000 && !stream.ready && !stream.destroyed; polls++) await pause(5);
  await drained(() => {
    if (stream.destroyed) throw new Error("pino's transport has exited");
    return !stream.ready || (stream.writableNeedDrain && !isFaked) ? 1 : 0;
  });
  await (isFaked ? stream.flushSync() : callFlush(stream));
  // The transport has the records now, but pino/file has only begun its last write, and does not report when it ends.
  await pause(LAST_WRITE_MS);
}

function callFlush(stream: Pick<ThreadStream, "flush">): Promise<void> {
  return new Promise((resolve, reject) => stream.flush((error) => (error ? reject(error) : resolve())));
}

/** Waits until one destination has written its buffered lines. Returns undefined when there is nothing to wait for. */
export function flushDestination(stream: object): Promise<void> | void {
  // At exit pino itself waits for a transport.
  if ("worker" in stream && "ready" in stream)
    return isCrashing() ? undefined : flushWorker(stream as unknown as ThreadStream);
  const own = stream as { flush?(): Promise<void> | void };
  if (typeof own.flush !== "function" || "_len" in stream || "_writableState" in stream) {
    return drainStream(stream, (each) => drained(() => sonicBacklog(each)));
  }
  return own.flush.length ? callFlush(stream as ThreadStream) : own.flush();
}

interface Destination {
  destroyed?: boolean;
  maxLength?: number;
  _readableState?: { pipes: object[] | object | null };
  on?(event: "drop", listener: () => void): void;
}

/** Returns the streams that a Transform stream is piped into, directly or through further Transform streams. */
function streamsAfter(stream: object): object[] {
  const next = "_transform" in stream ? [(stream as Destination)._readableState?.pipes ?? []].flat() : [];
  return next.flatMap((each) => [each, ...streamsAfter(each)]);
}

const watchedDestinations = new WeakSet<object>();

/**
 * Watches a destination for losses that raise no error on it. Records dropped at `maxLength` are counted and reported.
 * The returned function, which a flush calls, throws if a stream further down the pipe has failed.
 */
export function watchLosses(stream: object): () => void {
  const destination = stream as Destination;
  if (destination.maxLength && !watchedDestinations.has(stream)) {
    watchedDestinations.add(stream);
    destination.on?.("drop", () => {
      countLoss(stream);
      reportProblem("pino's destination has dropped records at its maxLength");
    });
  }
  // pino-pretty unpipes its streams when the last one fails, so the list has to be taken before any failure.
  const piped = streamsAfter(stream) as Partial<SonicBoom & { errored: unknown }>[];
  return () => {
    if (destination.destroyed && piped.some((each) => each.errored || each._len))
      throw new Error("a stream behind pino's destination has failed");
  };
}
