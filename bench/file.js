// node file.js <contender | async | fileOutput>: the time of a record with three fields, until it is in a real file.
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { fileOutput } from "@logseam/node";
import pino from "pino";
import { contenders } from "./contenders.js";

const RECORDS = 100_000;
const writer = process.argv[2];
const folder = mkdtempSync(join(tmpdir(), "logseam-bench-"));
const dest = join(folder, "bench.log");
try {
  const isOurs = writer === "fileOutput";
  const output = isOurs ? fileOutput(dest) : pino.destination({ dest, sync: writer !== "async" });
  const contender = { fileOutput: "Logseam", async: "bare" }[writer] ?? writer;
  const { "flat fields": call } = await contenders[contender](isOurs ? "json" : "pino", output);

  const start = performance.now();
  for (let n = 0; n < RECORDS; n++) {
    call(n);
    if (n % 100 === 0) await nextTurn();
  }
  await (isOurs ? output.close() : Promise.all([once(output, "close"), output.end()]));
  const time = ((performance.now() - start) * 1e6) / RECORDS;

  const lines = readFileSync(dest, "latin1").split("\n").length - 1;
  if (lines !== RECORDS) throw new Error(`the file has ${lines} lines, not ${RECORDS}`);
  console.log(JSON.stringify({ time }));
} finally {
  rmSync(folder, { recursive: true });
}
