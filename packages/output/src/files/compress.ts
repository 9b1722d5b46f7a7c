import { createReadStream, createWriteStream, renameSync, rmSync, type Stats, statSync, utimesSync } from "node:fs";
import { later } from "@logseam/runtime";

/** How often a writer checks whether its file has been moved, in milliseconds. */
export const CHECK_INTERVAL = 100;
/**
 * How long a rotated file must be unchanged before it is compressed. By then every process has noticed the rotation.
 */
const QUIET_PERIOD = 4 * CHECK_INTERVAL;

export const statOf = (path: string): Stats | undefined => statSync(path, { throwIfNoEntry: false });

/**
 * Whether this temporary archive is still being written: the process in its name is alive, and wrote to it recently.
 */
export function isBeingWritten(temporary: string): boolean {
  const pid = Number(/\.gz\.(\d+)-\w+\.tmp$/.exec(temporary)?.[1]);
  try {
    return pid > 0 && Date.now() - (statOf(temporary)?.mtimeMs ?? 0) < 10_000 && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/**
 * Replaces a file by its archive. The archive is renamed into place when it is complete, and only then is the file
 * deleted. Two processes may do this to one file at once: each writes a temporary archive of its own, with the same
 * content.
 */
export async function compress(path: string): Promise<void> {
  // These modules are loaded late, because most programs never need them and loading slows the start.
  const [{ pipeline }, { createGzip }] = await Promise.all([import("node:stream/promises"), import("node:zlib")]);
  const temporary = `${path}.gz.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  try {
    for (let stats = statOf(path); stats; stats = statOf(path)) {
      const { ctimeMs, size, mode, atime, mtime } = stats;
      const age = Date.now() - ctimeMs;
      if (age < QUIET_PERIOD)
        await new Promise<void>((resolve) => later(resolve, Math.min(QUIET_PERIOD - age, QUIET_PERIOD), true));
      const isUnchanged = (): boolean => {
        const now = statOf(path);
        return now?.ctimeMs === ctimeMs && now.size === size;
      };
      if (!isUnchanged()) continue;
      // An empty file is a name that another process has reserved, and is about to rotate its file to.
      if (size === 0) return;
      await pipeline(createReadStream(path), createGzip(), createWriteStream(temporary, { mode }));
      if (!isUnchanged()) continue;
      utimesSync(temporary, atime, mtime);
      renameSync(temporary, `${path}.gz`);
      rmSync(path, { force: true });
    }
  } catch (error) {
    // It is no failure if another process has pruned or compressed the file meanwhile.
    if ((error as { code?: string }).code !== "ENOENT") throw error;
  } finally {
    rmSync(temporary, { force: true });
  }
}
