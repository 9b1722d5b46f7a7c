// sonic-boom's flushSync, which pino calls for a fatal record and at exit, retries a failed write for ever.
// So a stalled reader, a closed pipe or a full disk would keep the process from ending, even on SIGTERM.
import { Descriptor } from "@logseam/output";

interface SonicBoom {
  _bufs: string[];
  _len: number;
  _writing: boolean;
  _writingBuf: string | Uint8Array;
  destroyed: boolean;
  fd: number;
  flushSync(): void;
}

declare const Buffer: { from(data: string | Uint8Array): Uint8Array };
declare const process: { getActiveResourcesInfo(): string[] };

const patchedDestinations = new WeakSet<object>();

function* linesOf(pieces: (string | Uint8Array)[]): Generator<Uint8Array> {
  for (const piece of pieces) {
    const bytes = Buffer.from(piece);
    for (let start = 0, end = 0; start < bytes.length; start = end) {
      end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
      yield bytes.subarray(start, end);
    }
  }
}

/** Removes and returns the text that sonic-boom has buffered, except for a chunk that is being written right now. */
function takeWaiting(sonic: SonicBoom): (string | Uint8Array)[] {
  // `_writing` is also true while sonic-boom waits to retry, so check that a file operation is really in progress.
  const isUnderWay = sonic._writing && process.getActiveResourcesInfo().includes("FSReqCallback");
  const waiting = [isUnderWay ? "" : sonic._writingBuf, ...sonic._bufs.splice(0)];
  if (!isUnderWay) sonic._writingBuf = "";
  sonic._len = Buffer.from(sonic._writingBuf).length;
  return waiting;
}

/**
 * Patches a pino destination's flushSync so that it does not retry for ever. Like a `stdioOutput`, it then gives up on
 * a stalled or broken destination, and counts the unwritten lines as lost.
 */
export function boundLastWrite(stream: object): void {
  const sonic = stream as SonicBoom;
  const { flushSync, _bufs: buffers, _writingBuf: current } = sonic;
  const isKnown = typeof flushSync === "function" && Array.isArray(buffers) && typeof current === "string";
  const fs = isKnown && Descriptor.fileSystem();
  if (!fs || patchedDestinations.has(sonic)) return;
  patchedDestinations.add(sonic);
  const descriptors: Record<number, Descriptor> = {};
  sonic.flushSync = () => {
    const { fd } = sonic;
    if (fd >= 0 && !sonic.destroyed && sonic._len > 0) {
      descriptors[fd] ??= new Descriptor(fd, fs, 0);
      descriptors[fd].writeAll(linesOf(takeWaiting(sonic)));
    }
    flushSync.call(sonic);
  };
}
