import {
  createReadStream,
  createWriteStream,
  existsSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { checkOptions, refuse, reportProblem, textOf } from "@logseam/core/protocol";
import type { AppendFile } from "./append-file.js";

/** When to start a new file, and what becomes of old ones. It needs a `size`, an `interval` or both. */
export interface RotateOptions {
  /** Start a new file before this one would pass this many bytes. */
  size?: number;
  /** Start a new file with the first record of each period of this many milliseconds, counted from 1970 in UTC. */
  interval?: number;
  /** Keep this many old files. By default all are kept. */
  keep?: number;
  /** Delete old files that were last written more than this many milliseconds ago. */
  maxAge?: number;
  /** Gzip old files. */
  compress?: boolean;
}

/** What follows the file's own name in an old file's: `.20261221T120000.000Z`, then perhaps `.gz`. */
const SUFFIX = /^\.(\d{4})(\d\d)(\d\dT\d\d)(\d\d)(\d\d\.\d{3}Z)(\.gz|\.gz\.tmp)?$/;

/**
 * One path's old files. Each gets a name that was never used and is never changed, so a rotation is a single
 * rename, and a kill at any moment leaves nothing that a restart could overwrite.
 */
export class Rotation {
  /** Compression under way. */
  pending: Promise<void> | undefined;
  private readonly path: string;
  private readonly options: RotateOptions;
  private latest = 0;
  private hasMore = false;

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
    this.options = { ...options };
  }

  isDue(file: AppendFile, bytes: number): boolean {
    const { size = Infinity, interval } = this.options;
    const previous = file.modified;
    if (interval) file.modified = Date.now();
    if (file.size === 0 || !file.isRegular) return false;
    return (
      file.size + bytes > size || (!!interval && Math.floor(file.modified / interval) > Math.floor(previous / interval))
    );
  }

  /** Moves the current file aside. */
  rotate(): void {
    let target: string;
    do {
      // Later than every old file, even if the clock was set back, so that names sort in the order of writing.
      this.latest = Math.max(Date.now(), this.latest + 1);
      target = `${this.path}.${new Date(this.latest).toISOString().replace(/[-:]/g, "")}`;
    } while (existsSync(target) || existsSync(`${target}.gz`));
    if (existsSync(this.path)) renameSync(this.path, target);
  }

  /** Prunes, and starts to compress. After a restart this also finishes what a kill interrupted. */
  tidy(): void {
    const { keep, maxAge, compress } = this.options;
    try {
      if (this.latest === 0 || keep !== undefined || maxAge !== undefined) this.prune();
    } catch (error) {
      this.report("prune", error);
    }
    this.hasMore = true;
    if (compress) this.pending ??= this.compressAll();
  }

  /** The old files, oldest first, each by its path without `.gz`. */
  private list(): string[] {
    const name = basename(this.path);
    const stems = new Set<string>();
    for (const entry of readdirSync(dirname(this.path)).sort()) {
      const match = entry.startsWith(name) && SUFFIX.exec(entry.slice(name.length));
      if (!match) continue;
      const [, year, month, dayAndHour, minute, second, extension = ""] = match;
      this.latest = Math.max(this.latest, Date.parse(`${year}-${month}-${dayAndHour}:${minute}:${second}`) || 0);
      stems.add(join(dirname(this.path), entry.slice(0, entry.length - extension.length)));
    }
    return [...stems];
  }

  private prune(): void {
    const { keep = Infinity, maxAge } = this.options;
    const stems = this.list();
    const isExpired = (path: string, age: number): boolean =>
      Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity) > age;
    stems.forEach((stem, index) => {
      if (index < stems.length - keep || (maxAge && (isExpired(stem, maxAge) || isExpired(`${stem}.gz`, maxAge)))) {
        for (const path of [stem, `${stem}.gz`, `${stem}.gz.tmp`]) rmSync(path, { force: true });
      }
    });
  }

  private async compressAll(): Promise<void> {
    try {
      while (this.hasMore) {
        // After the burst that is under way, which may prune these files anyway.
        await Promise.resolve();
        this.hasMore = false;
        for (const stem of this.list()) await compress(stem);
      }
    } catch (error) {
      this.report("compress", error);
    }
    this.pending = undefined;
  }

  private report(action: string, cause: unknown): void {
    reportProblem(`fileOutput could not ${action} the old files of ${this.path}: ${textOf(cause)}`);
  }
}

/** The archive gets its name only when it is whole, and the original goes only after that. */
async function compress(path: string): Promise<void> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return;
  const draft = `${path}.gz.tmp`;
  try {
    await pipeline(createReadStream(path), createGzip(), createWriteStream(draft, { mode: stats.mode }));
    if (existsSync(path)) {
      utimesSync(draft, stats.atime, stats.mtime);
      renameSync(draft, `${path}.gz`);
      rmSync(path);
    }
  } catch (error) {
    // It is no failure if the file was pruned meanwhile.
    if (existsSync(path)) throw error;
  } finally {
    rmSync(draft, { force: true });
  }
}
