// Waits for a backend's streams to empty. Streams have no event for this that is safe to rely on, so they are polled.

import { checkLosses, countLoss } from "@logseam/core/internal";
import { reportProblem } from "@logseam/core/protocol";
import { isClosedPipe, later, markReported } from "@logseam/runtime";
import { pm2Backlog } from "./pm2.js";
import { checkShielded } from "./shield.js";

/** The parts of Node's streams, and of the readable-stream package's, that tell what they hold. */
interface StreamLike {
  destroyed?: boolean;
  errored?: unknown;
  writableLength?: number;
  _writableState?: { length: number };
  _readableState?: { length: number; pipes: object[] | object | null };
}

type Step = () => Promise<void> | undefined;

/** A stream that has not moved for this many polls stops keeping the process alive. */
const MAX_IDLE_POLLS = 50;

/**
 * Waits until everything that is in a queue now has left it. `gauge` returns the queue's length. The wait ends when the
 * length is zero, or when its decreases add up to the starting length, since the queue may never be empty in a process
 * that keeps logging. Rejects if `gauge` throws, and returns undefined if the queue is empty already.
 */
export function drained(gauge: () => number): Promise<void> | undefined {
  let last = gauge();
  if (last === 0) return undefined;
  let owed = last;
  return new Promise((resolve, reject) => {
    let stalls = 0;
    const poll = (): void => {
      try {
        const left = gauge();
        stalls = left === last ? stalls + 1 : 0;
        owed -= Math.max(last - left, 0);
        last = left;
        if (left === 0 || owed <= 0) resolve();
        else later(poll, stalls < MAX_IDLE_POLLS ? 1 : 20, stalls < MAX_IDLE_POLLS);
      } catch (error) {
        reject(error);
      }
    };
    later(poll, 1, true);
  });
}

/** Runs each step once the one before has resolved. Returns undefined if no step returned a promise. */
export function inOrder([first, ...rest]: Step[]): Promise<void> | undefined {
  if (!first) return undefined;
  const pending = first();
  return pending ? pending.then(() => inOrder(rest)) : inOrder(rest);
}

/**
 * Waits until the data in a Node stream has passed through that stream and every stream that it is piped into. An
 * object that is not a stream counts as empty. `inside` is called for each of the streams, to wait for data that the
 * stream keeps outside Node's own buffers.
 */
export function drainStream(
  stream: object,
  inside?: (stream: object) => Promise<void> | undefined,
): Promise<void> | undefined {
  const parts = stream as StreamLike;
  // Only a Transform's pipes are followed. The readable side of a socket or terminal carries input, not records.
  const pipes = (): object[] => ("_transform" in stream ? [parts._readableState?.pipes ?? []].flat() : []);
  const checked = (length = 0): number => {
    // A closed pipe, as after `head`, is not reported: the flush only gives false.
    if (isClosedPipe(parts.errored)) throw markReported(new Error("the reader has left"));
    if (parts.errored) throw parts.errored;
    if (length > 0 && parts.destroyed) throw new Error("a log stream was destroyed before it had written everything");
    return length;
  };
  return inOrder([
    () => drained(() => checked(parts.writableLength ?? parts._writableState?.length)),
    () => drained(() => checked(pipes().length > 0 ? parts._readableState?.length : 0)),
    () => drained(() => pm2Backlog(stream)),
    () => checkShielded(stream),
    () => inside?.(stream),
    () => allFlushed(pipes().map((next) => () => drainStream(next, inside))),
    () => checkLosses(stream),
  ]);
}

/** Counts a record that is written to a stream which has been destroyed. Node's streams drop it without an error. */
export function countIfClosed(stream: object | undefined): void {
  if (!(stream as StreamLike | undefined)?.destroyed || !("_writableState" in (stream as object))) return;
  countLoss(stream as object);
  // A stream that has failed has already emitted its error, so only one that was closed without an error is reported.
  if (!(stream as StreamLike).errored) reportProblem("one of the backend's streams is closed");
}

/**
 * Runs every flush, even if one fails, and then rejects with the first failure. Returns undefined if every flush
 * succeeded synchronously.
 */
export function allFlushed(flushes: (() => Promise<void> | void)[]): Promise<void> | undefined {
  const pending = flushes.flatMap((flush) => {
    try {
      return flush() ?? [];
    } catch (error) {
      return Promise.reject(error);
    }
  });
  if (pending.length === 0) return undefined;
  return Promise.allSettled(pending).then((results) => {
    for (const result of results) if (result.status === "rejected") throw result.reason;
  });
}
