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
const CYAN = "36";
const LEVEL_STYLES = { trace: DIM, debug: "34", info: "32", warn: "33", error: "1;31", fatal: "1;37;41" };
/** The column for logger names grows to fit the longest name so far, between these widths. */
const MIN_NAME_WIDTH = 12;
const MAX_NAME_WIDTH = 24;
/** On a terminal, an object whose JSON is longer than this is printed below the record's line. */
const MAX_INLINE_OBJECT = 100;
const INDENT = "    ";
const TABLE_TOP = /^ *┌/;
/**
 * A random UUID, which can be shortened to its first eight digits and still be told from the others in a log. Other
 * kinds of id may all start alike, and are printed whole.
 */
const RANDOM_ID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[\da-f]{4}-[\da-f]{12}$/;
/** Most keys are words, and this test takes a fraction of the time of escaping one. */
const WORD = /^\w+$/;
const FRAME = /^\s+at \S/;
/** A frame of Node or of a dependency. */
const FOREIGN_FRAME = /[\\/]node_modules[\\/]|[ (]node:|\(<anonymous>\)|\(native\)/;

const coloured: Paint = (style, text) => `\x1b[${style}m${text}\x1b[0m`;
const plain: Paint = (_style, text) => text;
const dialect: Dialect = { errors: "instance", keyFor: (key) => key };

/**
 * A layout for people: one aligned line per record. A message's further lines, and each error's stack and causes, are
 * indented below that line.
 */
export function pretty(options: PrettyOptions = {}): Layout {
  checkOptions("pretty", options, ["color"]);
  const { color = colorFromEnvironment() } = options;
  if (color !== undefined && typeof color !== "boolean") refuse("pretty", color, "true or false as color");
  let width = MIN_NAME_WIDTH;

  const layout: TerminalLayout = (record, isTerminal) => {
    const paint = (color ?? isTerminal === true) ? coloured : plain;
    // The name includes a trailing space, so that at least two spaces separate it from the message.
    const name = `${oneLine(clip(record.logger))} `;
    if (name.length <= MAX_NAME_WIDTH) width = Math.max(width, name.length);
    const level = paint(LEVEL_STYLES[record.level], record.level.toUpperCase().padEnd(5));
    const message = messageOf(record);
    const more = message.includes("\n") ? message.split(/\r?\n/) : [message];
    // A table's top border goes below with its other rows, so that they all start in one column.
    const first = more.length > 1 && TABLE_TOP.test(message) ? "" : (more.shift() as string);
    const head = `${paint(DIM, clock(record.time))} ${level} ${paint(CYAN, name.padEnd(width))} ${oneLine(first)}`;

    const fields = encodeFields(record.fields, dialect) as Data;
    const caller = asCallSite(fields.caller);
    if (caller) delete fields.caller;
    if (typeof fields.requestId === "string" && RANDOM_ID.test(fields.requestId))
      fields.requestId = fields.requestId.slice(0, 8);
    const wide = isTerminal === true ? takeWideObjects(fields, paint) : "";
    const [pairs, below] = formatFields(fields, INDENT, paint);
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

/** The local time of day. The part before the milliseconds is formatted only once per second. */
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

/** Prints lines of logged text behind a `|`, so that none can be mistaken for a record or for a part of an error. */
function quoted(lines: string[], indent: string, paint: Paint): string {
  return lines.map((line) => `${indent}${paint(DIM, "|")} ${oneLine(line.replaceAll("\t", "  "))}\n`).join("");
}

/** Rounds a long fraction: 2.0124569999999267 becomes 2.012. A number of up to 14 characters keeps all its digits. */
function rounded(value: Plain): Plain {
  if (typeof value !== "number" || Number.isInteger(value) || String(value).length <= 14) return value;
  return Number(Math.abs(value) < 1 ? value.toPrecision(3) : value.toFixed(3));
}

/** Removes from `fields` the objects that would wrap the line on a terminal. Returns their members, one per line. */
function takeWideObjects(fields: Data, paint: Paint): string {
  let text = "";
  for (const [key, value] of Object.entries(fields)) {
    if (!isPlain(value) || toJson(value as Plain).length <= MAX_INLINE_OBJECT) continue;
    delete fields[key];
    for (const [inner, item] of Object.entries(value)) {
      const [pair, below] = formatFields({ [`${key}.${inner}`]: item as Plain }, INDENT, paint);
      text += `${pair && `${INDENT}${pair.slice(1)}\n`}${below}`;
    }
  }
  return text;
}

/** Splits fields into the pairs that stay on the line, and the errors and stacks that go below it. */
function formatFields(fields: Data, indent: string, paint: Paint): [pairs: string, below: string] {
  let pairs = "";
  let below = "";
  for (const key of Object.keys(fields)) {
    const value = fields[key] as Plain;
    const label = WORD.test(key) ? key : toKey(key);
    if (value instanceof Error) below += formatError(key === "err" ? "" : `${label}: `, value, indent, paint);
    else if (Array.isArray(value) && value.some((item) => item instanceof Error)) {
      const [rest, errors] = formatFields(
        Object.fromEntries(value.map((item, index) => [`${key}[${index}]`, item])),
        indent,
        paint,
      );
      pairs += rest;
      below += errors;
    } else if (key === "stack" && typeof value === "string" && value.includes("\n"))
      below += formatStack(value.split("\n"), indent, paint);
    else pairs += ` ${paint(DIM, `${label}=`)}${typeof value === "string" ? toValue(value) : toJson(rounded(value))}`;
  }
  return [pairs, below];
}

/**
 * The lines of a stack. The application's own frames stand out: the others are dim, further in, and have short paths.
 */
function formatStack(lines: string[], indent: string, paint: Paint): string {
  const print = (line: string): string => {
    if (!FRAME.test(line)) return quoted([line], indent, paint);
    const text = oneLine(line.trim());
    if (!FOREIGN_FRAME.test(line)) return `${indent}${text}\n`;
    const [before = "", path = ""] = text.split(/ (?=\S+$)/);
    const short = path.includes("node_modules")
      ? (path[0] === "(" ? "(" : "") + path.slice(path.lastIndexOf("node_modules") + 13)
      : path;
    return `${indent}  ${paint(DIM, `${before} ${short}`)}\n`;
  };
  return lines.map(print).join("");
}

function formatError(label: string, error: Error, indent: string, paint: Paint): string {
  const { name, message, stack, cause, ...rest } = error as unknown as Data;
  const text = (value: Plain | undefined): string => (typeof value === "string" ? value : toJson(value ?? null));
  const isChain = cause instanceof Error;
  const [pairs, errors] = formatFields(
    isChain || cause === undefined ? rest : { ...rest, cause },
    indent + INDENT,
    paint,
  );
  const [first = "", ...more] = (message === "" ? text(name) : `${text(name)}: ${text(message)}`).split(/\r?\n/);

  // Skip the start of the stack. It repeats the name and message, or the start of a long message, which are printed
  // above.
  const trace = typeof stack === "string" ? stack : "";
  const at = message ? trace.indexOf(`: ${text(message)}`) : -1;
  const lines = (at < 0 ? trace : trace.slice(at + text(message).length + 2)).split("\n");
  const isTitle = (line: string, index: number): boolean =>
    index === 0 && (/^[\w$]+$/.test(line) || line.endsWith("…"));
  return [
    `${indent}${label}${paint(RED, oneLine(first))}${pairs && ` ${pairs}`}\n`,
    quoted(more, indent, paint),
    formatStack(
      lines.filter((line, index) => line.trim() && !isTitle(line, index)),
      indent + INDENT,
      paint,
    ),
    errors,
    isChain ? formatError("Caused by: ", cause, indent, paint) : "",
  ].join("");
}
