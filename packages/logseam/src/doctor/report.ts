// Combines the journals of all threads into one report.

import { readFileSync } from "node:fs";
import { readRules } from "@logseam/core/internal";
import { ifAllowed } from "@logseam/runtime";
import { hasMarkers } from "@logseam/runtime/internal/node";
import { type Connection, findConnections } from "./connections.js";
import { type EscapeFact, type Fact, type Journal, RELAYED, type SetupFact, type TextFact } from "./journal.js";
import { isNamedBy } from "./levels.js";
import { nearestName } from "./near-names.js";

export interface LoggerRow {
  name: string;
  via: string;
  records: number;
  level: string;
  because: string;
  hasSwitch: boolean;
}

export interface Findings {
  /** Undefined if Logseam never started. */
  setup: SetupFact | undefined;
  loggers: LoggerRow[];
  escaped: { source: string; lines: number; streams: string[]; remedy: string }[];
  rules: { rule: string; matches: number; didYouMean?: string }[];
  warnings: string[];
  connections: Connection[];
}

const PRELOAD_ADVICE = "Start Node with --require logseam/register";
const NEVER_STARTED = `Logseam never started. ${PRELOAD_ADVICE}, or call setup() first. Pass a factory of your own as setup({ backend }).`;
const NO_PLUGIN =
  "The program is a bundle that was made without the plugin, so its dependencies' loggers are not captured, and " +
  'their lines are named app. Add logseam() from "@logseam/unplugin" to the bundler\'s plugins.';

function factsOf<Kind extends Fact["kind"]>({ facts }: Journal, kind: Kind): (Fact & { kind: Kind })[] {
  return facts.filter((fact): fact is Fact & { kind: Kind } => fact.kind === kind);
}

const textsOf = (journals: Journal[], kind: TextFact["kind"]): string[] => [
  ...new Set(journals.flatMap((journal) => factsOf(journal, kind).map(({ text }) => text))),
];

function loggersOf(journals: Journal[]): LoggerRow[] {
  const rows = new Map<string, LoggerRow>();
  for (const journal of journals) {
    for (const fact of factsOf(journal, "logger")) {
      const { name, via, level, because, hasSwitch } = fact;
      const row = rows.get(`${via} ${name}`) ?? { name, via, records: 0, level, because, hasSwitch };
      row.records += journal.countOf(fact);
      rows.set(`${via} ${name}`, row);
    }
  }
  const all = [...rows.values()];
  const active = all.filter(({ records }) => records > 0);
  for (const row of active)
    if (row.level === "off") row.because = `it was on for a while, as for one request. ${row.because}`;
  // Rows to hide if they have no records: Logseam's own logger, and a captured logger that was found under its
  // package's name but then logged under a longer name.
  const isStandIn = ({ name, via, hasSwitch }: LoggerRow): boolean =>
    via === "logseam"
      ? name === "logseam"
      : !hasSwitch && active.some((row) => row.via === via && row.name.startsWith(`${name}.`));
  // Every copy of readable-stream creates a util.debuglog section. Hide those sections while they are off.
  const isNoise = ({ via, level }: LoggerRow): boolean => via === "node:util" && level === "off";
  return all
    .filter((row) => row.records > 0 || !(isStandIn(row) || isNoise(row)))
    .sort((a, b) => b.records - a.records || (a.name < b.name ? -1 : 1));
}

function remedyFor({ source, isConsole }: EscapeFact, capture: string | undefined): string {
  if (source === RELAYED && capture !== "all") return `${PRELOAD_ADVICE}, which workers inherit.`;
  if (isConsole && (capture === "none" || capture === "loggers")) return "Set LOGSEAM_CAPTURE=console.";
  if (capture !== "all") return "Set LOGSEAM_CAPTURE=all.";
  return "No capture takes binary data or a prompt. If it is a log, write it with getLogger(name).info(text).";
}

