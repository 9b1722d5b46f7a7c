// The other sections: each measures something, and returns its table.

import type { Group } from "./chart.js";
import { raceCommands } from "./command.js";
import { SITUATIONS } from "./context-levels.js";
import { FEATURES } from "./features.js";
import { PROGRAMS } from "./flag.js";
import { growthOfRequests, raceServers, steadinessOf } from "./load.js";
import { overRounds, type Result, type Results, race } from "./race.js";
import { raceStartUp } from "./start-up.js";
import { megabytes, table, times, whole } from "./table.js";

export type Section = (rounds: number) => Promise<string>;

const only = (results: Results): [string, Result][] => Object.entries(Object.values(results)[0] ?? {});

/** A table of one case, with a row for each contender. */
function ratios(title: string, results: Results, unit = "ns", digits = 0): string {
  const cells = ([name, { time, ratio }]: [string, Result]): string[] => [
    name,
    digits > 0 ? time.toFixed(digits) : whole(unit === "ms" ? time / 1e6 : time),
    times(ratio),
  ];
  return table([title, unit, "Ratio"], only(results).map(cells));
}

async function onStdout(rounds: number): Promise<string> {
  const contenders = Object.fromEntries(Object.keys(LOGGERS).map((name) => [name, ["loggers", name]]));
  const results = await overRounds(rounds, () => race(contenders, "cpu"));
  const row = ([name, label]: [string, string]): string[] => [
    label,
    ...Object.values(results).map((each) => times(each[name]?.ratio)),
  ];
  return table(["Logger", ...Object.keys(results)], Object.entries(LOGGERS).map(row));
}

/** Each call that a program makes anyway, against the same call with no Logseam. The chart shows the long bursts. */
export async function flag(rounds: number): Promise<[text: string, chart: Group]> {
  const pairs = [
    ...Object.keys(PROGRAMS).map((name) => [name, "flag", name, "flag"]),
    ["A direct call on the pino given to `setup`", "backend-calls", "direct", "setup"],
    ["The same inside a request, with `redact`", "backend-calls", "direct", "masked"],
    ["`getLogger` on that pino, against a child of it", "backend-calls", "getLogger", "setup"],
  ] as [label: string, suite: string, kind: string, variant: string][];
  const rows: string[][] = [];
  const bars: Group[1] = [];
  for (const [label, suite, kind, variant] of pairs) {
    const results = await overRounds(rounds, () =>
      race({ plain: [suite, kind, "plain"], ours: [suite, kind, variant] }, "cpu"),
    );
    const [short, long] = Object.values(results) as Record<"plain" | "ours", Result>[];
    rows.push([label, times(short?.ours.ratio), times(long?.ours.ratio), whole(long?.plain.time ?? 0)]);
    if (suite === "flag") bars.push([label.replaceAll("`", ""), long?.ours.ratio ?? 0]);
  }
  return [table(["Call", "2 in a turn", "100 in a turn", "Without Logseam, ns"], rows), ["", bars]];
}

const LOGGERS = {
  pino: "`pino()`",
  "pino sync": "pino with `sync: true`",
  setup: "`setup()`, with secrets masked",
  winston: "winston",
  LogTape: "LogTape's console sink",
  evlog: "evlog",
  tslog: "tslog",
  consola: "consola",
};

async function server(rounds: number, kind: string, labels: Record<string, string>): Promise<string[][]> {
  const results = await overRounds(rounds, () => raceServers(kind, Object.keys(labels)));
  return only(results).map(([name, { time, ratio }]) => [labels[name] ?? "", whole(1e9 / time), times(1 / ratio)]);
}

/** The routes of the Fastify that runs unchanged. */
const ROUTES = {
  unchanged: "An empty route",
  ...(Number.parseInt(process.versions.node, 10) >= 22 && { working: "A query and three records" }),
};
/** `BENCH_AGAINST` names another checkout, which has been built, to compare this one's flag with. */
const FLAGS = {
  plain: "No flag",
  flag: "The flag",
  ...(process.env.BENCH_AGAINST && { other: "The other checkout's flag" }),
};

