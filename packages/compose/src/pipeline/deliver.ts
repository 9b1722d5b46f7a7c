// While a backend writes, the core sets a mark (see mark.ts there) that keeps captures from taking what the backend
// prints. A backend may also print from a timer or a pipe, long after its write. This stage extends the mark to every
// callback that a write starts.
import type { LoggerFactory } from "@logseam/core";
import { type ContextStore, writingStore } from "@logseam/core/protocol";

/** Runs one of the backend's writes. */
export type Deliver = <Result>(write: () => Result) => Result;

const WRITING = {};

/**
 * Whether a stream goes straight to a descriptor or a worker, and so calls neither the console nor `process.stdout`
 * later: sonic-boom, a file, a standard stream, pino's transport, or bunyan's rotating file.
 */
const isDirectStream = (stream: object): boolean =>
  (Number.isInteger((stream as { fd?: unknown }).fd) && "_writableState" in stream) ||
  ("fd" in stream && ("_bufs" in stream || "bytesWritten" in stream)) ||
  ("worker" in stream && "ready" in stream) ||
  "rotQueue" in stream;

/**
 * Makes the Deliver function, which runs a write with the async mark set. Setting the mark is costly, so it is skipped
 * while every stream from `streams` passes `isDirectStream`.
 */
export function marker(createStore: () => ContextStore, streams: (() => object[]) | undefined): Deliver {
  // The streams are checked again only when `streams` returns a different array.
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
