// The section on what a facade costs over the bare backend.
import { WRITTEN } from "./cases.js";
import type { Group } from "./chart.js";
import { overRounds, type Result, type Results, race } from "./race.js";
import { table, target, times, verdict, whole } from "./table.js";

const RIVALS = ["LogTape", "LogLayer"];
const FACADES = ["Logseam", ...RIVALS];
const TARGETS = { pino: 1, winston: 0.8, bunyan: 0.9 };
const JSON_TARGET = 0.65;
const CHILD_TARGET = 1.1;
const CASES = [...WRITTEN, "many call sites"];

const resultOf = (results: Results, name: string, contender: string): Result => results[name]?.[contender] as Result;

/** The geometric mean of a contender's ratios to the bare backend. */
function mean(results: Results, contender: string): number {
  return Math.exp(
    WRITTEN.reduce((sum, name) => sum + Math.log(resultOf(results, name, contender).ratio), 0) / WRITTEN.length,
  );
}

function disabledRow(backend: string, results: Results): string[] {
  const time = (contender: string): number => resultOf(results, "disabled", contender).time;
  const bytes = (contender: string): number => Math.floor(resultOf(results, "disabled bytes", contender).time);
  // The smallest object takes 12 bytes or more. What is below one is the measurement's own.
  const isMet = bytes("Logseam") === 0 && RIVALS.every((rival) => time("Logseam") <= time(rival) / 10);
  return [
    backend,
    ...["bare", ...FACADES].map((each) => `${time(each).toFixed(1)} ns, ${bytes(each)} B`),
    verdict(isMet),
  ];
}

export async function overhead(rounds: number): Promise<[text: string, chart: Group[]]> {
  const all: [keyof typeof TARGETS, Results][] = [];
  for (const backend of ["pino", "winston", "bunyan"] as const) {
    const contenders = Object.fromEntries(["bare", ...FACADES].map((each) => [each, ["facades", each, backend]]));
    if (backend === "pino") contenders.json = ["facades", "Logseam", "json"];
    all.push([backend, await overRounds(rounds, () => race(contenders))]);
  }
  const pino = all[0]?.[1] as Results;
  const child = resultOf(pino, "child", "Logseam").ratio;

  const overall = table(
    ["Backend", ...FACADES, "Target"],
    [
      ...all.map(([backend, results]) => [
        backend,
        ...FACADES.map((facade) => times(mean(results, facade))),
        target(mean(results, "Logseam"), TARGETS[backend]),
      ]),
      ["`json()` against pino", times(mean(pino, "json")), "", "", target(mean(pino, "json"), JSON_TARGET)],
    ],
  );
  const byCase = table(
    ["Backend", "Case", "Bare, ns", ...FACADES, "`json()`"],
    all.flatMap(([backend, results]) =>
      CASES.map((name) => [
        backend,
        name,
        whole(resultOf(results, name, "bare").time),
        ...[...FACADES, "json"].map((each) => times(results[name]?.[each]?.ratio)),
      ]),
    ),
  );
  const disabled = table(
    ["Backend", "Bare", ...FACADES, "A tenth of either rival, 0 B"],
    all.map(([backend, results]) => disabledRow(backend, results)),
  );
  return [
    `${overall}\n\n${byCase}\n\nThe target for a long-lived child on pino is ${target(child, CHILD_TARGET)}.\n\nA call at a level that is off:\n\n${disabled}`,
    all.map(([backend, results]) => [backend, FACADES.map((facade) => [facade, mean(results, facade)])]),
  ];
}
