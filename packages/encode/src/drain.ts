// Waiting for a backend's streams to empty. None of them has an event for that which is safe to rely on, so this polls.

declare function setTimeout(run: () => void, ms: number): { unref?(): void };

/** The parts of Node's streams, and of the readable-stream package's, that tell what they hold. */
interface StreamLike {
  destroyed?: boolean;
  errored?: unknown;
  writableLength?: number;
  _writableState?: { length: number };
  _readableState?: { length: number; pipes: object[] | object | null };
}

/** A stream that has not moved for this many polls stops keeping the process alive. */
const PATIENCE = 50;

/** Settles when `gauge`, which says how much is left to write, reads zero or throws. It returns nothing if that is at once. */
export function drained(gauge: () => number): Promise<void> | undefined {
  let last = gauge();
  if (last === 0) return undefined;
  return new Promise((resolve, reject) => {
    let stalls = 0;
    const poll = (): void => {
      try {
        const left = gauge();
        stalls = left === last ? stalls + 1 : 0;
        last = left;
        if (left === 0) resolve();
        else if (stalls < PATIENCE) setTimeout(poll, 1);
        else setTimeout(poll, 20).unref?.();
      } catch (error) {
        reject(error);
      }
    };
    setTimeout(poll, 1);
  });
}

/**
 * How much a Node stream holds, together with the streams that it is piped into. Anything else holds nothing.
 * `extra` adds what one of them holds where Node's streams do not look.
 */
export function backlog(stream: object, extra?: (stream: object) => number, seen: object[] = []): number {
  // The readable side of a socket or terminal is what comes in, not what we wrote.
  const isTransform = "_transform" in stream;
  const { destroyed, errored, writableLength, _writableState, _readableState } = stream as StreamLike;
  if (errored) throw errored;
  const pipes = isTransform ? [_readableState?.pipes ?? []].flat() : [];
  const own = (writableLength ?? _writableState?.length ?? 0) + (pipes.length > 0 ? (_readableState?.length ?? 0) : 0);
  if (own > 0 && destroyed) throw new Error("a log stream was destroyed before it had written everything");
  return pipes
    .filter((next) => !seen.includes(next))
    .reduce((sum: number, next) => sum + backlog(next, extra, [...seen, stream]), own + (extra?.(stream) ?? 0));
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
