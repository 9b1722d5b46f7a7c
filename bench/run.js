// npm run bench [-- rounds]: measures everything, prints the tables, and puts them and the chart in docs/.
import { readFileSync, writeFileSync } from "node:fs";
import { drawChart } from "./chart.js";
import { requestsPerSecond } from "./load.js";
import { bestOf, inProcess } from "./processes.js";
import { BACKENDS, CONTENDERS, headlines, report } from "./report.js";

const rounds = Number(process.argv[2] ?? 6);
if (!Number.isInteger(rounds) || rounds < 1) {
  console.error("The argument is the number of rounds, such as 5.");
  process.exit(2);
}

const results = {};
const jobs = [];
/** A measurement that is kept under `key`, at its best if it is made more than once. */
function job(key, measure, best = Math.min) {
  jobs.push([key, async () => Object.assign(results, { [key]: bestOf(results[key], await measure(), best) })]);
}

for (let round = 0; round < rounds; round++) {
  for (const backend of BACKENDS) {
    for (const contender of CONTENDERS)
      job(`${contender} ${backend}`, () => inProcess("measure.js", contender, backend));
  }
  job("Logseam json", () => inProcess("measure.js", "Logseam", "json"));
}
for (let round = 0; round < Math.min(rounds, 3); round++) {
  for (const writer of [...CONTENDERS, "fileOutput", "async"])
    job(`file ${writer}`, () => inProcess("file.js", writer));
  for (const logger of ["bare", "Logseam"]) job(`Fastify ${logger}`, () => requestsPerSecond(logger), Math.max);
  job("features", () => inProcess("features.js"));
}
for (const backend of [...BACKENDS, "json", "bare"]) job(`growth ${backend}`, () => inProcess("growth.js", backend));

for (const [index, [key, run]] of jobs.entries()) {
  const progress = `[${index + 1}/${jobs.length}] ${key}`;
  process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${progress}` : `${progress}\n`);
  await run();
}
process.stderr.write("\n");

const tables = report(results, rounds);
console.log(tables);

const page = new URL("../docs/performance.md", import.meta.url);
const figures = /(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)/s;
writeFileSync(
  page,
  readFileSync(page, "utf8").replace(figures, () => `${tables}\n`),
);
writeFileSync(new URL("../docs/benchmark.svg", import.meta.url), drawChart(headlines(results)));
