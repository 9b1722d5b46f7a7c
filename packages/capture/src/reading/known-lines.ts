// A fast path for JSON lines. A logger prints the same few shapes of JSON again and again. Once a line has been parsed
// in full, a regular expression is built that recognises later lines of the same shape. Their fields are passed on as
// JSON text, without being parsed. A line that fits no known shape is parsed in full.

import type { Level } from "@logseam/core";
import { isPlain } from "@logseam/core/protocol";
import { parseJson } from "@logseam/encode/internal";
import { pipelineState, type TextKeeper } from "@logseam/runtime/internal";
import type { Entry, Fields } from "./entry.js";
import { TIME_KEYS } from "./structured.js";

/** A JSON string with no character that needs escaping, either in JSON or on a terminal. */
const TEXT_PATTERN = String.raw`"([^"\\\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]*)"`;
/**
 * A number, boolean or null. Whole numbers of over 15 digits do not match: a double would round them, so the full
 * parser reads them as strings.
 */
const SCALAR_PATTERN = String.raw`(?:-?\d{1,15}(?:\.\d+)?|true|false|null)`;
const TIME_PATTERN = String.raw`(?:[\d.]+|"[\w :.+-]{0,40}")`;

const PLAIN_KEY = /^[a-z][\w-]{0,60}$/i;
/** Keys that make a reader or the encoder treat an object as an error or a class instance. They need a full parse. */
const SPECIAL_KEY = /^(?:err|error|message|stack|stacktrace|constructor|toJSON)$/;
/**
 * Top-level keys that need a full parse when they are fields: those that the output's layout uses itself, and those
 * that a reader keeps or drops depending on their value.
 */
const SPECIAL_TOP_KEY = /^(?:time|level|logger|msg|name|pid|label)$/;

const MAX_LINE = 4000;
const MAX_DEPTH = 4;
const MAX_SHAPES = 24;
/** After this many lines of unknown shape, a new shape is learned from only one in every so many, to limit the cost. */
const LEARNING_INTERVAL = 64;

interface LineShape {
  pattern: RegExp;
  /** What each group of the pattern captures: the message, one field's string value, or a run of adjacent fields. */
  groups: ("message" | "text" | "run")[];
  /** The last string of each group that was found to hold no secret. A repeat of that string needs no new check. */
  clean: string[];
  keys: Set<string>;
  /** The level in the library's own terms, such as pino's number. */
  told: unknown;
  level: Level | undefined;
  name: string | undefined;
}

/**
 * The pattern for a field's value, or undefined if such a value cannot be passed on as text. Appends the pattern's
 * capture groups to `groups`.
 */
function valuePattern(
  value: unknown,
  path: string[],
  groups: LineShape["groups"],
  keeper: TextKeeper,
): string | undefined {
  const key = path.at(-1) as string;
  if (!PLAIN_KEY.test(key) || SPECIAL_KEY.test(key) || !keeper.takesPath(path)) return undefined;
  if (typeof value === "string") {
    groups.push("text");
    return TEXT_PATTERN;
  }
  if (typeof value !== "object" || value === null) return SCALAR_PATTERN;
  if (Array.isArray(value) || !isPlain(value) || path.length === MAX_DEPTH) return undefined;
  const members: string[] = [];
  for (const [inner, item] of Object.entries(value)) {
    const pattern = valuePattern(item, [...path, inner], groups, keeper);
    if (!pattern) return undefined;
    members.push(`"${inner}":${pattern}`);
  }
  return `\\{${members.join()}\\}`;
}

const literalPattern = (value: unknown): string => JSON.stringify(value).replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/**
 * Builds the shape of a line from its parsed JSON and the entry that a full read made. Returns undefined if lines of
 * this shape always need a full read.
 */
