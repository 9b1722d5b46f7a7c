import { atExit } from "@logseam/runtime";
import type { Outage } from "./outage.js";

/**
 * How many characters may wait inside a Node stream. The limit is high because a stream buffers a whole burst of
 * records, however quick its reader is.
 */
const MAX_STREAM_BUFFER = 64 * 1024 * 1024;

/**
 * Limits and counts the records that wait inside a Node stream. The stream's own buffer has no limit, and is silently
 * lost at `process.exit()`.
 */
export class Backlog {
  private readonly stream: { writableLength?: number };
  private readonly outage: Outage;
  /** The length of each record that was buffered since the stream was last empty. */
  private lengths: number[] = [];
  private cancel: (() => void) | undefined;

  constructor(stream: { writableLength?: number }, outage: Outage) {
    this.stream = stream;
    this.outage = outage;
  }

  /**
   * Whether a record may be written to the stream, which has `held` characters waiting. If not, it is counted as
   * dropped.
   */
  admits(record: unknown, held: number): boolean {
    if (held === 0) {
      if (this.cancel) this.settle();
    } else if (held > MAX_STREAM_BUFFER) {
      this.outage.drop(1, "its buffer was full");
      return false;
    } else if (typeof record === "string") {
      // Reading from a concatenated string makes the engine flatten it. Left in pieces, it would take several times the
      // memory.
      record.charCodeAt(0);
    }
    return true;
  }

  /** Notes a record that has just been written. `held` is how many characters were in the stream before that write. */
  add(held: number): void {
    const length = (this.stream.writableLength ?? 0) - held;
    if (length <= 0) return;
    if (this.lengths.push(length) % 500_000 === 0) this.lengths = this.lengths.slice(-this.count());
    this.cancel ??= atExit(() => this.count() > 0 && this.outage.drop(this.count(), "the process exited first"));
  }

  /** Ends the backlog, once the stream has caught up. */
  settle(): void {
    this.lengths = [];
    this.cancel?.();
    this.cancel = undefined;
    this.outage.end("forget");
  }

  private count(): number {
    let count = 0;
    for (let left = this.stream.writableLength ?? 0; left > 0 && count < this.lengths.length; count++)
      left -= this.lengths.at(-1 - count) as number;
    return count;
  }
}
