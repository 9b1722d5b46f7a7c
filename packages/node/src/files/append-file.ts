import { closeSync, fstatSync, mkdirSync, openSync, readSync, writeSync } from "node:fs";
import { dirname } from "node:path";

/**
 * An open file that is only appended to. Each record is one synchronous write: nothing waits in memory to be lost
 * at an exit, and the kernel keeps the lines of several processes apart.
 */
export class AppendFile {
  size: number;
  /** When it was last written to. */
  modified: number;
  /** False for a device or a pipe, such as /dev/stdout, which must never be renamed. */
  readonly isRegular: boolean;
  private readonly fd: number;

  constructor(path: string, mode: number) {
    mkdirSync(dirname(path), { recursive: true });
    this.fd = openSync(path, "a", mode);
    const stats = fstatSync(this.fd);
    this.size = stats.size;
    this.modified = stats.mtimeMs;
    this.isRegular = stats.isFile();
    try {
      // A full disk or a power cut may have left half a line, which must not swallow the next one.
      if (this.isRegular && endsInMidLine(path, this.size)) this.append("\n", 1);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  append(text: string, bytes: number): void {
    let written = writeSync(this.fd, text);
    while (written < bytes) written += writeSync(this.fd, Buffer.from(text), written);
    this.size += bytes;
  }

  close(): void {
    closeSync(this.fd);
  }
}

function endsInMidLine(path: string, size: number): boolean {
  if (size === 0) return false;
  let fd: number | undefined;
  try {
    fd = openSync(path, "r");
    const last = Buffer.alloc(1);
    readSync(fd, last, 0, 1, size - 1);
    if (last[0] === 0x0a) return false;
    // It may be a line that another process is writing right now.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    return fstatSync(fd).size === size;
  } catch {
    // A file may be open to writing but not to reading.
    return false;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}
