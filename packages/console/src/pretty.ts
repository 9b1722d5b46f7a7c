import { checkOptions, isPlain, refuse } from "@logseam/core/protocol";
import { clip, type Dialect, encodeFields, type Plain } from "@logseam/encode";
import { messageOf } from "@logseam/encode/internal";
import { asCallSite, baseName, oneLine, toJson, toKey, toValue } from "@logseam/encode/text";
import { host, ifAllowed, mustBeCalled } from "@logseam/runtime";
import type { Layout, TerminalLayout } from "./types.js";

/** Options for `pretty`. */
export interface PrettyOptions {
  /** By default there is colour only on a terminal, and `FORCE_COLOR` and `NO_COLOR` apply. */
  color?: boolean | undefined;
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
/** An object whose JSON is longer than this goes below the line. */
const WIDE = 100;
const INDENT = "    ";
const TABLE = /^ *┌/;
/** A random UUID, whose first eight digits tell it from the others in a log. Other ids may all start alike. */
const RANDOM_ID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[\da-f]{4}-[\da-f]{12}$/;
/** Most keys are words, and this test takes a fraction of the time of escaping one. */
const WORD = /^\w+$/;
const FRAME = /^\s+at \S/;
/** A frame of Node or of a dependency. */
const FOREIGN = /[\\/]node_modules[\\/]|[ (]node:|\(<anonymous>\)|\(native\)/;

const coloured: Paint = (style, text) => `\x1b[${style}m${text}\x1b[0m`;
const plain: Paint = (_style, text) => text;
const dialect: Dialect = { errors: "instance", keyFor: (key) => key };

/** For people: one aligned line per record. A message's further lines, and each error's stack and causes, are indented below it. */
export function pretty(options: PrettyOptions = {}): Layout {
  checkOptions("pretty", options, ["color"]);
  const { color = colorFromEnvironment() } = options;
  if (color !== undefined && typeof color !== "boolean") refuse("pretty", color, "true or false as color");
  let width = MIN_NAME;

  const layout: TerminalLayout = (record, isTerminal) => {
    const paint = (color ?? isTerminal === true) ? coloured : plain;
    // The name includes a space, so that at least two stand between it and the message.
    const name = `${oneLine(clip(record.logger))} `;
    if (name.length <= MAX_NAME) width = Math.max(width, name.length);
    const level = paint(LEVEL_STYLES[record.level], record.level.toUpperCase().padEnd(5));
    const message = messageOf(record);
    const more = message.includes("\n") ? message.split(/\r?\n/) : [message];
    // A table's top border goes below with its other rows, so that they all start in one column.
    const first = more.length > 1 && TABLE.test(message) ? "" : (more.shift() as string);
    const head = `${paint(DIM, clock(record.time))} ${level} ${paint(NAME, name.padEnd(width))} ${oneLine(first)}`;

    const fields = encodeFields(record.fields, dialect) as Data;
    const caller = asCallSite(fields.caller);
    if (caller) delete fields.caller;
    if (typeof fields.requestId === "string" && RANDOM_ID.test(fields.requestId))
      fields.requestId = fields.requestId.slice(0, 8);
    const wide = isTerminal === true ? takeWide(fields, paint) : "";
    const [pairs, below] = describe(fields, INDENT, paint);
    const site = caller ? `  ${paint(DIM, `(${oneLine(baseName(caller.file))}:${caller.line})`)}` : "";
    return `${head}${pairs && ` ${pairs}`}${site}\n${quoted(more, INDENT, paint)}${wide}${below}`;
  };
  return layout;
}
mustBeCalled(pretty);

function colorFromEnvironment(): boolean | undefined {
  return ifAllowed(() => {
    const { FORCE_COLOR, NO_COLOR, NODE_DISABLE_COLORS, TERM } = host().env ?? {};
    // FORCE_COLOR is read as Node reads it: any other value turns colour off.
    if (FORCE_COLOR !== undefined) return ["", "1", "2", "3", "true"].includes(FORCE_COLOR);
    return NO_COLOR || NODE_DISABLE_COLORS || TERM === "dumb" ? false : undefined;
  });
}

let clockSecond = Number.NaN;
let clockText = "";

/** The local time of day. All but the milliseconds is worked out once per second. */
function clock(time: number): string {
  const second = Math.floor(time / 1000);
  if (second !== clockSecond) {
    clockSecond = second;
    const date = new Date(time);
    clockText = [date.getHours(), date.getMinutes(), date.getSeconds()]
      .map((part) => String(part).padStart(2, "0"))
      .join(":");
  }
  return `${clockText}.${String(Math.floor(time - second * 1000)).padStart(3, "0")}`;
}

/** Lines of logged text behind a bar, so that none can pass for a record or for a part of an error. */
function quoted(lines: string[], indent: string, paint: Paint): string {
  return lines.map((line) => `${indent}${paint(DIM, "|")} ${oneLine(line.replaceAll("\t", "  "))}\n`).join("");
}

/** 2.0124569999999267 as 2.012. A number of the length that people write keeps its digits. */
function shortened(value: Plain): Plain {
  if (typeof value !== "number" || Number.isInteger(value) || String(value).length <= 14) return value;
  return Number(Math.abs(value) < 1 ? value.toPrecision(3) : value.toFixed(3));
}

/** Takes out the objects that would wrap the line on a terminal, and lists each one's members below it. */
function takeWide(fields: Data, paint: Paint): string {
  let text = "";
  for (const [key, value] of Object.entries(fields)) {
    if (!isPlain(value) || toJson(value as Plain).length <= WIDE) continue;
    delete fields[key];
    for (const [inner, item] of Object.entries(value)) {
      const [pair, below] = describe({ [`${key}.${inner}`]: item as Plain }, INDENT, paint);
      text += `${pair && `${INDENT}${pair.slice(1)}\n`}${below}`;
    }
  }
  return text;
}

/** Splits fields into the pairs that stay on the line, and the errors and stacks that go below it. */
function describe(fields: Data, indent: string, paint: Paint): [pairs: string, below: string] {
  let pairs = "";
  let below = "";
  for (const key of Object.keys(fields)) {
    const value = fields[key] as Plain;
    const label = WORD.test(key) ? key : toKey(key);
    if (value instanceof Error) below += describeError(key === "err" ? "" : `${label}: `, value, indent, paint);
    else if (Array.isArray(value) && value.some((item) => item instanceof Error)) {
      const [rest, errors] = describe(
        Object.fromEntries(value.map((item, index) => [`${key}[${index}]`, item])),
        indent,
        paint,
      );
      pairs += rest;
      below += errors;
    } else if (key === "stack" && typeof value === "string" && value.includes("\n"))
      below += frames(value.split("\n"), indent, paint);
    else pairs += ` ${paint(DIM, `${label}=`)}${typeof value === "string" ? toValue(value) : toJson(shortened(value))}`;
  }
  return [pairs, below];
}

/** The lines of a stack. The application's own frames stand out: the others are dim, further in, and have short paths. */
function frames(lines: string[], indent: string, paint: Paint): string {
  const print = (line: string): string => {
    if (!FRAME.test(line)) return quoted([line], indent, paint);
    const text = oneLine(line.trim());
    if (!FOREIGN.test(line)) return `${indent}${text}\n`;
    const [before = "", path = ""] = text.split(/ (?=\S+$)/);
    const short = path.includes("node_modules")
      ? (path[0] === "(" ? "(" : "") + path.slice(path.lastIndexOf("node_modules") + 13)
      : path;
    return `${indent}  ${paint(DIM, `${before} ${short}`)}\n`;
  };
  return lines.map(print).join("");
}

function describeError(label: string, error: Error, indent: string, paint: Paint): string {
  const { name, message, stack, cause, ...rest } = error as unknown as Data;
  const text = (value: Plain | undefined): string => (typeof value === "string" ? value : toJson(value ?? null));
  const isChain = cause instanceof Error;
  const [pairs, errors] = describe(isChain || cause === undefined ? rest : { ...rest, cause }, indent + INDENT, paint);
  const [first = "", ...more] = (message === "" ? text(name) : `${text(name)}: ${text(message)}`).split(/\r?\n/);

  // A stack starts with the name and message, or with the start of a long one, and those are printed already.
  const trace = typeof stack === "string" ? stack : "";
  const at = message ? trace.indexOf(`: ${text(message)}`) : -1;
  const lines = (at < 0 ? trace : trace.slice(at + text(message).length + 2)).split("\n");
  const isTitle = (line: string, index: number): boolean =>
    index === 0 && (/^[\w$]+$/.test(line) || line.endsWith("…"));
  return [
    `${indent}${label}${paint(RED, oneLine(first))}${pairs && ` ${pairs}`}\n`,
    quoted(more, indent, paint),
    frames(
      lines.filter((line, index) => line.trim() && !isTitle(line, index)),
      indent + INDENT,
      paint,
    ),
    errors,
    isChain ? describeError("Caused by: ", cause, indent, paint) : "",
  ].join("");
}
