import { Writable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";

/** An output that only counts, so that I/O hides nothing. Measuring the bytes also flattens the string, as a real write would. */
export function countingStream() {
  const stream = Object.assign(new Writable(), {
    lines: 0,
    bytes: 0,
    write(text) {
      stream.lines++;
      stream.bytes += Buffer.byteLength(text);
      return true;
    },
  });
  return stream;
}

const loops = new Map();

/** A loop of its own for each case, so that the engine sees one call site, as it would in a program. */
export function loopFor(call) {
  if (!loops.has(call))
    loops.set(call, new Function("call", "count", `for (let n = 0; n < count; n++) call(n); // ${loops.size}`));
  return loops.get(call);
}

/**
 * The best time of one call, in nanoseconds, over batches that together take about `budget` ms.
 * `stream`, if given, must have had `linesPerCall` lines from each call by the time the clock stops.
 */
export async function bestTime(call, { stream, linesPerCall = 1, batch = 2000, budget = 250 } = {}) {
  const loop = loopFor(call);
  let best = Infinity;
  for (const end = performance.now() + budget; performance.now() < end; ) {
    await nextTurn();
    const before = stream?.lines;
    const start = process.hrtime.bigint();
    loop(call, batch);
    best = Math.min(best, Number(process.hrtime.bigint() - start) / batch);
    if (stream && stream.lines - before !== batch * linesPerCall) {
      throw new Error(`${stream.lines - before} lines were written inside the timed loop, not ${batch * linesPerCall}`);
    }
  }
  return best;
}
