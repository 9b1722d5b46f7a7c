import { fstatSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import { isMainThread } from "node:worker_threads";
import { refuse } from "@logseam/core/protocol";
import { atExit, ifAllowed, isExiting, isUnderPm2, later, undoAll } from "@logseam/runtime";
import { pipelineState, vitestStream } from "@logseam/runtime/internal";
import { Descriptor } from "./streams/descriptor.js";
import { drained, drainStream } from "./streams/drain.js";
import type { Output } from "./streams/outputs.js";
import { watchPm2 } from "./streams/pm2.js";
import { ThreadLock } from "./thread-lock.js";

const fs = { fstatSync, writeSync: writeSync as (fd: number, data: string | Uint8Array) => number };
Descriptor.lend(fs);

/** How many characters of records may wait for the program's own output to leave. */
const MAX_WAITING = 8 * 1024 * 1024;

/** Undefined if the descriptor is closed. */
const isFile = (fd: number): boolean | undefined => ifAllowed(() => fstatSync(fd, { bigint: true }).isFile());

/**
 * The program's streams that lead to the same pipe as this descriptor. Asking for a stream has Node make its pipe
 * non-blocking, without which a stalled reader could not be noticed. So it is not done before the first record.
 */
function streamsSharing(fd: number): NodeJS.WriteStream[] {
  const isPipe = isFile(fd) === false;
  const shares = (other: number): boolean => Descriptor.identityOf(other, fs) === Descriptor.identityOf(fd, fs);
  return isMainThread && isPipe
    ? [1, 2].filter(shares).map((each) => (each === 1 ? process.stdout : process.stderr))
    : [];
}

/**
 * Writes to stdout or stderr before it returns, also from a worker. So `process.exit()` loses nothing, and a slow reader
 * slows the program. A closed pipe is quiet, and after a reader has taken nothing for ten seconds, records are dropped and counted.
 */
export function stdioOutput(name: "stdout" | "stderr"): Output {
  if (name !== "stdout" && name !== "stderr") refuse("stdioOutput", name, '"stdout" or "stderr"');
  if (isUnderPm2()) {
    watchPm2(process[name]);
    return { write: (text) => process[name].write(text), flush: () => drainStream(process[name]) };
  }
  if (vitestStream(name)) return { write: (text) => (vitestStream(name) ?? process[name]).write(text) };

  const fd = name === "stdout" ? 1 : 2;
  // The system itself keeps the lines of a file apart.
  const lock = isFile(fd) || typeof SharedArrayBuffer !== "function" ? undefined : new ThreadLock();
  const writeAndPulse: typeof fs.writeSync = (target, data) => {
    lock?.pulse();
    return fs.writeSync(target, data);
  };
  const descriptor = new Descriptor(fd, lock ? { ...fs, writeSync: writeAndPulse } : fs, 0);
  const inTurn = (write: () => void): void => (lock ? lock.hold(write) : write());

  // While the program's own output is on its way, the pipe may end in the middle of a row, so records wait for it.
  let streams: NodeJS.WriteStream[] | undefined;
  let waiting = "";
  let cancel = (): void => {};
  let stopGuarding: (() => void) | undefined;
  const busyStream = (): NodeJS.WriteStream | undefined => {
    streams ??= streamsSharing(fd);
    for (const stream of streams) if (stream.writableLength > 0) return stream;
    return undefined;
  };
  const release = (): void => {
    cancel();
    const busy = busyStream();
    if (busy && !isExiting() && waiting.length < MAX_WAITING) {
      // At "drain" before a pipe that fills the stream again, and by a timer since a small backlog has no "drain".
      busy.prependListener("drain", release);
      stopGuarding ??= pipelineState.guardSignals?.();
      cancel = undoAll([() => busy.off("drain", release), later(release, 5), atExit(release)]);
      return;
    }
    stopGuarding = void stopGuarding?.();
    const records = waiting;
    waiting = "";
    if (busy) descriptor.startNewLine();
    inTurn(() => descriptor.writeAll(records.match(/[^\n]*\n|[^\n]+/g) ?? []));
  };

  const output = {
    isTTY: ifAllowed(() => isatty(fd)) === true,
    write(text: string) {
      if (waiting === "" && !busyStream()) return inTurn(() => descriptor.write(text));
      const isFirst = waiting === "";
      waiting += text;
      if (isFirst || isExiting() || waiting.length >= MAX_WAITING) release();
    },
    flush: () => drained(() => waiting.length)?.then(() => descriptor.flush()) ?? descriptor.flush(),
  };
  return output;
}
