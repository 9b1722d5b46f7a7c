import { parseArgs } from "node:util";
import { type Format, LAYOUTS } from "../layouts.js";
import type { Entry } from "./entry.js";
import { byLevel, byTime, byValue, type Condition, type Filter } from "./filters.js";
import { MAX_LINE } from "./input.js";
import { printer } from "./output.js";

const FORMATS = Object.keys(LAYOUTS).join(", ");

export const HELP: string = `Usage: logseam [options] [file...]
       logseam doctor [--json FILE] -- command...

Shows and filters the saved logs of Logseam, pino, bunyan and winston. It reads
JSON lines and logfmt from files, also .gz, or from stdin.

  --level RULES      A level, or rules such as warn,db=debug
  --where KEY=VALUE  Such as requestId=r1 or err.code=ENOENT. All must hold
  --since TIME       An age such as 10m or 2h, or a time such as 14:30 or
  --until TIME       2026-01-31T14:30Z. Without a zone, it is local
  --format NAME      ${FORMATS}
  -h, --help
  -v, --version

Other lines pass through as text, unless a filter is set. So does a line of more
than ${MAX_LINE} characters.

  kubectl logs shop | logseam --where requestId=r1
`;

const FLAGS = {
  level: { type: "string", multiple: true },
  where: { type: "string", multiple: true },
  since: { type: "string" },
  until: { type: "string" },
  format: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export interface Options {
  files: string[];
  /** Undefined if no flag chooses records. */
  filter: Filter | undefined;
  /** The `--where` flags, which `filter` already includes. */
  conditions: Condition[];
  print(entry: Entry): string;
}

/**
 * Throws for a flag that is unknown or lacks its value. parseArgs would throw too, but its messages run to several
 * sentences or lines.
 */
function checkFlags(args: string[]): void {
  for (const token of parseArgs({ args, options: FLAGS, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(FLAGS, name)) throw new Error(`${rawName} is not a flag. See logseam --help.`);
    const lacksValue = !value || (!inlineValue && value.startsWith("-"));
    if (FLAGS[name as keyof typeof FLAGS].type === "string" && lacksValue)
      throw new Error(`${rawName} needs a value. See logseam --help.`);
  }
}

/** Parses the command line. Throws if a flag or its value is wrong. */
export function readArguments(args: string[], isTerminal: boolean): Options | "help" | "version" {
  checkFlags(args);
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  if (values.help) return "help";
  if (values.version) return "version";

  const { level, where = [], since, until } = values;
  const format = values.format?.toLowerCase() ?? "pretty";
  if (!Object.hasOwn(LAYOUTS, format))
    throw new Error(`--format: ${JSON.stringify(values.format)} is not one of ${FORMATS}.`);
  const conditions = where.map(byValue);
  const filters = conditions.map(({ holds }) => holds);
  if (level) filters.push(byLevel(level.join()));
  if (since) filters.push(byTime("since", since));
  if (until) filters.push(byTime("until", until));
  return {
    files: positionals,
    filter: filters.length > 0 ? (entry) => filters.every((filter) => filter(entry)) : undefined,
    conditions,
    print: printer(format as Format, isTerminal),
  };
}
