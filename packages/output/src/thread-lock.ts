// A write to a pipe is atomic only up to 4 KiB. Threads that write longer lines to the same pipe have to take turns, or
// their lines would be mixed.
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";

/** The key of the environment data by which each worker gets its parent's lock. */
const LOCK_KEY = "logseam.stdioLock";

/**
 * The indexes of the lock's counters: the next ticket to hand out, the ticket whose turn it is, and the holder's
 * pulses.
 */
const [NEXT, SERVING, PULSE] = [0, 1, 2];

/**
 * A holder that sends no pulse for this many milliseconds loses its turn, since its thread may have been terminated.
 */
const HOLDER_TIMEOUT = 250;

/** A lock that all threads of the process share, and get in the order in which they ask. */
export class ThreadLock {
  private readonly counters: Int32Array;
  private isHeld = false;

  constructor() {
    const shared = getEnvironmentData(LOCK_KEY) ?? new SharedArrayBuffer(12);
    setEnvironmentData(LOCK_KEY, shared);
    this.counters = new Int32Array(shared as SharedArrayBuffer);
  }

  /** Tells waiting threads that the holder is still alive, for example while it waits for a slow reader. */
  pulse(): void {
    Atomics.add(this.counters, PULSE, 1);
  }

  /** Runs `write` when it is this thread's turn. */
  hold(write: () => void): void {
    // The lock is re-entrant, because a write that fails may log the failure.
    if (this.isHeld) return void write();
    const { counters } = this;
    const ticket = Atomics.add(counters, NEXT, 1);
    // `| 0`, since the counters wrap around.
    for (
      let serving = Atomics.load(counters, SERVING);
      ((ticket - serving) | 0) > 0;
      serving = Atomics.load(counters, SERVING)
    ) {
      const pulse = Atomics.load(counters, PULSE);
      const isLate = Atomics.wait(counters, SERVING, serving, HOLDER_TIMEOUT) === "timed-out";
      if (isLate && Atomics.load(counters, PULSE) === pulse) this.endTurn(serving);
    }
    this.isHeld = true;
    try {
      write();
    } finally {
      this.isHeld = false;
      this.endTurn(ticket);
    }
  }

  private endTurn(ticket: number): void {
    const { counters } = this;
    const next = (ticket + 1) | 0;
    Atomics.compareExchange(counters, SERVING, ticket, next);
    if (Atomics.load(counters, NEXT) !== next) Atomics.notify(counters, SERVING);
  }
}
