// The other sections: each measures something, and returns its table.
import { FEATURES } from "./features.js";
import { growthOfRequests, raceServers } from "./load.js";
import { overRounds, type Result, type Results, race } from "./race.js";
import { raceStartUp } from "./start-up.js";
import { megabytes, table, target, times, whole } from "./table.js";

export type Section = (rounds: number) => Promise<string>;

const only = (results: Results): [string, Result][] => Object.entries(Object.values(results)[0] ?? {});

/** A table of one case, with a row for each contender. */
function ratios(title: string, results: Results, goals: Record<string, number>, unit = "ns"): string {
  const cells = ([name, { time, ratio }]: [string, Result]): string[] => [
    name,
    whole(unit === "ms" ? time / 1e6 : time),
    times(ratio),
    target(ratio, goals[name]),
  ];
  return table([title, unit, "Ratio", "Target"], only(results).map(cells));
}

async function onStdout(
  rounds: number,
  labels: Record<string, string>,
  goals: Record<string, number>,
): Promise<string> {
  const contenders = Object.fromEntries(Object.keys(labels).map((name) => [name, ["loggers", name]]));
  const results = await overRounds(rounds, () => race(contenders, "cpu"));
  const row = ([name, label]: [string, string]): string[] => [
    label,
    ...Object.values(results).map((byContender) => {
      const { time, ratio } = byContender[name] as Result;
      return `${whole(time)} ns, ${times(ratio)}${goals[name] ? ` (target ${target(ratio, goals[name])})` : ""}`;
    }),
  ];
  return table(["Logger", ...Object.keys(results)], Object.entries(labels).map(row));
}

const LOGGERS = {
  pino: "`pino()`",
  "pino sync": "pino with `sync: true`",
  setup: "`setup()`, with secrets masked",
  fileOutput: "The same, with the file's path as `output`",
  winston: "winston",
  LogTape: "LogTape's console sink",
  evlog: "evlog",
  tslog: "tslog",
  consola: "consola",
};

async function server(
  rounds: number,
  kind: string,
  variants: Record<string, [label: string, goal?: number]>,
): Promise<string[][]> {
  const results = await overRounds(rounds, () => raceServers(kind, Object.keys(variants)));
  return only(results).map(([name, { time, ratio }]) => {
    const [label = "", goal] = variants[name] ?? [];
    return [label, whole(1e9 / time), times(1 / ratio), target(1 / ratio, goal, "at least")];
  });
}

async function servers(rounds: number): Promise<string> {
  const rows = [
    ...(await server(rounds, "Fastify", {
      bare: ["Fastify on pino"],
      Logseam: ["Through `toPino`, on that pino", 0.95],
    })),
    ...(await server(rounds, "Express", {
      bare: ["Express"],
      context: ["With request context", 0.9],
      debugOnError: ["With `debugOnError` and five debug calls", 0.8],
    })),
  ];
  const alone = { pino: ["servers", "alone", "bare"], "Through `toPino`": ["servers", "alone", "Logseam"] };
  const logging = ratios(
    "Fastify's logging alone: a child and two records",
    await overRounds(rounds, () => race(alone)),
    { "Through `toPino`": 1.3 },
  );
  return `${table(["Server", "Requests per second", "Ratio", "Target"], rows)}\n\n${logging}`;
}

async function features(rounds: number): Promise<string> {
  const contenders = Object.fromEntries(Object.keys(FEATURES).map((name) => [name, ["features", name]]));
  const goals = { "`redact` with a key and a path": 1.25, "`withCaller`": 8 };
  return ratios("Three fields, on pino", await overRounds(rounds, () => race(contenders)), goals);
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
  const [text = "", lines = ""] = await tenfold("text");
  const requests = await growthOfRequests();
  const heaps = Object.entries(await race({ heap: ["growth", "heap"] }));
  return [
    table(["Time", "1,000 → 10,000 records", "10 → 100 fields", "1,000 → 10,000 fields"], rows),
    table(
      ["Ten times the work", "Time"],
      [
        ["160 kB → 1.6 MB of near misses for `SECRETS`", text],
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
  "Loggers on their own": (rounds) => onStdout(rounds, LOGGERS, { setup: 1 }),
  "The console": (rounds) =>
    onStdout(
      rounds,
      { console: "`console.log`", "captured console": "Captured by `setup()`" },
      { "captured console": 1.5 },
    ),
  Servers: servers,
  "Start-up": async (rounds) =>
    ratios(
      "From start to exit",
      await overRounds(rounds, raceStartUp),
      { "With `--import logseam/register`": 1.75 },
      "ms",
    ),
  "Optional features": features,
  Growth: growth,
};
