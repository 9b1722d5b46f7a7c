// While a backend writes, the core's mark keeps the captures from taking what it prints. A backend may also print from a
// timer or a pipe, long after its write. This stage extends the mark to whatever a write starts.
import type { LoggerFactory } from "@logseam/core";
import { type ContextStore, writingStore } from "@logseam/core/protocol";

/** Runs one of the backend's writes. */
export type Deliver = <Result>(write: () => Result) => Result;

const WRITING = {};

/**
 * Whether a stream goes straight to a descriptor or a worker, and so calls neither the console nor `process.stdout` later:
 * sonic-boom, a file, a standard stream, pino's transport, or bunyan's rotating file.
 */
const isDirectStream = (stream: object): boolean =>
  (Number.isInteger((stream as { fd?: unknown }).fd) && "_writableState" in stream) ||
  ("fd" in stream && ("_bufs" in stream || "bytesWritten" in stream)) ||
  ("worker" in stream && "ready" in stream) ||
  "rotQueue" in stream;

/** Gives the function that marks a write. The mark is costly, so a write goes without it while all of `streams` are direct. */
export function marker(createStore: () => ContextStore, streams: (() => object[]) | undefined): Deliver {
  // The verdict is kept for as long as the list is the same one.
  let known: readonly object[] | undefined;
  let isDirect = false;
  return (write) => {
    const current = streams?.();
    if (current !== known) [known, isDirect] = [current, current?.every(isDirectStream) === true];
    return isDirect ? write() : writingStore(createStore).run(WRITING, write);
  };
}

/** The stage that hands each record to the backend. */
export function delivering(backend: LoggerFactory, deliver: Deliver): LoggerFactory {
  return (name, level) => {
    const sink = backend(name, level);
    return {
      enabled: (other) => sink.enabled(other),
      write: (record) => deliver(() => sink.write(record)),
      flush: () => deliver(() => sink.flush?.()),
    };
  };
}
