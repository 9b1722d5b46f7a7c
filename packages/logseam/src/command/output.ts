// How the command prints records, and the lines that are not records.
import type { LogRecord } from "@logseam/core";
import { withoutColour } from "@logseam/encode/internal";
import { oneLine } from "@logseam/encode/text";
import { type Format, LAYOUTS } from "../layouts.js";
import type { Entry } from "./entry.js";
import type { Data } from "./platforms.js";

/**
 * Makes a line that is not a record safe to print: removes its colours, and escapes other control codes except tabs.
 */
export const printable = (line: string): string => withoutColour(line).replace(/[^\t]+/g, oneLine);

/** Errors are not revived below this depth, because the layouts print nothing deeper. */
const MAX_DEPTH = 32;

/** Turns the saved errors among these values back into Errors, so that `pretty` shows their stacks and causes. */
function reviveErrors(values: Data, depth: number): void {
  for (const key in values) {
    const value = values[key] as Data | null;
    if (typeof value !== "object" || value === null || depth > MAX_DEPTH) continue;
    const isError = typeof value.message === "string" && (typeof value.stack === "string" || key === "err");
    if (isError || Array.isArray(value)) reviveErrors(value, depth + 1);
    if (!isError) continue;
    // pino writes the name under `type`.
    if (!("name" in value)) [value.name, value.type] = [value.type, undefined];
    Object.setPrototypeOf(value, Error.prototype);
  }
}

function preparedForPretty({ record, data }: Entry): LogRecord {
  const { fields } = record;
  // Hide the fields that pino and bunyan put on every line, since they would crowd out the record's own fields.
  if (typeof data.level === "number" && "pid" in data && "hostname" in data) {
    fields.pid = fields.hostname = undefined;
    if (data.v === 0) fields.v = undefined;
  }
  reviveErrors(fields, 0);
  return record;
}

/**
 * Removes the placeholder time from the printed line of a record that had no time. Every layout but systemd starts its
 * lines with the time.
 */
function withoutTime(line: string): string {
  return line
    .replace(/^(\x1b\[2m)?\d\d:\d\d:\d\d\.000/, "$1--:--:--.---")
    .replace(/^(?:(\{)"[^"]+":"[^"]+",|time=\S+ )/, "$1");
}

/** Gives the function that lays an entry out in one of the `LAYOUTS`. */
export function printer(format: Format, isTerminal: boolean): (entry: Entry) => string {
  const layout = (LAYOUTS[format] as () => (record: LogRecord, isTerminal: boolean) => string)();
  return (entry) => {
    const record = format === "pretty" ? preparedForPretty(entry) : entry.record;
    if (!Number.isNaN(record.time)) return layout(record, isTerminal);
    return withoutTime(layout({ ...record, time: 0 }, isTerminal));
  };
}
