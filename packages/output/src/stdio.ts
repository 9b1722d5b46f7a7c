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

/** How many characters of records may wait while the program's own output is still being written. */
const MAX_WAITING = 8 * 1024 * 1024;

/** Whether a descriptor leads to a regular file. Undefined if the descriptor is closed. */
const isFile = (fd: number): boolean | undefined => ifAllowed(() => fstatSync(fd, { bigint: true }).isFile());

/**
 * Those of `process.stdout` and `process.stderr` that lead to the same pipe as this descriptor. Reading either property
 * also makes Node set its pipe to non-blocking, without which a stalled reader could not be noticed. Because of that
 * side effect, this function is not called before the first record.
 */
function streamsSharing(fd: number): NodeJS.WriteStream[] {
  const isPipe = isFile(fd) === false;
  const shares = (other: number): boolean => Descriptor.identityOf(other, fs) === Descriptor.identityOf(fd, fs);
  return isMainThread && isPipe
    ? [1, 2].filter(shares).map((each) => (each === 1 ? process.stdout : process.stderr))
    : [];
}

/**
 * An Output that writes to stdout or stderr synchronously, even from a worker. So `process.exit()` loses nothing, and a
 * slow reader slows the program. A closed pipe is not reported. Once a reader has taken nothing for ten seconds,
 * records are dropped and counted.
 */
export function stdioOutput(name: "stdout" | "stderr"): Output {
  if (name !== "stdout" && name !== "stderr") refuse("stdioOutput", name, '"stdout" or "stderr"');
  if (isUnderPm2()) {
    watchPm2(process[name]);
    return { write: (text) => process[name].write(text), flush: () => drainStream(process[name]) };
  }
  if (vitestStream(name)) return { write: (text) => (vitestStream(name) ?? process[name]).write(text) };

  const fd = name === "stdout" ? 1 : 2;
  // A regular file needs no lock, since the operating system keeps concurrent writes to it apart.
  const lock = isFile(fd) || typeof SharedArrayBuffer !== "function" ? undefined : new ThreadLock();
  const writeAndPulse: typeof fs.writeSync = (target, data) => {
    lock?.pulse();
    return fs.writeSync(target, data);
  };
  const descriptor = new Descriptor(fd, lock ? { ...fs, writeSync: writeAndPulse } : fs, 0);
  const inTurn = (write: () => void): void => (lock ? lock.hold(write) : write());

  // While the program's own output is still being written, the pipe may hold half of a line. Records wait until that
  // output is done, so that they do not land in the middle of the line.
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
      // Try again at "drain", ahead of any listener, such as a pipe's, that would fill the stream again. A timer is
      // needed too, since a small backlog emits no "drain".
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
