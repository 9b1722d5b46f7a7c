import { isFlushAwaited } from "@logseam/core/protocol";
import { atExit, isExiting, later, markReported } from "@logseam/runtime";
import { Outage } from "../index.js";
import { type Address, type Connection, openConnection } from "./connection.js";

/** The wait before reconnecting, in milliseconds. It doubles after each failure, up to `LONGEST_RECONNECT_DELAY`. */
const FIRST_RECONNECT_DELAY = 50;
const LONGEST_RECONNECT_DELAY = 2000;
/** The longest wait before reconnecting while the program is waiting in `flush()`, in milliseconds. */
const RECONNECT_DELAY_IN_FLUSH = 200;
const MAX_DATAGRAM = 65_507;
/** A port counts as open again once a datagram has gone this many milliseconds without a refusal. */
const UDP_SILENCE = 500;

/** The senders that have not been closed. One `beforeExit` listener serves them all. */
const openSenders = new Set<Sender>();
function onBeforeExit(): void {
  for (const sender of openSenders) sender.tryAtExit();
}

/** Whether something other than writes, an idle stdout or stderr, and this check keeps the process alive. */
function hasOtherWork(): boolean {
  if (process.getActiveResourcesInfo().some((kind) => !/Write|^(PipeWrap|TTYWrap|Immediate)$/.test(kind))) return true;
  // That list does not tell stdout from stdin, a child's pipe or a Unix server, which do keep a program alive. So the
  // handles are checked by descriptor too.
  const handles = (
    process as { _getActiveHandles?(): { fd?: number; readableFlowing?: unknown }[] }
  )._getActiveHandles?.();
  return (handles ?? []).some(({ fd, readableFlowing }) =>
    fd === 0 ? readableFlowing !== null : fd !== 1 && fd !== 2,
  );
}

/** A bounded queue of records, and the connection that empties it. */
export class Sender {
  /**
   * The waiting records, by serial number. The first has the number `done`, and all earlier ones were sent or dropped.
   */
  private readonly queue = new Map<number, string>();
  private done = 0;
  private bytes = 0;
  private flushes: { upTo: number; settle(): void; fail(error: Error): void }[] = [];

  private connection: Connection | undefined;
  private isReady = false;
  /** Cancels the one timer, which either waits to reconnect or checks that the connection makes progress. */
  private cancelTimer: (() => void) | undefined;
  private cancelRecovery: (() => void) | undefined;
  private isRefused = false;
  private isStalled = false;
  private delay = FIRST_RECONNECT_DELAY;
  private canTryAtExit = true;
  private closing: Promise<void> | undefined;

  private readonly name: string;
  private readonly outage: Outage;
  private readonly cancelAtExit: () => void;
  private readonly address: Address;
  private readonly maxBuffer: number;
  private readonly timeout: number;

  constructor(address: Address, maxBuffer: number, timeout: number) {
    this.address = address;
    this.maxBuffer = maxBuffer;
    this.timeout = timeout;
    this.name = `socketOutput to ${address.network === "unix" ? address.path : `${address.network} ${address.host}:${address.port}`}`;
    this.outage = new Outage(this.name);
    if (openSenders.add(this).size === 1) process.on("beforeExit", onBeforeExit);
    this.cancelAtExit = atExit(() => this.abandon());
    this.connect();
  }

  write(text: string): void {
    if (this.closing) throw new Error(`${this.name} is closed`);
    const bytes = Buffer.byteLength(text);
    if (this.address.network === "udp" && bytes > MAX_DATAGRAM) {
      throw new Error(`${this.name} dropped a record that is too long for a datagram`);
    }
    if (this.bytes + bytes > this.maxBuffer) this.outage.drop(1, "the buffer was full");
    else {
      this.queue.set(this.done + this.queue.size, text);
      this.bytes += bytes;
      this.pump();
      if (isExiting()) this.abandon();
    }
  }

  async flush(): Promise<void> {
    if (this.queue.size > 0) {
      if (!this.connection) this.connect();
      await new Promise<void>((settle, fail) => this.flushes.push({ upTo: this.done + this.queue.size, settle, fail }));
    }
    // Node reports a datagram's failure one tick after it was sent.
    if (this.address.network === "udp") await new Promise((resolve) => process.nextTick(resolve));
    this.outage.checkFlush();
  }

  close(): Promise<void> {
    this.closing ??= this.flush()
      .catch(() => {})
      .then(() => {
        this.disconnect();
        this.abandon();
        this.cancelAtExit();
        openSenders.delete(this);
        if (openSenders.size === 0) process.off("beforeExit", onBeforeExit);
      });
    return this.closing;
  }

