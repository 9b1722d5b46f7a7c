// node measure.js <contender> <backend>: one process, all cases. Prints each one's best time as JSON.
import { getHeapStatistics } from "node:v8";
import { contenders } from "./contenders.js";
import { bestTime, countingStream } from "./timing.js";

const [contender, backend] = process.argv.slice(2);
const stream = countingStream();
const cases = await contenders[contender](backend, stream);

const times = {};
for (const [name, call] of Object.entries(cases)) {
  // Bare winston formats even a disabled call, so it takes the usual batch.
  const batch = name === "disabled" && `${contender} ${backend}` !== "bare winston" ? 200_000 : 2000;
  times[name] = await bestTime(call, { stream, batch, linesPerCall: name === "disabled" ? 0 : 1 });
  if (name === "disabled") times["disabled bytes"] = allocation(call);
}
console.log(JSON.stringify(times));

/** Heap bytes per call: the median of several batches, since a collection spoils the one that it falls in. */
function allocation(call) {
  const loop = new Function("call", "for (let n = 0; n < 5000; n++) call(n)");
  const samples = Array.from({ length: 101 }, () => {
    const before = getHeapStatistics().used_heap_size;
    loop(call);
    return (getHeapStatistics().used_heap_size - before) / 5000;
  }).filter((bytes) => bytes >= 0);
  return samples.sort((a, b) => a - b)[samples.length >> 1];
}
