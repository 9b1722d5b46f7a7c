// node --expose-gc growth.js <backend | bare>: how time grows with fields and records, and the heap with children and names.
import { setImmediate as nextTurn } from "node:timers/promises";
import { getLogger, setLoggerFactory } from "@logseam/core";
import { backends, logseamFactory } from "./contenders.js";
import { bestTime, countingStream } from "./timing.js";

const MILLION = 1_000_000;
const stream = countingStream();
const backend = process.argv[2];
const log = backend === "bare" ? await barePino() : getLogger("bench");
if (backend !== "bare") setLoggerFactory(await logseamFactory(backend, stream));

async function barePino() {
  const pino = await backends.pino(stream);
  return { info: (message, fields) => pino.info(fields, message) };
}

function timeOfFields(count) {
  const fields = Object.fromEntries(Array.from({ length: count }, (_, index) => [`key${index}`, index]));
  return bestTime(() => log.info("m", fields), { stream, batch: 10_000 / count, budget: 400 });
}

/** A burst, with no turn of the event loop. Each size is timed over as many records, or the short one would dodge collections. */
async function timeOfRecords(count) {
  const bursts = 100_000 / count;
  let best = Infinity;
  for (let round = 0; round < 4; round++) {
    const start = performance.now();
    for (let burst = 0; burst < bursts; burst++) {
      for (let n = 0; n < count; n++) log.info("m", { n });
      await nextTurn();
    }
    best = Math.min(best, performance.now() - start);
  }
  return best / bursts;
}

async function tenfold(timeOf, size) {
  const small = await timeOf(size);
  return (await timeOf(10 * size)) / small;
}

async function heap() {
  await nextTurn();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

async function heapGrowth(call) {
  const before = await heap();
  for (let n = 0; n < MILLION; n++) call(n);
  return (await heap()) - before;
}

const times = {
  records: await tenfold(timeOfRecords, 10_000),
  fields: await tenfold(timeOfFields, 10),
  manyFields: await tenfold(timeOfFields, 1000),
};
const heaps = backend !== "bare" && {
  children: await heapGrowth((n) => log.child({ n }).info("m")),
  names: await heapGrowth((n) => getLogger(`name${n}`).info("m")),
};
console.log(JSON.stringify({ ...times, ...heaps }));