  /**
   * Makes one more attempt to connect when the event loop is empty, since the peer may have come back since the last.
   */
  tryAtExit(): void {
    if (!this.canTryAtExit || this.connection || this.queue.size === 0) return;
    this.canTryAtExit = false;
    this.connect();
  }

  /** Drops the records that still wait, and reports how many. */
  private abandon(): void {
    const { size } = this.queue;
    this.done += size;
    this.bytes = 0;
    this.queue.clear();
    if (size > 0) this.outage.drop(size, "it was given up");
    this.settleFlushes();
    this.outage.end(this.isRefused ? "report" : "forget");
    this.isRefused = false;
  }

  private connect(): void {
    const ifCurrent =
      <Args extends unknown[]>(run: (...args: Args) => void) =>
      (...args: Args) =>
        connection === this.connection && run(...args);
    const connection: Connection = openConnection(this.address, {
      ready: ifCurrent(() => {
        this.isReady = true;
        this.schedule(undefined);
        // A disconnection that delayed no record, as when a peer closes idle connections, is not reported.
        if (this.queue.size === 0 && !this.isRefused) this.outage.end("forget");
        this.pump();
      }),
      sent: ifCurrent(() => {
        this.confirm();
        this.pump();
      }),
      lost: ifCurrent((error: Error) => this.lose(error)),
      refused: ifCurrent((error: Error, dropped: number) => {
        this.isRefused = true;
        this.cancelRecovery?.();
        this.cancelRecovery = undefined;
        this.outage.drop(dropped, error.message);
      }),
    });
    this.connection = connection;
    this.watch(connection);
  }

  private pump(): void {
    const { connection } = this;
    if (!connection || !this.isReady) return;
    while (this.queue.size > 0 && connection.canSend() && connection.send(this.queue.get(this.done) as string))
      this.confirm();
    if (this.queue.size > 0 && !this.cancelTimer) this.watch(connection);
  }

  private confirm(): void {
    this.bytes -= Buffer.byteLength(this.queue.get(this.done) ?? "");
    if (this.queue.delete(this.done)) this.done++;
    this.delay = FIRST_RECONNECT_DELAY;
    this.schedule(undefined);
    this.settleFlushes();
    if (this.queue.size > 0) return;
    this.canTryAtExit = true;
    if (!this.isRefused) this.outage.end(this.isStalled ? "forget" : "report");
    else this.cancelRecovery ??= later(() => this.endRefusal(), UDP_SILENCE);
    this.isStalled = false;
  }

  private endRefusal(): void {
    [this.isRefused, this.cancelRecovery] = [false, undefined];
    this.outage.end();
  }

  /**
   * Starts the timeout for a connection's progress. Node stays alive for a connect or a write that is under way, so one
   * that hangs has to be cut off.
   */
  private watch(connection: Connection): void {
    const check = (): void => {
      const { done, isReady } = this;
      // Pending I/O gets one turn of the event loop first, in case the delay came from this process being busy.
      setImmediate(() => {
        if (connection !== this.connection || done !== this.done || isReady !== this.isReady) return;
        const cause = `no progress for ${this.timeout} ms`;
        const isAwaited = this.flushes.length > 0 && isFlushAwaited();
        // Disconnecting would cut a record in two, so a slow peer stays connected while the program has other work.
        if (isReady && !this.closing && (isAwaited || hasOtherWork())) {
          this.isStalled = true;
          this.outage.begin(cause);
          this.watch(connection);
        } else {
          this.canTryAtExit = false;
          this.lose(new Error(cause));
        }
      });
    };
    this.schedule(check, this.timeout);
  }

  private lose(error: Error & { code?: string }): void {
    this.disconnect();
    this.isStalled = false;
    this.outage.begin(error.message || String(error.code));
    if (this.closing) this.abandon();
    else if (this.flushes.length > 0 && isFlushAwaited()) {
      this.schedule(() => this.connect(), Math.min(this.delay, RECONNECT_DELAY_IN_FLUSH), true);
    } else {
      // No `await flush()` bounds these flushes with a timeout, so they fail now. The Outage reports the error.
      for (const { fail } of this.flushes.splice(0)) fail(markReported(error));
      this.schedule(() => this.connect(), this.delay);
    }
    this.delay = Math.min(this.delay * 2, LONGEST_RECONNECT_DELAY);
  }

  private disconnect(): void {
    this.schedule(undefined);
    this.cancelRecovery?.();
    this.connection?.close();
    this.connection = undefined;
    this.isReady = false;
  }

  private schedule(run: (() => void) | undefined, delay = 0, keepsAlive = false): void {
    this.cancelTimer?.();
    this.cancelTimer = run && later(run, delay, keepsAlive);
  }

  private settleFlushes(): void {
    while (this.flushes[0] && this.flushes[0].upTo <= this.done) this.flushes.shift()?.settle();
  }
}
