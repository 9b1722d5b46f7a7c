import { reportProblem } from "@logseam/core/protocol";
import { type Address, type Connection, openConnection } from "./connection.js";

const FIRST_DELAY = 50;
const LONGEST_DELAY = 2000;
const MAX_DATAGRAM = 65_507;

/** One set of process listeners serves every open sender. */
const open = new Set<Sender>();
function onBeforeExit(): void {
  for (const sender of open) sender.lastAttempt();
}
function onExit(): void {
  for (const sender of open) sender.abandon();
}

/** Whether something other than writes, the standard streams and this check keeps the process alive. */
function hasOtherWork(): boolean {
  return process.getActiveResourcesInfo().some((kind) => !/Write|^(PipeWrap|TTYWrap|Immediate)$/.test(kind));
}

/** A bounded queue of records, and the connection that empties it. */
export class Sender {
  /** Records by their number. `done` of them have reached the operating system, and `sent` are on their way there. */
  private readonly queue = new Map<number, string>();
  private done = 0;
  private sent = 0;
  private bytes = 0;
  private flushes: { upTo: number; settle(): void }[] = [];

  private connection: Connection | undefined;
  private isReady = false;
  /** Waits to reconnect, or watches the connection for progress. */
  private timer: NodeJS.Timeout | undefined;
  private delay = FIRST_DELAY;
  private hasLastAttempt = true;
  private closing: Promise<void> | undefined;

  private outage: { cause: string; dropped: number } | undefined;
  private droppedSinceFlush = 0;

  private readonly address: Address;
  private readonly maxBuffer: number;
  private readonly timeout: number;

  constructor(address: Address, maxBuffer: number, timeout: number) {
    this.address = address;
    this.maxBuffer = maxBuffer;
    this.timeout = timeout;
    if (open.add(this).size === 1) process.on("beforeExit", onBeforeExit).on("exit", onExit);
    this.connect();
  }

  write(text: string): void {
    if (this.closing) throw new Error(`${this.name} is closed`);
    const bytes = Buffer.byteLength(text);
    if (this.address.network === "udp" && bytes > MAX_DATAGRAM) {
      throw new Error(`${this.name} dropped a record that is too long for a datagram`);
    }
    if (this.bytes + bytes > this.maxBuffer) {
      this.drop(1, "the buffer was full");
      return;
    }
    this.queue.set(this.done + this.queue.size, text);
    this.bytes += bytes;
    this.pump();
  }

  async flush(): Promise<void> {
    if (this.queue.size > 0) {
      if (!this.connection) this.connect();
      await new Promise<void>((settle) => this.flushes.push({ upTo: this.done + this.queue.size, settle }));
    }
    const dropped = this.droppedSinceFlush;
    this.droppedSinceFlush = 0;
    // Marked as reported: the outage has its own report, and this only has to make flush() say false.
    if (dropped > 0) throw Object.assign(new Error(`${this.name} dropped ${dropped} records`), { reported: true });
  }

  close(): Promise<void> {
    this.closing ??= this.flush()
      .catch(() => {})
      .then(() => {
        this.disconnect();
        this.abandon();
        open.delete(this);
        if (open.size === 0) process.off("beforeExit", onBeforeExit).off("exit", onExit);
      });
    return this.closing;
  }

  /** At a natural exit, the peer may have come back since the last try. */
  lastAttempt(): void {
    if (!this.hasLastAttempt || this.connection || this.queue.size === 0) return;
    this.hasLastAttempt = false;
    this.connect();
  }

  /** Gives up on whatever still waits, and says so. */
  abandon(): void {
    if (this.queue.size > 0) this.drop(this.queue.size, "it was given up");
    else if (this.outage?.dropped === 0) this.outage = undefined;
    this.done += this.queue.size;
    this.queue.clear();
    this.settleFlushes();
    this.endOutage();
  }

  private get name(): string {
    const { address } = this;
    return `socketOutput to ${address.network === "unix" ? address.path : `${address.network} ${address.host}:${address.port}`}`;
  }

  private connect(): void {
    const connection = openConnection(this.address, {
      ready: () => {
        this.isReady = true;
        this.schedule(undefined);
        // An outage that no record ever waited for, such as a peer closing idle connections, is none.
        if (this.queue.size === 0 && this.outage?.dropped === 0) this.outage = undefined;
        this.pump();
      },
      lost: (error) => this.lose(connection, error),
    });
    this.connection = connection;
    this.watch(connection);
  }

  private pump(): void {
    const { connection } = this;
    while (connection && this.isReady && !connection.isBusy()) {
      const text = this.queue.get(this.sent);
      if (text === undefined) return;
      this.sent++;
      if (!this.timer) this.watch(connection);
      connection.send(text, (error) => (error ? this.lose(connection, error) : this.confirm(connection, text)));
    }
  }

  private confirm(connection: Connection, text: string): void {
    if (connection !== this.connection) return;
    this.queue.delete(this.done++);
    this.bytes -= Buffer.byteLength(text);
    this.delay = FIRST_DELAY;
    this.timer?.refresh();
    this.settleFlushes();
    if (this.queue.size > 0) this.pump();
    else {
      this.schedule(undefined);
      this.hasLastAttempt = true;
      this.endOutage();
    }
  }

  /** Node stays alive for a connect or a write that is under way, so one that hangs has to be cut off. */
  private watch(connection: Connection): void {
    const check = (): void => {
      const { done, isReady } = this;
      // After a turn of the event loop: it may be this process that was busy, not the peer.
      setImmediate(() => {
        if (connection !== this.connection || done !== this.done || isReady !== this.isReady) return;
        // Cutting a slow peer off tears a line, so it is left alone for as long as the app runs anyway.
        if (isReady && !this.closing && hasOtherWork()) this.watch(connection);
        else {
          this.hasLastAttempt = false;
          this.lose(connection, new Error(`no progress for ${this.timeout} ms`));
        }
      });
    };
    this.schedule(check, this.timeout);
  }

  private lose(connection: Connection, error: Error & { code?: string }): void {
    if (connection !== this.connection) return;
    this.disconnect();
    this.outage ??= { cause: error.message || String(error.code), dropped: 0 };
    if (this.closing) this.abandon();
    else this.schedule(() => this.connect(), this.delay);
    this.delay = Math.min(this.delay * 2, LONGEST_DELAY);
  }

  private disconnect(): void {
    this.schedule(undefined);
    this.connection?.close();
    this.connection = undefined;
    this.isReady = false;
    // What was on its way may not have left, so it is sent again.
    this.sent = this.done;
  }

  private schedule(run: (() => void) | undefined, delay = 0): void {
    clearTimeout(this.timer);
    this.timer = run && setTimeout(run, delay).unref();
  }

  private settleFlushes(): void {
    while (this.flushes[0] && this.flushes[0].upTo <= this.done) this.flushes.shift()?.settle();
  }

  private drop(count: number, cause: string): void {
    this.outage ??= { cause, dropped: 0 };
    this.outage.dropped += count;
    this.droppedSinceFlush += count;
  }

  /** An outage is reported once, when it is over, since only then is its count known. */
  private endOutage(): void {
    if (!this.outage) return;
    const { cause, dropped } = this.outage;
    this.outage = undefined;
    reportProblem(`${this.name} had an outage (${cause}) and dropped ${dropped} records`);
  }
}
