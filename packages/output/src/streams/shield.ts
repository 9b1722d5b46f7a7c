import { isWriting } from "@logseam/core/protocol";
import { host, ifAllowed, isClosedPipe, later, markReported, replace } from "@logseam/runtime";
import { Backlog } from "./backlog.js";
import { Outage } from "./outage.js";
import { watchPm2 } from "./pm2.js";

interface Stream {
  fd?: number;
  writableLength?: number;
  write(...args: unknown[]): unknown;
  on?(event: symbol, listener: (error: unknown) => void): void;
}

/** How long a stream that has failed gets no records, in milliseconds. */
const PAUSE_AFTER_FAILURE = 1000;
/** How often a stream that is backed up is checked to see whether it has caught up, in milliseconds. */
const CATCH_UP_INTERVAL = 100;

/** Node's symbol for a listener that sees an error without handling it. */
export function errorMonitorOf(emitter: object): symbol | undefined {
  for (let owner = emitter; owner; owner = Object.getPrototypeOf(owner)) {
    const { errorMonitor } = Object(owner.constructor) as { errorMonitor?: symbol };
    if (errorMonitor) return errorMonitor;
  }
  return undefined;
}

/** Wraps a stream's `write` while the stream has failed or is backed up. A healthy stream is left as it is. */
class Shield {
  private readonly stream: Stream;
  private readonly outage: Outage;
  private readonly backlog: Backlog | undefined;
  private failure: { error: unknown } | undefined;
  private isHandling = false;
  /** Removes the wrapper from the stream's `write`. Undefined while the stream is not wrapped. */
  private lower: (() => void) | undefined;

  constructor(stream: Stream, name: "stdout" | "stderr" | undefined) {
    this.stream = stream;
    this.outage = new Outage(name ?? "the backend's stream");
    this.backlog = name && new Backlog(stream, this.outage);
  }

  fail(error: unknown): void {
    // The application's error handlers run in this tick, and may call the backend directly. Their writes are dropped
    // too.
    this.isHandling = true;
    Promise.resolve().then(() => {
      this.isHandling = false;
    });
    if (this.failure) return;
    this.failure = { error };
    this.raise();
    if (isClosedPipe(error)) return;
    later(() => {
      this.failure = undefined;
      this.review();
    }, PAUSE_AFTER_FAILURE);
  }

  readonly afterWrite = (): void => {
    if (this.lower || !this.stream.writableLength) return;
    this.backlog?.add(0);
    this.raise();
    this.review();
  };

  checkFlush(): void {
    this.outage.checkFlush();
    // The error is not printed, because the stream has already emitted its own to the application.
    if (this.failure) throw markReported(new Error("a log stream has failed"));
  }

  /** Wraps the stream's `write`, unless it is wrapped already. */
  private raise(): void {
    const { stream, backlog } = this;
    const { write } = stream;
    if (this.lower) return;
    const lower = replace(stream, "write", (...args) => {
      const { failure } = this;
      // Our wrapper stays in place if the program has wrapped it since, and then only passes writes on.
      if (this.lower !== lower) return write.apply(stream, args);
      if (failure && (isWriting() || this.isHandling)) {
        if (!isClosedPipe(failure.error)) this.outage.drop(1, String(failure.error));
        const done = args.at(-1);
        if (typeof done === "function") Promise.resolve().then(() => done(failure.error));
        return true;
      }
      if (!backlog || !isWriting()) return write.apply(stream, args);
      const held = stream.writableLength ?? 0;
      if (!backlog.admits(args[0], held)) return false;
      const hasRoom = write.apply(stream, args);
      backlog.add(held);
      return hasRoom;
    });
    this.lower = lower;
  }

  /** Removes the wrapper once the stream has no failure and has caught up. */
  private review(): void {
    if (this.failure) return;
    if (this.backlog && this.stream.writableLength) later(() => this.review(), CATCH_UP_INTERVAL);
    else {
      this.lower?.();
      this.lower = undefined;
      this.backlog?.settle();
      this.outage.end("forget");
    }
  }
}

const shields = new WeakMap<object, Shield>();

/**
 * Keeps the failure of a backend's stream from being logged back into that stream, where it would fail again without
 * end. The application still has to handle the stream's error. After a failure the stream gets no records for a second,
 * or ever again if it is a closed pipe. For stdout and stderr, this returns a function to call after each record, which
 * limits and counts the records that wait for the reader.
 */
export function shieldOutput(output: unknown): (() => void) | undefined {
  const stream = output as Stream;
  const monitor = Object(stream) === stream ? errorMonitorOf(stream) : undefined;
  if (!monitor) return undefined;
  const standard = stream.fd === 1 ? "stdout" : stream.fd === 2 ? "stderr" : undefined;
  const name = standard && ifAllowed(() => host()[standard] === stream) ? standard : undefined;
  if (name) watchPm2(stream);
  const shield = shields.get(stream) ?? new Shield(stream, name);
  if (!shields.has(stream)) stream.on?.(monitor, (error) => shield.fail(error));
  shields.set(stream, shield);
  return name && shield.afterWrite;
}

/** Throws, to fail a flush, if a shielded stream has failed or has dropped records since the last flush. */
export function checkShielded(stream: object): undefined {
  shields.get(stream)?.checkFlush();
}
