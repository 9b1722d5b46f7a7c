// Waiting for a backend's streams to empty. None of them has an event for that which is safe to rely on, so this polls.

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
 * Settles when what a queue holds now has left it: when `gauge`, its length, reads zero or has fallen by that much
 * in all, as it does in a process that keeps logging. It rejects if `gauge` throws, and returns nothing for an empty queue.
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

/** Runs each step when the one before has settled. It returns nothing if none must be awaited. */
export function inOrder([first, ...rest]: Step[]): Promise<void> | undefined {
  if (!first) return undefined;
  const pending = first();
  return pending ? pending.then(() => inOrder(rest)) : inOrder(rest);
}

/**
 * Follows what a Node stream holds through it and the streams that it is piped into. Anything else holds nothing.
 * `inside` does the same for what one of them holds where Node's streams do not look.
 */
export function drainStream(
  stream: object,
  inside?: (stream: object) => Promise<void> | undefined,
): Promise<void> | undefined {
  const parts = stream as StreamLike;
  // The readable side of a socket or terminal is what comes in, not what we wrote.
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
  // Whoever listens to a stream that has failed has heard of that already.
  if (!(stream as StreamLike).errored) reportProblem("one of the backend's streams is closed");
}

/** Runs every flush, even if one fails, and then fails with the first failure. It returns nothing if none must be awaited. */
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
