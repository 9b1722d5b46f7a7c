// node measure.js <contender> <backend>: one process, all cases. Prints each one's best time as JSON.
import { getHeapStatistics } from "node:v8";
import { WRITTEN } from "./cases.js";
import { contenders } from "./contenders.js";
import { bestTime, countingStream, loopFor } from "./timing.js";

const [contender, backend] = process.argv.slice(2);
const stream = countingStream();
const cases = await contenders[contender](backend, stream);

const times = {};
async function measure(name, budget) {
  // Bare winston formats even a disabled call, so it takes the usual batch.
  const batch = name === "disabled" && `${contender} ${backend}` !== "bare winston" ? 200_000 : 2000;
  const time = await bestTime(cases[name], { stream, batch, budget, linesPerCall: name === "disabled" ? 0 : 1 });
  times[name] = Math.min(times[name] ?? Infinity, time);
}

// The cases take turns, so that a slow moment of the machine does not fall on one of them alone.
for (let pass = 0; pass < 3; pass++) for (const name of [...WRITTEN, "disabled"]) await measure(name, 70);
times["disabled bytes"] = allocation(cases.disabled);
// Last, since it teaches the engine so many shapes that it would slow the others down, on every side.
for (let pass = 0; pass < 2; pass++) await measure("many call sites", 150);
console.log(JSON.stringify(times));

/** Heap bytes per call: the median of several batches, since a collection spoils the one that it falls in. */
function allocation(call) {
  const loop = loopFor(call);
  const samples = Array.from({ length: 101 }, () => {
    const before = getHeapStatistics().used_heap_size;
    loop(call, 1000);
    return (getHeapStatistics().used_heap_size - before) / 1000;
  }).filter((bytes) => bytes >= 0);
  return samples.sort((a, b) => a - b)[samples.length >> 1];
}