function shapeOf(
  data: Fields,
  { fields, message, level, name }: Entry,
  told: unknown,
  keeper: TextKeeper,
): LineShape | undefined {
  const groups: LineShape["groups"] = [];
  const members: string[] = [];
  const keys = Object.keys(data);
  const isField = (index: number): boolean => Object.hasOwn(fields, keys[index] ?? "");
  for (const [index, key] of keys.entries()) {
    const value = data[key];
    if (isField(index)) {
      if (!isField(index - 1)) groups.push("run");
      const pattern = SPECIAL_TOP_KEY.test(key) ? undefined : valuePattern(value, [key], groups, keeper);
      if (!pattern) return undefined;
      members.push(`${isField(index - 1) ? "" : "("}"${key}":${pattern}${isField(index + 1) ? "" : ")"}`);
    } else if (value === message && /^(?:msg|message)$/.test(key)) {
      groups.push("message");
      members.push(`"${key}":${TEXT_PATTERN}`);
    } else members.push(`${literalPattern(key)}:${TIME_KEYS.includes(key) ? TIME_PATTERN : literalPattern(value)}`);
  }
  const hasAllFields = Object.keys(fields).every((key) => Object.hasOwn(data, key));
  if (!hasAllFields || groups.filter((group) => group === "message").length !== 1) return undefined;
  const pattern = new RegExp(`^\\{${members.join()}\\}\\r?\\n$`);
  return { pattern, groups, clean: [], keys: new Set(Object.keys(fields)), told, level, name };
}

function entryOf(shape: LineShape, match: RegExpExecArray, keeper: TextKeeper): Entry | undefined {
  if (!keeper.takesKeys(shape.keys)) return undefined;
  const { groups, clean } = shape;
  let message = "";
  let keptText = "";
  for (let index = 0; index < groups.length; index++) {
    const text = match[index + 1] as string;
    if (groups[index] === "run") keptText += `,${text}`;
    else if (groups[index] === "message") message = text;
    else if (text !== clean[index]) {
      if (!keeper.isClean(text)) return undefined;
      clean[index] = text;
    }
  }
  return message === "" ? undefined : { level: shape.level, name: shape.name, message, fields: {}, keptText };
}

/** The shapes of one logger's lines. */
export class KnownLines {
  private keeper: TextKeeper | undefined;
  private shapes: LineShape[] = [];
  private misses = 0;

  /**
   * Reads a line as an entry. `told` is the line's level in the library's own terms. `readInFull` is called for a line
   * that the fast path cannot handle.
   */
  read(text: string, told: unknown, readInFull: () => Entry): Entry {
    const keeper = pipelineState.textKeeper;
    if (!keeper || text.length > MAX_LINE || !text.startsWith("{")) return readInFull();
    if (keeper !== this.keeper) [this.keeper, this.shapes, this.misses] = [keeper, [], 0];

    const { shapes } = this;
    for (let index = 0; index < shapes.length; index++) {
      const shape = shapes[index] as LineShape;
      const match = shape.told === told ? shape.pattern.exec(text) : null;
      if (!match) continue;
      // A shape that matches moves one place forward. So common shapes are tried early, and a full list loses a rare
      // one.
      if (index > 1) shapes.splice(index - 1, 2, shape, shapes[index - 1] as LineShape);
      return entryOf(shape, match, keeper) ?? readInFull();
    }

    const entry = readInFull();
    if (++this.misses < LEARNING_INTERVAL || this.misses % LEARNING_INTERVAL === 0) {
      const shape = shapeOf(parseJson(text) ?? {}, entry, told, keeper);
      if (shape?.pattern.test(text)) shapes[Math.min(shapes.length, MAX_SHAPES - 1)] = shape;
    }
    return entry;
  }
}

const knownLinesByPrinter = new WeakMap<object, KnownLines>();

/** The shapes of a logger's or a transport's lines. */
export function knownLinesOf(printer: object): KnownLines {
  let lines = knownLinesByPrinter.get(printer);
  if (!lines) {
    lines = new KnownLines();
    knownLinesByPrinter.set(printer, lines);
  }
  return lines;
}
