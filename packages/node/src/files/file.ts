import { existsSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { Output } from "@logseam/console";
import { checkOptions, refuse, reportFailure, reportProblem, textOf } from "@logseam/core/protocol";
import { allFlushed, flushOutput, watchOutput } from "@logseam/encode/adapter";
import { AppendFile } from "./append-file.js";
import { type RotateOptions, Rotation } from "./rotation.js";

/** Options for `fileOutput`. */
export interface FileOptions {
  /** The permissions of a new file, less the umask. `0o660` by default. */
  mode?: number;
  /** Only one process may write to a file that rotates. */
  rotate?: RotateOptions;
}

/** An Output to a file. */
export interface FileOutput extends Output {
  write(text: string): void;
  /** Records are written at once, so this only waits for compression. */
  flush(): Promise<void> | void;
  /** Opens the path anew, after logrotate has moved the file. */
  reopen(): void;
  /** Closes the file, and waits for compression. Later records go to stderr. */
  close(): Promise<void>;
}

/** How long records go to stderr before the file is tried again, in milliseconds. */
const RETRY_AFTER = 1000;

/** Appends to a file, making its folders if need be. While that fails, records go to stderr. */
export function fileOutput(path: string, options: FileOptions = {}): FileOutput {
  if (typeof path !== "string" || path === "") refuse("fileOutput", path, "the path of the log file");
  checkOptions("fileOutput", options, ["mode", "rotate"]);
  const { mode = 0o660, rotate } = options;
  if (!Number.isInteger(mode) || mode < 0 || mode > 0o7777) refuse("fileOutput", mode, "a mode such as 0o640");
  // A rotation must move the file, not a link to it.
  const fullPath = rotate && existsSync(path) && statSync(path).isFile() ? realpathSync(path) : resolve(path);
  const rotation = rotate === undefined ? undefined : new Rotation(fullPath, rotate);

  let file: AppendFile | undefined;
  let isClosed = false;
  /** When the file last failed, until a write succeeds again. */
  let failedAt: number | undefined;
  let usedStderr = false;

  const release = (): void => {
    const previous = file;
    file = undefined;
    try {
      previous?.close();
    } catch (error) {
      reportFailure(error);
    }
  };
  const open = (): AppendFile => {
    release();
    if (isClosed) throw new Error("it was closed");
    file = new AppendFile(fullPath, mode);
    rotation?.tidy();
    return file;
  };
  const fail = (cause: unknown): void => {
    release();
    const isNew = failedAt === undefined;
    failedAt = Date.now();
    if (isNew) reportProblem(`fileOutput cannot write to ${fullPath}, so records go to stderr: ${textOf(cause)}`);
  };
  const reopen = (): void => {
    try {
      if (!isClosed) open();
    } catch (error) {
      fail(error);
    }
  };

  const append = (text: string): boolean => {
    if (!file && failedAt !== undefined && Math.abs(Date.now() - failedAt) < RETRY_AFTER) return false;
    try {
      const bytes = Buffer.byteLength(text);
      let target = file ?? open();
      if (rotation?.isDue(target, bytes)) {
        // Closed first, because Windows does not rename an open file.
        release();
        rotation.rotate();
        target = open();
      }
      target.append(text, bytes);
      failedAt = undefined;
      return true;
    } catch (error) {
      fail(error);
      return false;
    }
  };
  const flush = () =>
    allFlushed([() => rotation?.pending, () => (usedStderr ? flushOutput(process.stderr) : undefined)]);

  reopen();
  return {
    write(text) {
      if (append(text)) return;
      watchOutput(process.stderr);
      usedStderr = true;
      process.stderr.write(text);
    },
    flush,
    reopen,
    async close() {
      isClosed = true;
      release();
      await flush();
    },
  };
}
