// Formats the doctor's report for a person: the worst problems first, and then the table of loggers.

import { oneLine } from "@logseam/encode/text";
import { turnsOn } from "./levels.js";
import type { Findings, LoggerRow } from "./report.js";

const COLOURS = { bold: 1, dim: 2, red: 31, yellow: 33 };
type Paint = (colour: keyof typeof COLOURS, text: string) => string;

/** The widest that a column gets. A longer name runs over its column, so that it does not widen all rows. */
const MAX_COLUMN = 40;
/** With more rows than this, the problems above the table scroll off the screen, so the report ends with a reminder. */
const SCREENFUL = 30;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** One package may have dozens of `debug` namespaces. Those that are off share a row, such as `ioredis:*`. */
function withNamespacesFolded(loggers: LoggerRow[]): LoggerRow[] {
  const isQuiet = ({ level, records }: LoggerRow): boolean => level === "off" && records === 0;
  const families = new Map<string, LoggerRow[]>();
  for (const row of loggers.filter(isQuiet)) {
    const family = row.name.replace(/(?<=.):.*/s, "");
    families.set(family, [...(families.get(family) ?? []), row]);
  }
  const folded = [...families].map(([family, [first, ...more]]) =>
    more.length === 0 ? first : { ...first, name: `${family}:*`, because: turnsOn(family) },
  ) as LoggerRow[];
  return [...loggers.filter((row) => !isQuiet(row)), ...folded];
}

function table(loggers: LoggerRow[], paint: Paint): string[] {
  const cells = loggers.map(({ name, via, records, level, because }) =>
    [name || '""', via, String(records), `${level}${level === "off" ? ";" : ","} ${because}`].map(oneLine),
  );
  const head = ["LOGGER", "THROUGH", "RECORDS", "LEVEL"];
  const [names = 0, ways = 0, counts = 0] = head.map((title, column) =>
    cells.reduce((width, row) => Math.max(width, Math.min(row[column]?.length ?? 0, MAX_COLUMN)), title.length),
  );
  const line = ([name = "", via = "", records = "", level = ""]: string[]): string =>
    `${name.padEnd(names)}  ${via.padEnd(ways)}  ${records.padStart(counts)}  ${level}`;
  return [paint("bold", line(head)), ...cells.map((row) => (row[2] === "0" ? paint("dim", line(row)) : line(row)))];
}

export function asText(findings: Findings, hasColour: boolean): string {
  const paint: Paint = (colour, text) => (hasColour ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text);
  const { setup, warnings, connections } = findings;
  if (!setup) return `\n${paint("red", warnings.join("\n"))}\n`;

  const section = (title: string, colour: keyof typeof COLOURS, lines: string[]): string[] =>
    lines.length > 0 ? [paint(colour, title), ...lines.map((line) => `  ${oneLine(line)}`)] : [];
  const escaped = findings.escaped.map(
    ({ source, lines, streams, remedy }) =>
      `${source} wrote ${counted(lines, "line")} straight to ${streams.join(" and ")}. ${remedy}`,
  );
  const idleRules = findings.rules
    .filter(({ matches }) => matches === 0)
    .map(({ rule, didYouMean }) => `${rule} matched no logger.${didYouMean ? ` Did you mean ${didYouMean}?` : ""}`);
  const offers = connections.map(({ library, line }) => `${library} takes a logger:  ${line}`);
  const rows = withNamespacesFolded(findings.loggers);
  const problems = escaped.length + idleRules.length + warnings.length;
  const backend = [setup.backend, setup.details].filter(Boolean).join(", ");

  const parts = [
    [oneLine(`Backend: ${backend}. Secrets are ${setup.masks ? "masked" : "not masked"}.`)],
    section("Not arriving", "red", escaped),
    section("Warnings", "yellow", warnings),
    section("Rules", "yellow", idleRules),
    rows.length > 0 ? table(rows, paint) : ["Nothing logged."],
    section("Could be connected", "bold", offers),
    rows.length > SCREENFUL && problems > 0
      ? [paint("red", `See the ${counted(problems, "problem")} above the table.`)]
      : [],
  ];
  return parts.flatMap((lines) => (lines.length > 0 ? `\n${lines.join("\n")}\n` : [])).join("");
}
