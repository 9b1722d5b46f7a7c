// Waiting for pino's destinations, by the private parts of sonic-boom and thread-stream.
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

/** sonic-boom's own flush calls back at once unless `minLength` is set, so watch its buffer instead. */
function sonicBacklog(stream: object): number {
  const sonic = stream as SonicBoom;
  if (typeof sonic._len !== "number" || sonic._len === 0) return 0;
  // At a closed pipe, as after `| head`, pino replaces these methods with one that does nothing.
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
const LAST_WRITE = 25;

const timers = globalThis as { setImmediate?(run: () => void): unknown };
const { setImmediate: realImmediate } = timers;

async function flushWorker(stream: ThreadStream): Promise<void> {
  // A transport is fed by setImmediate. While a test fakes that, only flushSync gets anything to the worker.
  let isFaked = timers.setImmediate !== realImmediate;
  if (isFaked) timers.setImmediate?.(() => (isFaked = false));
  // pino 9 flushes only what it has handed to the worker. It starts on that a turn of the event loop after a write,
  // which the first timer may come before.
  await pause(1);
  await pause(1);
  // The worker lets go of the process once it is ready, and node:test ends a test when nothing else holds it.
  for (let polls = 0; polls < 1000 && !stream.ready && !stream.destroyed; polls++) await pause(5);
  await drained(() => {
    if (stream.destroyed) throw new Error("pino's transport has exited");
    return !stream.ready || (stream.writableNeedDrain && !isFaked) ? 1 : 0;
  });
  await (isFaked ? stream.flushSync() : callFlush(stream));
  // The target has the records now, but pino/file has only begun its last write, and nothing reports its end.
  await pause(LAST_WRITE);
}

function callFlush(stream: Pick<ThreadStream, "flush">): Promise<void> {
  return new Promise((resolve, reject) => stream.flush((error) => (error ? reject(error) : resolve())));
}

/** Waits for one destination. It returns nothing if that holds nothing. */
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

/** The streams that one is piped into, however far. */
function streamsAfter(stream: object): object[] {
  const next = "_transform" in stream ? [(stream as Destination)._readableState?.pipes ?? []].flat() : [];
  return next.flatMap((each) => [each, ...streamsAfter(each)]);
}

const watched = new WeakSet<object>();

/** Counts the losses that leave no error on a destination. Returns the check that a flush makes for them. */
export function watchLosses(stream: object): () => void {
  const destination = stream as Destination;
  if (destination.maxLength && !watched.has(stream)) {
    watched.add(stream);
    destination.on?.("drop", () => {
      countLoss(stream);
      reportProblem("pino's destination has dropped records at its maxLength");
    });
  }
  // pino-pretty takes its pipes apart when the last stream fails, so they are noted now.
  const piped = streamsAfter(stream) as Partial<SonicBoom & { errored: unknown }>[];
  return () => {
    if (destination.destroyed && piped.some((each) => each.errored || each._len))
      throw new Error("a stream behind pino's destination has failed");
  };
}
