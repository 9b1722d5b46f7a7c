import { textOf } from "@logseam/core/protocol";
import { atExit, host, ifAllowed, isClosedPipe, isExiting, later, markReported } from "@logseam/runtime";
import { drained } from "./drain.js";
import { Outage } from "./outage.js";

declare const Buffer: { byteLength(text: string): number; from(text: string): Uint8Array };

/** What is needed of node:fs. */
interface FileSystem {
  writeSync(fd: number, data: string | Uint8Array): number;
  fstatSync(fd: number, options: { bigint: true }): { dev: bigint; ino: bigint };
}

const FILE_SYSTEM = Symbol.for("logseam.fs");

/** A reader that takes nothing for this many milliseconds has stalled, and the program stops waiting for it. */
const STALL_TIMEOUT = 10_000;
/**
 * Shorter timeouts for an output with a buffer, whose reader has had time already: one for when the buffer is full, and
 * one for `process.exit()`.
 */
const STALL_TIMEOUT_WHEN_FULL = 500;
const STALL_TIMEOUT_AT_EXIT = 3000;

/** Writes whole records to a file descriptor without the event loop, so that it also works in a burst and at exit. */
export class Descriptor {
  private readonly fd: number;
  private readonly writeSync: FileSystem["writeSync"];
  private readonly maxBuffer: number;
  private readonly outage: Outage;
  /**
   * The records that the reader has not taken yet, from index `head` on. The first may be a partly written record's
   * rest.
   */
  private queue: (string | Uint8Array)[] = [];
  private head = 0;
  private size = 0;
  private lastProgress = 0;
  private lastTry = 0;
  private isClosed = false;
  private isHealthy = true;
  /** The unwritten rest of the latest record that was written only in part. */
  private rest: Uint8Array | undefined;
  /**
   * Whether the output ends in an unfinished line, as after `rest` was dropped, so that a newline must be written
   * first.
   */
  private isTorn = false;
  private cancels: (() => void)[] = [];

  /**
   * Returns node:fs, which this file cannot import because it also runs in browsers. Before Node 20.16, the module is
   * available only if `lend` has been called.
   */
  static fileSystem(): FileSystem | undefined {
    // On Deno and Bun, process.stdout need not write to descriptor 1.
    if ("Deno" in globalThis || "Bun" in globalThis) return undefined;
    return (ifAllowed(() => host().getBuiltinModule?.("node:fs")) as never) ?? Reflect.get(globalThis, FILE_SYSTEM);
  }

  /** Supplies node:fs to `fileSystem`, on a runtime that has no `process.getBuiltinModule`. */
  static lend(fs: FileSystem): void {
    if (!host().getBuiltinModule) Reflect.set(globalThis, FILE_SYSTEM, fs);
  }

  /** A string that is equal for two descriptors if they lead to the same file, pipe or terminal. */
  static identityOf(fd: number, fs: FileSystem): string {
    // Ask for `bigint`, since a plain fstat fills a buffer that Node's module loader also reads. If that buffer holds a
    // pipe's stats, the loader stops following links.
    const stats = ifAllowed(() => fs.fstatSync(fd, { bigint: true }));
    return stats ? `${stats.dev}.${stats.ino}` : `${fd}`;
  }

  /** With a `maxBuffer` of 0, each write waits for the reader. */
  constructor(fd: number, fs: FileSystem, maxBuffer: number) {
    this.fd = fd;
    this.writeSync = fs.writeSync;
    this.maxBuffer = maxBuffer;
    // After 2>&1, stdout and stderr are one pipe, so an outage of stdout cannot be reported on stderr.
    const name = fd === 1 ? "stdout" : fd === 2 ? "stderr" : "the log file";
    this.outage = new Outage(name, Descriptor.identityOf(fd, fs) === Descriptor.identityOf(2, fs));
  }

  /** Whether records are waiting. */
  get isBehind(): boolean {
    return this.head < this.queue.length;
  }

  write(text: string | Uint8Array): void {
    if (this.isBehind) this.enqueue(text);
    else if (!this.isClosed) {
      const rest = this.attempt(text);
      if (rest === undefined) return;
      // The stall timeout restarts only if the output was healthy or took part of this record. Otherwise each later
      // record would wait again for a reader that was given up at exit.
      if (this.isHealthy || rest !== text) this.lastProgress = Date.now();
      this.push(rest);
    }
  }

  /** Writes many records, with one message for all that are dropped. */
  writeAll(records: Iterable<string | Uint8Array>): void {
    this.outage.together(() => {
      for (const record of records) this.write(record);
    });
  }

  /** Makes the next record start with a newline, for when other code has left a line unfinished. */
  startNewLine(): void {
    this.isTorn = true;
  }

