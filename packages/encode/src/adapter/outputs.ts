import { reportFailure } from "@logseam/core/protocol";
import { Descriptor } from "./descriptor.js";
import { drainStream } from "./drain.js";
import { atExit, host, ifAllowed, isClosedPipe } from "./host.js";
import { Outage } from "./outage.js";

interface Output {
  write(text: string): unknown;
  flush?(): Promise<void> | void;
}

/** The parts of a Node stream that tell where it leads and what it holds. */
interface Stream extends Output {
  fd?: number;
  isTTY?: boolean;
  writableLength?: number;
  writableObjectMode?: boolean;
}

/** Flushes an Output: by its own `flush`, or by waiting for it if it is a Node stream. */
export function flushOutput(output: { write: unknown; flush?(): Promise<void> | void }): Promise<void> | undefined {
  // On a stream from fs.createWriteStream, `flush` is a boolean.
  const flushed = typeof output.flush === "function" ? output.flush() : undefined;
  return flushed ? Promise.resolve(flushed) : drainStream(output);
}

const watched = new WeakSet<object>();

/** Reports a stream's errors, which would otherwise end the process. A closed pipe, as after `| head`, is no news. */
export function watchOutput(output: object): void {
  if (watched.has(output)) return;
  watched.add(output);
  let reported: string | undefined;
  (output as { on?(event: "error", listener: (error?: { code?: string }) => void): void }).on?.("error", (error) => {
    // Once per cause: an onError that logs would raise the same error again.
    const cause = String(error?.code ?? error);
    if (!isClosedPipe(error) && cause !== reported) reportFailure(error);
    reported = cause;
  });
}

/** How many characters may wait for stdout or stderr, and for any other stream. */
const MAX_STDIO = 8 * 1024 * 1024;
const MAX_STREAM = 64 * 1024 * 1024;

const bounds = new WeakMap<object, Output>();

/** An Output in front of a Node stream, whose own buffer has no limit, and is lost in silence at `process.exit()`. */
export function bounded(output: Output): Output {
  watchOutput(output);
  const stream: Stream = output;
  if (typeof stream.writableLength !== "number" || stream.writableObjectMode) return output;
  if (!bounds.has(stream)) bounds.set(stream, boundStream(stream));
  return bounds.get(stream) as Output;
}

function boundStream(stream: Stream): Output {
  const { fd } = stream;
  const isStdio = (fd === 1 && stream === host().stdout) || (fd === 2 && stream === host().stderr);
  const outage = new Outage(isStdio ? (fd === 1 ? "stdout" : "stderr") : "the log stream");
  // What the stream holds can only leave through the event loop. Our own queue can also in a burst, and at exit.
  const isNode = !("Deno" in globalThis || "Bun" in globalThis);
  const fs = isStdio && isNode && !stream.isTTY ? ifAllowed(() => host().getBuiltinModule?.("node:fs")) : undefined;
  const direct = fs ? new Descriptor(fd as 1 | 2, (fs as { writeSync: never }).writeSync, MAX_STDIO) : undefined;

  /** The length of each record since the stream last held nothing. */
  let lengths: number[] = [];
  let cancel: (() => void) | undefined;
  const held = (): number => {
    let count = 0;
    for (let left = stream.writableLength ?? 0; left > 0 && count < lengths.length; count++)
      left -= lengths.at(-1 - count) as number;
    return count;
  };
  const settle = (): void => {
    lengths = [];
    cancel?.();
    cancel = undefined;
    outage.end("forget");
  };

  return {
    write(text) {
      const before = stream.writableLength ?? 0;
      // Not if the program has replaced `write`, or has output of its own waiting.
      if (direct && (direct.isBehind || (before === 0 && !Object.hasOwn(stream, "write")))) return direct.write(text);
      if (before === 0 && cancel) settle();
      if (before > (isStdio ? MAX_STDIO : MAX_STREAM)) return outage.drop(1, "its buffer was full");
      // Reading from a string joins its pieces, which would take several times the memory.
      if (before > 0) text.charCodeAt(0);
      stream.write(text);
      const length = (stream.writableLength ?? 0) - before;
      if (length <= 0) return undefined;
      if (lengths.push(length) % 500_000 === 0) lengths = lengths.slice(-held());
      cancel ??= atExit(() => held() > 0 && outage.drop(held(), "the process exited first"));
      return undefined;
    },
    flush() {
      const finish = (): void => {
        if (!stream.writableLength) settle();
        outage.checkFlush();
      };
      const viaStream = () => flushOutput(stream)?.then(finish) ?? finish();
      return direct?.flush()?.then(viaStream) ?? viaStream();
    },
  };
}