function escapesOf(journals: Journal[]): Findings["escaped"] {
  const setups = journals.flatMap((journal) => factsOf(journal, "setup"));
  const rows = new Map<string, Findings["escaped"][0]>();
  for (const journal of journals) {
    const [setup] = factsOf(journal, "setup");
    const workersHaveJournals = setups.some(({ pid, threadId }) => pid === setup?.pid && threadId > 0);
    for (const fact of factsOf(journal, "escape")) {
      if (fact.source === RELAYED && workersHaveJournals) continue;
      const remedy = remedyFor(fact, setup?.capture);
      const row = rows.get(fact.source) ?? { source: fact.source, lines: 0, streams: [], remedy };
      row.lines += journal.countOf(fact);
      if (!row.streams.includes(fact.stream)) row.streams.push(fact.stream);
      // If a source both used the console and wrote to the stream directly, the remedy for direct writes covers both.
      if (!fact.isConsole) row.remedy = remedy;
      rows.set(fact.source, row);
    }
  }
  return [...rows.values()].sort((a, b) => b.lines - a.lines);
}

function checkRule(rule: string, loggers: LoggerRow[]): Findings["rules"][0] {
  const [key = ""] = readRules(rule).keys();
  const matches = loggers.filter(({ name, hasSwitch }) => (key ? isNamedBy(key, name) : !hasSwitch)).length;
  const didYouMean = matches === 0 && key ? nearestName(key, loggers) : undefined;
  return { rule, matches, ...(didYouMean && { didYouMean }) };
}

/** What esbuild, webpack, ncc and Rollup leave in a bundle of dependencies. */
const BUNDLER_TRACES =
  /^\/\/ (?:\S*\/)?node_modules\/|\b__(?:webpack|nccwpck)_require__\(|\bgetDefaultExportFromCjs\(/m;

function lacksPlugin({ entry = "", isBundled }: SetupFact): boolean {
  const source = ifAllowed(() => readFileSync(entry, "latin1")) ?? "";
  if (hasMarkers(source)) return false;
  // A bundle inside node_modules is an installed program, which the user cannot rebuild with the plugin.
  return isBundled || (!entry.includes("node_modules") && BUNDLER_TRACES.test(source));
}

function warningsOf(journals: Journal[]): string[] {
  const setups = journals.flatMap((journal) => factsOf(journal, "setup"));
  if (setups.length === 0) return [NEVER_STARTED];
  const unmasked = setups.find(({ masks }) => !masks);
  const entries = new Map(setups.map((setup) => [`${setup.isBundled} ${setup.entry}`, setup]));
  return [
    ...(unmasked
      ? [`Secrets reach the ${unmasked.backend} backend as they are. Pass redact: SECRETS to setup().`]
      : []),
    ...([...entries.values()].some(lacksPlugin) ? [NO_PLUGIN] : []),
    ...textsOf(journals, "advice"),
  ];
}

/** Returns the setup of the thread with the most records. The first setup may belong to a launcher, such as npm. */
function mainSetup(journals: Journal[]): SetupFact | undefined {
  const recordsOf = (journal: Journal): number =>
    factsOf(journal, "logger").reduce((sum, fact) => sum + journal.countOf(fact), 0);
  return [...journals].sort((a, b) => recordsOf(b) - recordsOf(a)).flatMap((journal) => factsOf(journal, "setup"))[0];
}

export function examine(journals: Journal[], folder: string): Findings {
  const loggers = loggersOf(journals);
  const setup = mainSetup(journals);
  const callers = textsOf(journals, "caller");
  const isConnected = (library: string, key: string): boolean =>
    callers.includes(library) || loggers.some(({ name, via }) => via === "logseam" && isNamedBy(key, name));
  return {
    setup,
    loggers,
    escaped: escapesOf(journals),
    rules: textsOf(journals, "rule").map((rule) => checkRule(rule, loggers)),
    warnings: warningsOf(journals),
    connections: setup ? findConnections(folder, isConnected) : [],
  };
}

/** The report as `--json` saves it. */
export function asJson({ setup, loggers, escaped, rules, warnings, connections }: Findings): string {
  const report = {
    backend: setup?.backend ?? "none",
    masks: setup?.masks ?? false,
    loggers: loggers.map(({ hasSwitch: _, ...logger }) => logger),
    escaped: escaped.map(({ streams: _, ...source }) => source),
    rules,
    advice: [...warnings, ...connections.map(({ library, line }) => `${library} takes a logger: ${line}`)],
  };
  return `${JSON.stringify(report, null, 2)}\n`;
}
