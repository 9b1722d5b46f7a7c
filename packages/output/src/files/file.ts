import { realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { checkOptions, refuse, reportFailure, reportProblem, textOf } from "@logseam/core/protocol";
import { atExit, ifAllowed, later } from "@logseam/runtime";
import { allFlushed, bounded, flushOutput, Outage } from "../index.js";
import type { Output } from "../streams/outputs.js";
import { AppendFile } from "./append-file.js";
import { CHECK_INTERVAL } from "./compress.js";
import { type RotateOptions, Rotation } from "./rotation.js";
import { cleanMode, cleanPath } from "./settings.js";

/** Options for `fileOutput`. */
export interface FileOptions {
  /** The permissions of a new file, less the umask. `0o660` by default. */
  mode?: number | undefined;
  /** When to start a new file. Rotation is safe even if several processes write to the same path. */
  rotate?: RotateOptions | undefined;
}

/** An Output to a file. */
export interface FileOutput extends Output {
  write(text: string): void;
  /**
   * Records are written at once, so a flush only waits for compression. It fails if records went into a deleted file.
   */
  flush(): Promise<void> | void;
  /** Closes the file and opens the path again at once. A moved or deleted file is also noticed without this call. */
  reopen(): void;
  /** Closes the file, and waits for compression. Later records go to stderr. */
  close(): Promise<void>;
}

/** How long records go to stderr before the file is tried again, in milliseconds. */
const RETRY_AFTER = 1000;
/**
 * How long to wait for a named pipe's reader, in milliseconds. After a failure, writes do not wait at all until one has
 * succeeded.
 */
const PIPE_TIMEOUT = 10_000;

/** Appends to a file, making its folders if need be. While that fails, records go to stderr. */
export function fileOutput(path: string, options: FileOptions = {}): FileOutput {
  if (typeof path !== "string" || path === "") refuse("fileOutput", path, "the path of the log file");
  checkOptions("fileOutput", options, ["mode", "rotate"]);
  const { mode = 0o660, rotate } = options;
  if (!Number.isInteger(mode) || mode < 0 || mode > 0o7777) refuse("fileOutput", mode, "a mode such as 0o640");
  const cleaned = cleanPath(path);
  // A rotation must move the file, not a link to it.
  const fullPath = (rotate && ifAllowed(() => statSync(cleaned).isFile() && realpathSync(cleaned))) || resolve(cleaned);
  const rotation = rotate === undefined ? undefined : new Rotation(fullPath, rotate);
  const outage = new Outage(`fileOutput to ${fullPath}`);

  let file: AppendFile | undefined;
  let isClosed = false;
  /** When the file last failed, until a write succeeds again. */
  let failedAt: number | undefined;
  let failures = 0;
  let stderr: Output | undefined;
  let cancelCheck: (() => void)[] | undefined;

  const closeFile = (): void => {
    const previous = file;
    file = undefined;
    try {
      const lost = previous?.lost();
      previous?.close();
      if (lost) outage.drop(lost, "the file was deleted");
      outage.end();
    } catch (error) {
      reportFailure(error);
    }
  };
  const open = (): AppendFile => {
    closeFile();
    if (isClosed) throw new Error("it was closed");
    const opened = new AppendFile(fullPath, cleanMode(mode));
    file = opened;
    rotation?.tidy();
    return opened;
  };
  /** A suffix that numbers each outage after the first, because the core does not print the same message twice. */
  const outageSuffix = (): string => (failures > 1 ? ` (outage ${failures})` : "");
  const fail = (cause: unknown): void => {
    closeFile();
    const isNew = failedAt === undefined;
    failedAt = Date.now();
    if (!isNew) return;
    failures++;
    reportProblem(`fileOutput cannot write to ${fullPath}, so records go to stderr: ${textOf(cause)}${outageSuffix()}`);
  };
  const recover = (): void => {
    failedAt = undefined;
    reportProblem(`fileOutput writes to ${fullPath} again${outageSuffix()}`);
  };
  const reopen = (): void => {
    try {
      if (!isClosed) open();
    } catch (error) {
      fail(error);
    }
  };
  /** Closes the file if the latest records went into one that has since been moved or deleted. */
  const check = (): void => {
    for (const cancel of cancelCheck ?? []) cancel();
    cancelCheck = undefined;
    try {
      if (file?.unchecked.records && !file.isAtPath()) closeFile();
    } catch (error) {
      fail(error);
    }
  };

  /** The file to write to. The path is checked only now and then, because a check doubles the cost of a record. */
  const target = (bytes: number, now: number): AppendFile => {
    let current = file ?? open();
    const { since, bytes: written } = current.unchecked;
    const isStale =
      Math.abs(now - since) >= CHECK_INTERVAL ||
      (rotation && (written > rotation.bytesPerCheck || rotation.isDue(current, bytes, now)));
    if (isStale && !current.isAtPath()) current = open();
    if (!rotation?.isDue(current, bytes, now)) return current;
    // Closed first, because Windows does not rename an open file.
    closeFile();
    rotation.rotate();
    return open();
  };
  const append = (text: string): boolean => {
    const now = Date.now();
    if (!file && failedAt !== undefined && Math.abs(now - failedAt) < RETRY_AFTER) return false;
    try {
      const bytes = Buffer.byteLength(text);
      const current = target(bytes, now);
      current.append(text, bytes, failedAt === undefined ? PIPE_TIMEOUT : 0);
      // If this process was suspended just before the write, another may have compressed and removed the file
      // meanwhile.
      if (rotate?.compress && Date.now() - now >= CHECK_INTERVAL && current.lost()) {
        current.unchecked.records = 0;
        closeFile();
        return append(text);
      }
      current.modified = now;
      if (failedAt !== undefined) recover();
      cancelCheck ??= [later(check, CHECK_INTERVAL), atExit(check)];
      return true;
    } catch (error) {
      fail(error);
      return false;
    }
  };
  const settled = () => allFlushed([check, () => rotation?.pending, () => stderr && flushOutput(stderr)]);

  reopen();
  return {
    write(text) {
      if (append(text)) return;
      stderr ??= bounded(process.stderr);
      stderr.write(text);
    },
    flush: () => allFlushed([settled, () => outage.checkFlush()]),
    reopen,
    async close() {
      isClosed = true;
      closeFile();
      await settled();
    },
  };
}
