import {
  closeSync,
  constants,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  statSync,
  writeSync,
} from "node:fs";
import { dirname } from "node:path";

/**
 * O_NONBLOCK has no effect on a regular file. Without it, opening a named pipe that has no reader would wait for ever.
 */
const OPEN_FLAGS = constants.O_WRONLY | constants.O_APPEND | constants.O_CREAT | (constants.O_NONBLOCK ?? 0);

const pause = (ms: number): unknown => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/**
 * An open file that is only appended to. Each record is one synchronous write: nothing waits in memory to be lost
 * at an exit, and the kernel keeps the lines of several processes apart.
 */
export class AppendFile {
  /** The file's size at the last `isAtPath`, plus what this process has written since. */
  size: number;
  /** When the file was last written to. */
  modified: number;
  /** What has been written since the last `isAtPath`, and when that call was. */
  unchecked: { records: number; bytes: number; since: number } = { records: 0, bytes: 0, since: Date.now() };
  /** False for a device or a pipe, such as /dev/stdout, which must never be renamed. */
  readonly isRegular: boolean;
  private readonly path: string;
  private readonly fd: number;
  private readonly identity: string;

  constructor(path: string, mode: number) {
    makeFolder(dirname(path));
    this.path = path;
    this.fd = openSync(path, OPEN_FLAGS, mode);
    const stats = fstatSync(this.fd);
    this.size = stats.size;
    this.modified = stats.mtimeMs;
    this.isRegular = stats.isFile();
    // Node's module loader reads the result of the last stat call, and stops following links if that result is a
    // pipe's. A stat of the folder overwrites the result.
    if (!this.isRegular) statSync(dirname(path));
    this.identity = `${stats.dev} ${stats.ino}`;
    try {
      // A full disk or a power cut may have left half a line, which must not swallow the next one.
      if (this.isRegular && endsInMidLine(path, this.size, this.fd)) this.size += writeSync(this.fd, "\n");
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Writes one record. It throws if the reader of a pipe takes nothing for `timeout` milliseconds. */
  append(text: string, bytes: number, timeout: number): void {
    const written = this.isRegular ? writeSync(this.fd, text) : 0;
    if (written < bytes) this.writeAll(Buffer.from(text).subarray(written), timeout);
    this.size += bytes;
    this.unchecked.records++;
    this.unchecked.bytes += bytes;
  }

  private writeAll(bytes: Uint8Array, timeout: number): void {
    for (let written = 0, lastProgress = Date.now(); written < bytes.length; ) {
      try {
        written += writeSync(this.fd, bytes, written);
        lastProgress = Date.now();
      } catch (error) {
        if ((error as { code?: string }).code !== "EAGAIN") throw error;
        if (Date.now() - lastProgress >= timeout) throw new Error("its reader has stalled");
        pause(1);
      }
    }
  }

  /** Whether the path still names this file. If so, `size` is updated with what other processes have written. */
  isAtPath(): boolean {
    const stats = this.isRegular ? statSync(this.path, { throwIfNoEntry: false }) : undefined;
    if (this.isRegular && `${stats?.dev} ${stats?.ino}` !== this.identity) return false;
    this.size = stats?.size ?? this.size;
    this.unchecked = { records: 0, bytes: 0, since: Date.now() };
    return true;
  }

  /** How many records may have gone into this file after it was deleted. */
  lost(): number {
    if (!this.isRegular) return 0;
    const { nlink, mtimeMs, ctimeMs } = fstatSync(this.fd);
    // Deleting sets only ctime, and a write sets both times, so an older mtime means that no write followed the
    // deletion.
    return nlink === 0 && mtimeMs >= ctimeMs ? this.unchecked.records : 0;
  }

  close(): void {
    closeSync(this.fd);
  }
}

/**
 * Makes a folder and its parents one at a time, since Node's recursive mkdir never returns for a path such as
 * /proc/logs/app.
 */
function makeFolder(folder: string): void {
  if (existsSync(folder) || folder === dirname(folder)) return;
  makeFolder(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (error) {
    // Another process has just created the folder.
    if ((error as { code?: string }).code !== "EEXIST") throw error;
  }
}

function endsInMidLine(path: string, size: number, appending: number): boolean {
  if (size === 0) return false;
  let fd: number | undefined;
  try {
    fd = openSync(path, "r");
    const last = Buffer.alloc(1);
    // Another process may have rotated the file since it was opened for appending.
    if (fstatSync(fd).ino !== fstatSync(appending).ino) return false;
    readSync(fd, last, 0, 1, size - 1);
    if (last[0] === 0x0a) return false;
    // The unfinished line may be one that another process is writing right now. The file would then grow.
    pause(20);
    return fstatSync(fd).size === size;
  } catch {
    // A file's permissions may allow writing but not reading.
    return false;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}
