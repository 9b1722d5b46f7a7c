import { countLoss } from "@logseam/core/internal";
import { reportFailure } from "@logseam/core/protocol";
import { host, isClosedPipe } from "@logseam/runtime";
import { Backlog } from "./backlog.js";
import { Descriptor } from "./descriptor.js";
import { drainStream } from "./drain.js";
import { Outage } from "./outage.js";
import { watchPm2 } from "./pm2.js";

/** A destination for text, which gets one `write` per record. Any Node stream is an Output. */
export interface Output {
  write(text: string): unknown;
  flush?(): Promise<void> | void;
}

/** The parts of a Node stream that tell where it leads and what it holds. */
interface Stream extends Output {
  fd?: number;
  isTTY?: boolean;
  on?(event: "error", listener: (error: unknown) => void): void;
  writableLength?: number;
  writableObjectMode?: boolean;
}

/** Flushes an Output by calling its own `flush`, or by waiting for it to drain if it is a Node stream. */
export function flushOutput(output: { write: unknown; flush?(): Promise<void> | void }): Promise<void> | undefined {
  // On a stream from fs.createWriteStream, `flush` is a boolean.
  const flushed = typeof output.flush === "function" ? output.flush() : undefined;
  return flushed ? Promise.resolve(flushed) : drainStream(output);
}

const watched = new WeakSet<object>();

/**
 * Reports a stream's errors, which would otherwise end the process. A closed pipe, as after `| head`, is not reported.
 */
export function watchOutput(output: object): void {
  if (watched.has(output)) return;
  watched.add(output);
  let reported: string | undefined;
  (output as { on?(event: "error", listener: (error?: { code?: string }) => void): void }).on?.("error", (error) => {
    // Each cause is reported only once in a row, since an onError that logs would raise the same error again.
    const cause = String(error?.code ?? error);
    if (!isClosedPipe(error) && cause !== reported) reportFailure(error);
    reported = cause;
  });
}

/** How many characters may wait for stdout or stderr in our own queue. */
const MAX_STDIO_BUFFER = 8 * 1024 * 1024;

const boundedOutputs = new WeakMap<object, Output>();

/**
 * Wraps a Node stream in an Output that limits how much may wait in the stream, and counts the records that are never
 * written. An Output that is not a text stream is returned as it is.
 */
export function bounded(output: Output): Output {
  watchOutput(output);
  const stream: Stream = output;
  if (typeof stream.writableLength !== "number" || stream.writableObjectMode) return output;
  if (!boundedOutputs.has(stream)) boundedOutputs.set(stream, boundStream(stream));
  return boundedOutputs.get(stream) as Output;
}

function boundStream(stream: Stream): Output {
  const { fd } = stream;
  const isStdio = (fd === 1 && stream === host().stdout) || (fd === 2 && stream === host().stderr);
  if (isStdio) watchPm2(stream);
  const outage = new Outage(isStdio ? (fd === 1 ? "stdout" : "stderr") : "the log stream");
  // A Node stream drains only through the event loop. A Descriptor's queue also drains during a burst, and at exit.
  const fs = isStdio && !stream.isTTY ? Descriptor.fileSystem() : undefined;
  const direct = fs ? new Descriptor(fd as number, fs, MAX_STDIO_BUFFER) : undefined;
  const backlog = new Backlog(stream, outage);
  // Unlike other streams, stdout and stderr forget an error as soon as they have emitted it. So the loss is counted
  // here, for the next flush to find.
  if (isStdio) stream.on?.("error", () => countLoss(outage));

  return {
    write(text) {
      const held = stream.writableLength ?? 0;
      // The descriptor is not written directly if the program has replaced `write`, or has output of its own waiting.
      if (direct && (direct.isBehind || (held === 0 && !Object.hasOwn(stream, "write")))) direct.write(text);
      else if (backlog.admits(text, held)) {
        stream.write(text);
        backlog.add(held);
      }
    },
    flush() {
      const finish = (): void => {
        if (!stream.writableLength) backlog.settle();
        outage.checkFlush();
      };
      const viaStream = () => flushOutput(stream)?.then(finish) ?? finish();
      return direct?.flush()?.then(viaStream) ?? viaStream();
    },
  };
}
