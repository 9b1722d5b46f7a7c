import { closeSync, existsSync, openSync, readdirSync, renameSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { checkOptions, refuse, reportProblem, textOf } from "@logseam/core/protocol";
import type { AppendFile } from "./append-file.js";
import { compress, isBeingWritten, statOf } from "./compress.js";

/** When to start a new file, and what becomes of old ones. It needs a `size`, an `interval` or both. */
export interface RotateOptions {
  /** Start a new file before this one would pass this many bytes. */
  size?: number | undefined;
  /** Start a new file with the first record of each period of this many milliseconds, counted from 1970 in UTC. */
  interval?: number | undefined;
  /** Keep this many old files. By default all are kept. */
  keep?: number | undefined;
  /** Delete old files that were last written more than this many milliseconds ago. */
  maxAge?: number | undefined;
  /** Gzip old files. */
  compress?: boolean | undefined;
}

/**
 * A rotated file's suffix: `.20261221T120000.000Z`, then `.gz` for an archive, or `.gz.<pid>-<id>.tmp` for an
 * unfinished one.
 */
const SUFFIX = /^\.(\d{4})(\d\d)(\d\dT\d\d)(\d\d)(\d\d\.\d{3}Z)(\.gz|\.gz(?:\.\d+-\w+)?\.tmp)?$/;

/**
 * After this many milliseconds, an empty rotated file is taken to be a name that a process reserved before it was
 * killed.
 */
const ABANDONED_AFTER = 60_000;

/**
 * Rotates, prunes and compresses the files of one log path. Each old file gets a name that was never used and is never
 * changed, so a rotation is a single rename, and a kill at any moment leaves nothing that a restart could overwrite.
 * There is no lock, since a kill could leave one behind. The worst that a race between processes can do is to rotate a
 * file early.
 */
export class Rotation {
  /** Compression under way. */
  pending: Promise<void> | undefined;
  /** How many bytes a process may write before it checks the file's size, which other processes also add to. */
  readonly bytesPerCheck: number;
  private readonly path: string;
  private readonly options: RotateOptions;
  /** The time in the newest rotated file's name. */
  private latest = 0;
  private needsCompressing = false;

  constructor(path: string, options: RotateOptions) {
    checkOptions("fileOutput rotate", options, ["size", "interval", "keep", "maxAge", "compress"]);
    const { size, interval, keep = 0, maxAge, compress = false } = options;
    for (const amount of [size, interval, maxAge]) {
      if (amount !== undefined && !(typeof amount === "number" && amount > 0)) {
        refuse(
          "fileOutput",
          amount,
          "rotate.size in bytes, and interval and maxAge in milliseconds, as numbers above 0",
        );
      }
    }
    if (!Number.isInteger(keep) || keep < 0) refuse("fileOutput", keep, "a count of files as rotate.keep");
    if (typeof compress !== "boolean") refuse("fileOutput", compress, "true or false as rotate.compress");
    if (size === undefined && interval === undefined)
      refuse("fileOutput", options, "rotate with a size, an interval or both");
    this.path = path;
    this.bytesPerCheck = (size ?? Infinity) / 32;
    this.options = { ...options };
  }

  isDue(file: AppendFile, bytes: number, now: number): boolean {
    const { size = Infinity, interval } = this.options;
    if (file.size === 0 || !file.isRegular) return false;
    return (
      file.size + bytes > size || (!!interval && Math.floor(now / interval) > Math.floor(file.modified / interval))
    );
  }

  /** Moves the current file aside. */
  rotate(): void {
    const target = this.reserveName();
    try {
      renameSync(this.path, target);
    } catch (error) {
      rmSync(target, { force: true });
      // Another process has just rotated the file.
      if ((error as { code?: string }).code !== "ENOENT") throw error;
    }
  }

  /**
   * Reserves a name by creating an empty file, which only one process can do. A bare rename could overwrite another's
   * file.
   */
  private reserveName(): string {
    for (;;) {
      // The name's time is later than every old file's, even if the clock was set back, so that names sort by age.
      this.latest = Math.max(Date.now(), this.latest + 1);
      const target = `${this.path}.${new Date(this.latest).toISOString().replace(/[-:]/g, "")}`;
      try {
        closeSync(openSync(target, "wx"));
        if (!existsSync(`${target}.gz`)) return target;
        rmSync(target, { force: true });
      } catch (error) {
        if ((error as { code?: string }).code !== "EEXIST") throw error;
      }
    }
  }

  /**
   * Deletes the old files that are past their limits, and starts compressing the rest if the options ask for that.
   * After a restart, this also finishes any work that a kill interrupted.
   */
  tidy(): void {
    const { keep, maxAge, compress } = this.options;
    try {
      if (this.latest === 0 || keep !== undefined || maxAge !== undefined) this.prune();
    } catch (error) {
      this.report("prune", error);
    }
    this.needsCompressing = true;
    if (compress) this.pending ??= this.compressAll();
  }

  /** The old files, oldest first. Maps each one's path, without `.gz`, to the paths of its unfinished archives. */
  private list(): Map<string, string[]> {
    const name = basename(this.path);
    const stems = new Map<string, string[]>();
    for (const entry of readdirSync(dirname(this.path)).sort()) {
      const match = entry.startsWith(name) && SUFFIX.exec(entry.slice(name.length));
      if (!match) continue;
      const [, year, month, dayAndHour, minute, second, extension = ""] = match;
      this.latest = Math.max(this.latest, Date.parse(`${year}-${month}-${dayAndHour}:${minute}:${second}`) || 0);
      const stem = join(dirname(this.path), entry.slice(0, entry.length - extension.length));
      stems.set(stem, [...(stems.get(stem) ?? []), ...(extension.endsWith(".tmp") ? [stem + extension] : [])]);
    }
    return stems;
  }

  private prune(): void {
    const { keep = Infinity, maxAge = Infinity } = this.options;
    let count = 0;
    for (const [stem, temporaries] of [...this.list()].reverse()) {
      const stats = statOf(stem) ?? statOf(`${stem}.gz`);
      const age = Date.now() - (stats?.mtimeMs ?? Infinity);
      // An empty file is only a reserved name. It does not count toward `keep`, and is deleted once it is abandoned.
      const isPruned = stats?.size ? ++count > keep || age > maxAge : age > ABANDONED_AFTER;
      if (isPruned) for (const path of [stem, `${stem}.gz`, ...temporaries]) rmSync(path, { force: true });
    }
  }

  private async compressAll(): Promise<void> {
    try {
      while (this.needsCompressing) {
        // Wait for the current burst of writes to end, since its rotations may prune these files anyway.
        await Promise.resolve();
        this.needsCompressing = false;
        for (const [stem, temporaries] of this.list()) {
          for (const temporary of temporaries) if (!isBeingWritten(temporary)) rmSync(temporary, { force: true });
          if (!temporaries.some(isBeingWritten) && existsSync(stem)) await compress(stem);
        }
      }
    } catch (error) {
      // A folder that was deleted has nothing to compress.
      if (existsSync(dirname(this.path))) this.report("compress", error);
    }
    this.pending = undefined;
  }

  private report(action: string, cause: unknown): void {
    reportProblem(`fileOutput could not ${action} the old files of ${this.path}: ${textOf(cause)}`);
  }
}
