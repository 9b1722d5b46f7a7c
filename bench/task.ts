// What a contender's process offers to be timed.
import { Writable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";

export type Call = (n: number) => unknown;

/** Does `count` of something. It may return a figure of its own, in place of its time. */
export type Task = (count: number) => unknown;
export type Tasks = Record<string, Task>;

/** An output that only counts, so that I/O hides nothing. Measuring the bytes also flattens the string, as a real write would. */
export const counter: Writable & { lines: number; bytes: number } = Object.assign(new Writable(), {
  lines: 0,
  bytes: 0,
  write(text: string): boolean {
    counter.lines++;
    counter.bytes += Buffer.byteLength(text);
    return true;
  },
});

/** Calls between two turns of the event loop. winston keeps each record until the next one, so a longer burst times the collector. */
const BURST = 500;

let loops = 0;

/** A loop of its own for each case, so that the engine sees one call site, as it would in a program. */
export function loopOf(call: Call): (count: number) => void {
  return new Function("call", `return (count) => { for (let n = 0; n < count; n++) call(n); } // ${loops++}`)(call);
}

/** A task that fails unless each call has given `counter` this many lines by the time the clock stops. */
export function counted(call: Call, linesPerCall = 1): Task {
  const loop = loopOf(call);
  const burst = linesPerCall === 0 ? Infinity : BURST;
  return async (count) => {
    const before = counter.lines;
    for (let left = count; left > 0; left -= burst) {
      loop(Math.min(left, burst));
      await nextTurn();
    }
    const lines = counter.lines - before;
    if (lines !== count * linesPerCall) throw new Error(`${count} calls wrote ${lines} lines inside the timed loop`);
  };
}

export function mapValues<From, To>(
  source: Record<string, From>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(source).map(([key, value]) => [key, change(value, key)]));
}

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** Of all this process's threads, in nanoseconds. */
export function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return 1000 * (user + system);
}

/** The bytes on the heap that are still in use. */
export async function heap(): Promise<number> {
  await nextTurn();
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}