async function unchangedFastify(rounds: number): Promise<string> {
  const rows: string[][] = [];
  for (const [kind, route] of Object.entries(ROUTES))
    for (const row of await server(rounds, kind, FLAGS)) rows.push([route, ...row]);
  return table(["Route", "Run with", "Requests per second", "Ratio"], rows);
}

async function steadiness(): Promise<string> {
  const rows: string[][] = [];
  for (const [kind, route] of Object.entries(ROUTES)) {
    for (const variant of ["plain", "flag"] as const) {
      const { latency, peaks, growth } = await steadinessOf(kind, variant);
      rows.push([
        route,
        FLAGS[variant],
        `${latency.toFixed(1)} ms`,
        ...peaks.map((bytes) => `${whole(bytes / 1e6)} MB`),
        megabytes(growth),
      ]);
    }
  }
  return table(
    ["Route", "Run with", "99th percentile", "Peak memory at 20,000 requests", "At 200,000", "Heap between them"],
    rows,
  );
}

async function servers(rounds: number): Promise<string> {
  const rows = [
    ...(await server(rounds, "Fastify", { bare: "Fastify on pino", Logseam: "Through `toPino`, on that pino" })),
    ...(await server(rounds, "Express", {
      bare: "Express",
      context: "With request context",
      debugOnError: "With `debugOnError` and five debug calls",
    })),
  ];
  return table(["Server", "Requests per second", "Ratio"], rows);
}

const racing = (suite: string, names: string[]) => (): Promise<Results> =>
  race(Object.fromEntries(names.map((name) => [name, [suite, name]])));

async function features(rounds: number): Promise<string> {
  return [
    ratios("Three fields, on pino", await overRounds(rounds, racing("features", Object.keys(FEATURES)))),
    ratios("A call that is off", await overRounds(rounds, racing("context-levels", Object.keys(SITUATIONS))), "ns", 1),
    ratios("Format", await overRounds(rounds, racing("formats", ["json", "gcp", "ecs", "datadog"]))),
  ].join("\n\n");
}

async function growth(rounds: number): Promise<string> {
  const tenfold = async (kind: string): Promise<string[]> => {
    const results = await overRounds(rounds, () =>
      race({ small: ["growth", kind, "1"], large: ["growth", kind, "10"] }),
    );
    return Object.values(results).map(({ large }) => times(large?.ratio, 1));
  };
  const labels = { pino: "On pino", winston: "On winston", bunyan: "On bunyan", json: "`json()`", bare: "Bare pino" };
  const rows: string[][] = [];
  for (const [kind, label] of Object.entries(labels)) rows.push([label, ...(await tenfold(kind))]);
  const [text = "", layouts = "", lines = ""] = await tenfold("text");
  const requests = await growthOfRequests();
  const heaps = Object.entries(await race({ heap: ["growth", "heap"] }));
  return [
    table(["Time", "1,000 → 10,000 records", "10 → 100 fields", "1,000 → 10,000 fields"], rows),
    table(
      ["Ten times the work", "Time"],
      [
        ["The worst text found for `SECRETS`", text],
        ["The worst text found for the readers of lines", layouts],
        ["100 → 1,000 captured lines in one write", lines],
        ["10,000 → 100,000 requests, with `debugOnError`", times(requests.time, 1)],
      ],
    ),
    table(
      ["After", "Heap"],
      [
        ["100,000 requests, with `debugOnError`", megabytes(requests.heap)],
        ...heaps.map(([name, { heap }]) => [name.replace(", bytes", ""), megabytes(heap?.time ?? Number.NaN)]),
      ],
    ),
  ].join("\n\n");
}

export const SECTIONS: Record<string, Section> = {
  "Loggers on their own": onStdout,
  "Fastify with `logger: true`": unchangedFastify,
  "Its latency and memory": steadiness,
  "Other servers": servers,
  "Start-up": async (rounds) => ratios("From start to exit", await overRounds(rounds, raceStartUp), "ms"),
  "The command": async (rounds) => ratios("A million lines", await overRounds(Math.min(rounds, 3), raceCommands), "ms"),
  "Optional features": features,
  Growth: growth,
};
