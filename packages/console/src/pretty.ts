import { checkOptions, refuse } from "@logseam/core/protocol";
import { clip, type Dialect, encodeFields, type Plain } from "@logseam/encode";
import { asCallSite, baseName, oneLine, toJson, toKey, toValue } from "@logseam/encode/text";
import { host, ifAllowed } from "./host.js";
import type { Layout, TerminalLayout } from "./types.js";

/** Options for `pretty`. */
export interface PrettyOptions {
  /** By default there is colour only on a terminal, and `FORCE_COLOR` and `NO_COLOR` apply. */
  color?: boolean;
}

type Paint = (style: string, text: string) => string;
type Data = Record<string, Plain>;

const DIM = "2";
const RED = "31";
const NAME = "36";
const LEVEL_STYLES = { trace: DIM, debug: "34", info: "32", warn: "33", error: "1;31", fatal: "1;37;41" };
/** The name column grows with the names that it meets, between these widths. */
const MIN_NAME = 12;
const MAX_NAME = 24;

const coloured: Paint = (style, text) => `\x1b[${style}m${text}\x1b[0m`;
const plain: Paint = (_style, text) => text;
const dialect: Dialect = { errors: "instance", keyFor: (key) => key };

/** For people: one aligned line per record, with each error's stack and causes indented below it. */
export function pretty(options: PrettyOptions = {}): Layout {
  checkOptions("pretty", options, ["color"]);
  const { color = colorFromEnvironment() } = options;
  if (color !== undefined && typeof color !== "boolean") refuse("pretty", color, "true or false as color");
  let width = MIN_NAME;

  const layout: TerminalLayout = (record, isTerminal) => {
    const paint = (color ?? isTerminal === true) ? coloured : plain;
    const name = oneLine(clip(record.logger));
    if (name.length <= MAX_NAME) width = Math.max(width, name.length);
    const level = paint(LEVEL_STYLES[record.level], record.level.toUpperCase().padEnd(5));
    const head = `${paint(DIM, clock(record.time))} ${level} ${paint(NAME, name.padEnd(width))} ${oneLine(clip(record.message))}`;

    const fields = encodeFields(record.fields, dialect) as Data;
    const caller = asCallSite(fields.caller);
    if (caller) delete fields.caller;
    const [pairs, errors] = describe(fields, "    ", paint);
    const site = caller ? `  ${paint(DIM, `(${oneLine(baseName(caller.file))}:${caller.line})`)}` : "";
    return `${head}${pairs && ` ${pairs}`}${site}\n${errors}`;
  };
  return layout;
}

function colorFromEnvironment(): boolean | undefined {
  return ifAllowed(() => {
    const { FORCE_COLOR, NO_COLOR, TERM } = host().env ?? {};
    if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
    return NO_COLOR || TERM === "dumb" ? false : undefined;
  });
}

function clock(time: number): string {
  const date = new Date(time);
  const parts = [date.getHours(), date.getMinutes(), date.getSeconds()].map((part) => String(part).padStart(2, "0"));
  return `${parts.join(":")}.${String(date.getMilliseconds()).padStart(3, "0")}`;
}

/** Splits fields into the pairs that stay on the line and the errors that go below it. */
function describe(fields: Data, indent: string, paint: Paint): [pairs: string, errors: string] {
  let pairs = "";
  let errors = "";
  for (const [key, value] of Object.entries(fields)) {
    const label = toKey(key);
    if (value instanceof Error) errors += describeError(key === "err" ? "" : `${label}: `, value, indent, paint);
    else if (Array.isArray(value) && value.some((item) => item instanceof Error)) {
      const [rest, below] = describe(
        Object.fromEntries(value.map((item, index) => [`${key}[${index}]`, item])),
        indent,
        paint,
      );
      pairs += rest;
      errors += below;
    } else pairs += ` ${paint(DIM, `${label}=`)}${typeof value === "string" ? toValue(value) : toJson(value)}`;
  }
  return [pairs, errors];
}

function describeError(label: string, error: Error, indent: string, paint: Paint): string {
  const { name, message, stack, cause, ...rest } = error as unknown as Data;
  const text = (value: Plain | undefined): string => (typeof value === "string" ? value : toJson(value ?? null));
  const isChain = cause instanceof Error;
  const [pairs, errors] = describe(isChain || cause === undefined ? rest : { ...rest, cause }, `${indent}    `, paint);

  // A stack starts with the message, which must not get lines of its own.
  const trace = typeof stack === "string" ? stack : "";
  const at = message ? trace.indexOf(`: ${text(message)}\n`) : -1;
  const lines = (at < 0 ? trace : trace.slice(at + text(message).length + 2)).split("\n");
  const title = message === "" ? text(name) : `${text(name)}: ${text(message)}`;
  const frames = trace === title ? [] : lines.filter((line) => line.trim() && line !== title);

  return [
    `${indent}${label}${paint(RED, oneLine(title))}${pairs && ` ${pairs}`}\n`,
    ...frames.map((frame) => `${indent}    ${paint(DIM, oneLine(frame.trim()))}\n`),
    errors,
    isChain ? describeError("Caused by: ", cause, indent, paint) : "",
  ].join("");
}
