// Flushes a winston logger without closing it, which winston itself cannot do. The logger, each transport and the
// transports' destinations all have buffers, and each is waited for.
import { countLoss } from "@logseam/core/internal";
import { allFlushed, drained, drainStream, inOrder } from "@logseam/output";
import { countIfClosed, errorMonitorOf } from "@logseam/output/internal";
import { markDeliveryUnsure, markReported, replace, rootOf } from "@logseam/runtime";
import { type Logger, pipesOf, type Transport, transportsOf } from "./internals.js";

type Done = (error?: unknown, response?: { statusCode?: number }) => void;

/**
 * winston-daily-rotate-file. Its `logStream` is either a stream, or an emitter that hides the current file's stream.
 */
interface RotatingFile {
  logStream: { write(text: string, done?: Done): unknown };
}

/** winston's Http transport. */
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

/**
 * How many writes each transport has begun and not finished. The Http and rotating-file transports call winston back
 * before a write is done, so their writes have to be counted here.
 */
const unfinishedWrites = new WeakMap<object, number>();

/** Counts a write as unfinished. Returns the callback that marks it finished, and counts a loss if it failed. */
function beginWrite(transport: object): Done {
  const count = (change: number): unknown =>
    unfinishedWrites.set(transport, (unfinishedWrites.get(transport) ?? 0) + change);
  let isOver = false;
  count(1);
  return (error, response) => {
    if (isOver) return;
    isOver = true;
    count(-1);
    if (error || (response?.statusCode ?? 200) >= 300) countLoss(transport);
  };
}

/**
 * Starts counting a transport's unfinished writes, once for each transport. A transport of an unknown kind cannot be
 * waited for, so delivery is marked as unsure.
 */
function trackWrites(transport: Transport): void {
  if (unfinishedWrites.has(transport)) return;
  unfinishedWrites.set(transport, 0);
  if (isRotatingFile(transport)) {
    const { logStream } = transport;
    const { write } = logStream;
    if ("_writableState" in logStream) return;
    // The emitter passes its second argument on to the file's stream.
    replace(logStream, "write", (text, done) => write.call(logStream, text, done ?? beginWrite(transport)));
  } else if (isHttp(transport)) {
    const { _doRequest: request } = transport;
    replace(transport, "_doRequest", (records, done, ...rest) => {
      // The transport also makes requests to query or stream logs. Those pass no callback, and are not writes to wait
      // for.
      if (typeof done !== "function") return request.call(transport, records, done, ...rest);
      const end = beginWrite(transport);
      const both: Done = (...result) => {
        end(...result);
        done(...result);
      };
      return request.call(transport, records, both, ...rest);
    });
  } else if (!transport._stream && !transport.stderrLevels && !transport.transport) markDeliveryUnsure();
}

/**
 * Waits for winston's File transport. While its first buffer, `stream`, is full, the transport parks records as "drain"
 * listeners. It pipes that buffer to the file only once the file is open.
 */
function drainFile(file: Transport, stream: NonNullable<Transport["_stream"]>): Promise<void> | undefined {
  // After an error the buffer is no longer piped to the file's stream, so look for the error on the file's stream.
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
    () => drained(() => unfinishedWrites.get(transport) ?? 0),
    () => (isRotatingFile(transport) ? drainStream(transport.logStream) : undefined),
  ]);
}

/** Runs before each write to a logger: starts tracking any new transport, and counts a loss for each closed stream. */
export function beforeWrite(logger: Logger): void {
  for (const transport of transportsOf(logger)) {
    trackWrites(transport);
    if (!transport.dirname) countIfClosed(transport._stream);
  }
}

const watchedLoggers = new WeakSet<object>();

/** Gives the function that flushes a logger. */
export function flusherOf(child: Logger): () => Promise<void> | undefined {
  const logger = rootOf(child, "levels") as Logger;
  // The logger re-emits its transports' errors. An errorMonitor listener counts them without handling them, so they
  // still reach the application.
  const errorMonitor = errorMonitorOf(logger);
  if (errorMonitor && !watchedLoggers.has(logger)) logger.prependListener(errorMonitor, () => countLoss(logger));
  watchedLoggers.add(logger);
  transportsOf(logger).forEach(trackWrites);
  const checkOpen = (): undefined => {
    if (!pipesOf(logger) && logger._readableState.length > 0) throw markReported(new Error("winston has no transport"));
  };
  return () => inOrder([() => drainStream(logger, drainTransport), checkOpen]);
}
