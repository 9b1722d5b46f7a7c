// Waiting for winston, which has no flush short of closing. The logger, each transport and their destinations all buffer.
import { countLoss } from "@logseam/core/internal";
import { allFlushed, drained, drainStream, inOrder } from "@logseam/output";
import { countIfClosed } from "@logseam/output/internal";
import { markDeliveryUnsure, markReported, replace, rootOf } from "@logseam/runtime";
import { type Logger, pipesOf, type Transport, transportsOf } from "./internals.js";

type Done = (error?: unknown, response?: { statusCode?: number }) => void;

/** winston-daily-rotate-file. Its `logStream` is either a stream, or an emitter that hides the current file's stream. */
interface RotatingFile {
  logStream: { write(text: string, done?: Done): unknown };
}

/** winston's Http. */
interface Http {
  auth?: unknown;
  path?: string;
  batchOptions: unknown[];
  batchCallback: Done;
  _doBatchRequest(done: Done, auth: unknown, path: unknown): void;
  _doRequest(records: unknown, done: Done, ...rest: unknown[]): unknown;
}

declare const console: { _stdout?: object; _stderr?: object };

const isRotatingFile = (transport: object): transport is RotatingFile =>
  typeof (transport as RotatingFile).logStream?.write === "function";

const isHttp = (transport: object): transport is Http =>
  "_doRequest" in transport && "_doBatchRequest" in transport && Array.isArray((transport as Http).batchOptions);

/** How many writes each transport has begun and not finished. These transports call back at once, so winston cannot know. */
const unfinished = new WeakMap<object, number>();

/** Notes a write that has begun, and gives the callback that ends it. */
function begin(transport: object): Done {
  const count = (change: number): unknown => unfinished.set(transport, (unfinished.get(transport) ?? 0) + change);
  let isOver = false;
  count(1);
  return (error, response) => {
    if (isOver) return;
    isOver = true;
    count(-1);
    if (error || (response?.statusCode ?? 200) >= 300) countLoss(transport);
  };
}

/** Starts to follow the writes of a transport, unless they are followed already. */
function follow(transport: Transport): void {
  if (unfinished.has(transport)) return;
  unfinished.set(transport, 0);
  if (isRotatingFile(transport)) {
    const { logStream } = transport;
    const { write } = logStream;
    if ("_writableState" in logStream) return;
    // The emitter passes its second argument on to the file's stream.
    replace(logStream, "write", (text, done) => write.call(logStream, text, done ?? begin(transport)));
  } else if (isHttp(transport)) {
    const { _doRequest: request } = transport;
    replace(transport, "_doRequest", (records, done, ...rest) => {
      // A query or a stream of logs has no callback of ours to wait for.
      if (typeof done !== "function") return request.call(transport, records, done, ...rest);
      const end = begin(transport);
      const both: Done = (...result) => {
        end(...result);
        done(...result);
      };
      return request.call(transport, records, both, ...rest);
    });
  } else if (!transport._stream && !transport.stderrLevels && !transport.transport) markDeliveryUnsure();
}

/** winston's File parks records as listeners while its first stream is full, and pipes that stream only once the file is open. */
function drainFile(file: Transport, stream: NonNullable<Transport["_stream"]>): Promise<void> | undefined {
  // After an error the two streams are no longer piped, so the file's own has to be asked.
  const checked = (length: number): number => {
    if (file._dest?.errored) throw file._dest.errored;
    return length;
  };
  return inOrder([
    () => drained(() => checked(stream.listenerCount("drain"))),
    () => drained(() => checked(stream._readableState.pipesCount ? 0 : stream._readableState.length)),
    () => drainStream(stream),
    () => drained(() => checked(0)),
  ]);
}

/** Waits for what a transport has accepted, but not yet written. */
function drainTransport(transport: object): Promise<void> | undefined {
  const { _stream, dirname, stderrLevels } = transport as Transport;
  if (stderrLevels)
    return allFlushed([console._stdout, console._stderr].map((each) => () => each && drainStream(each)));
  if (_stream) return dirname ? drainFile(transport, _stream) : drainStream(_stream);
  if (isHttp(transport) && transport.batchOptions.length > 0)
    transport._doBatchRequest(transport.batchCallback, transport.auth, transport.path ?? "");
  return inOrder([
    () => drained(() => unfinished.get(transport) ?? 0),
    () => (isRotatingFile(transport) ? drainStream(transport.logStream) : undefined),
  ]);
}

/** What precedes each write to a logger: a new transport is followed, and a record for a closed stream is counted. */
export function beforeWrite(logger: Logger): void {
  for (const transport of transportsOf(logger)) {
    follow(transport);
    if (!transport.dirname) countIfClosed(transport._stream);
  }
}

const watched = new WeakSet<object>();

/** Gives the function that flushes a logger. */
export function flusherOf(child: Logger): () => Promise<void> | undefined {
  const logger = rootOf(child, "levels") as Logger;
  // The logger repeats its transports' errors. This listener sees them, and leaves them for the application to handle.
  const { errorMonitor } = rootOf(logger, "setMaxListeners").constructor as { errorMonitor?: symbol };
  if (errorMonitor && !watched.has(logger)) logger.prependListener(errorMonitor, () => countLoss(logger));
  watched.add(logger);
  transportsOf(logger).forEach(follow);
  const checkOpen = (): undefined => {
    if (!pipesOf(logger) && logger._readableState.length > 0) throw markReported(new Error("winston has no transport"));
  };
  return () => inOrder([() => drainStream(logger, drainTransport), checkOpen]);
}