  flush(): Promise<void> | undefined {
    const check = (): undefined => {
      if (this.isClosed) throw markReported(new Error("the reader has left"));
      this.outage.checkFlush();
    };
    return drained(() => this.drain(0))?.then(check) ?? check();
  }

  private enqueue(text: string | Uint8Array): void {
    // A failing write is slow, so the backlog is retried at most once in a millisecond.
    if (Date.now() !== this.lastTry) this.drain(0);
    const fits = (): boolean => !this.isBehind || this.size + text.length <= this.maxBuffer;
    const hasStalled = this.lastTry - this.lastProgress >= STALL_TIMEOUT_WHEN_FULL;
    if (!fits() && !hasStalled) this.drain(STALL_TIMEOUT_WHEN_FULL, this.maxBuffer / 2);
    if (!this.isBehind) this.write(text);
    else if (fits()) this.push(text);
    else this.drop(1, "its reader has stalled");
  }

  private push(data: string | Uint8Array): void {
    // Measuring a concatenated string makes the engine flatten it. Left in pieces, it would take several times the
    // memory.
    if (typeof data === "string") Buffer.byteLength(data);
    this.queue.push(data);
    this.size += data.length;
    if (this.maxBuffer === 0) this.drain(STALL_TIMEOUT);
    if (isExiting()) this.finish();
    else if (this.cancels.length === 0) this.watch();
  }

  /** Keeps trying, and keeps the process alive, until the reader has caught up or stalled. */
  private watch(): void {
    for (const cancel of this.cancels.splice(0)) cancel();
    if (this.drain(0) === 0) return;
    const waited = Date.now() - this.lastProgress;
    if (waited > STALL_TIMEOUT_WHEN_FULL) this.drop(0, "its reader has stalled");
    this.cancels = [
      later(() => this.watch(), waited < 100 ? 1 : 20, waited < STALL_TIMEOUT),
      atExit(() => this.finish()),
    ];
  }

  private finish(): void {
    this.outage.together(() => this.drain(STALL_TIMEOUT_AT_EXIT));
    const left = this.queue.length - this.head;
    if (left > 0 && this.queue[this.head] === this.rest) this.isTorn = true;
    this.clear();
    if (left > 0) this.drop(left, "its reader has stalled");
  }

  /**
   * Writes until at most `goal` characters are left, or the reader has taken nothing for `timeout` ms. Returns how many
   * characters are left.
   */
  private drain(timeout: number, goal = 0): number {
    for (let data = this.queue[this.head]; data !== undefined; data = this.queue[this.head]) {
      if (timeout === 0 || this.size > goal) this.lastTry = Date.now();
      else break;
      const rest = this.attempt(data);
      if (this.isClosed) break;
      this.size -= data.length - (rest?.length ?? 0);
      if (rest !== data) this.lastProgress = this.lastTry;
      this.queue[this.head] = rest ?? "";
      if (rest === undefined) this.head++;
      else if (this.lastTry - this.lastProgress >= timeout) break;
      else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
    if (this.isClosed || !this.isBehind) this.clear();
    else if (this.head > 10_000 && 2 * this.head > this.queue.length)
      [this.queue, this.head] = [this.queue.slice(this.head), 0];
    return this.size;
  }

  /**
   * Tries once to write `data`. Returns the part that is still to be written, or undefined if it was written or
   * dropped.
   */
  private attempt(data: string | Uint8Array): string | Uint8Array | undefined {
    try {
      if (this.isTorn) this.isTorn = this.writeSync(this.fd, "\n") === 0;
      const written = this.writeSync(this.fd, data);
      if (written < (typeof data === "string" ? Buffer.byteLength(data) : data.length)) {
        this.rest = (typeof data === "string" ? Buffer.from(data) : data).subarray(written);
        return this.rest;
      }
      if (!this.isHealthy && !this.isBehind) this.recover();
    } catch (error) {
      const { code } = error as { code?: string };
      if (code === "EAGAIN") return data;
      if (data === this.rest) this.isTorn = true;
      if (isClosedPipe(error) || code === "ECONNRESET") this.isClosed = true;
      else this.drop(1, textOf(error));
    }
    return undefined;
  }

  private recover(): void {
    this.isHealthy = true;
    this.outage.end("forget");
  }

  private drop(count: number, cause: string): void {
    this.isHealthy = false;
    this.outage.drop(count, cause);
  }

  private clear(): void {
    const hasCaughtUp = this.head > 0 && !this.isBehind && !this.isTorn;
    [this.queue, this.head, this.size] = [[], 0, 0];
    if (hasCaughtUp || this.isClosed) this.recover();
  }
}
