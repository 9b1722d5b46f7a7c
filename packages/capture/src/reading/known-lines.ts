// A logger prints the same few shapes of JSON again and again. Once one has been read in full, a pattern recognises its
// next lines, and their fields go on as text. A line that differs in any way is read in full again.

import type { Level } from "@logseam/core";
import { isPlain } from "@logseam/core/protocol";
import { parseJson } from "@logseam/encode/internal";
import { pipelineState, type TextKeeper } from "@logseam/runtime/internal";
import type { Entry, Fields } from "./entry.js";
import { TIME_KEYS } from "./structured.js";

/** A text that needs no escape, in JSON or on a terminal. */
const TEXT = String.raw`"([^"\\\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]*)"`;
/** A longer whole number is read as a text, since a double would round it. */
const OTHER = String.raw`(?:-?\d{1,15}(?:\.\d+)?|true|false|null)`;
const TIME = String.raw`(?:[\d.]+|"[\w :.+-]{0,40}")`;

const PLAIN_KEY = /^[a-z][\w-]{0,60}$/i;
/** The keys by which a reader or the encoder takes an object for an error or a class. */
const SPECIAL_KEY = /^(?:err|error|message|stack|stacktrace|constructor|toJSON)$/;
/** The keys that the layout has itself, and those that a reader keeps or drops by their value. */
const SPECIAL_TOP_KEY = /^(?:time|level|logger|msg|name|pid|label)$/;

const MAX_LINE = 4000;
const MAX_DEPTH = 4;
const MAX_SHAPES = 24;
/** After this many lines of no known shape, only one in so many is learned from. */
const PATIENCE = 64;

interface Shape {
  pattern: RegExp;
  /** What each of the pattern's groups is: the message, one of the fields' texts, or a run of fields. */
  groups: ("message" | "text" | "run")[];
  /** The text that each group had last, which is known to be clean. */
  clean: string[];
  keys: Set<string>;
  /** The level as the library has told it. */
  told: unknown;
  level: Level | undefined;
  name: string | undefined;
}

/** The pattern for a field's value, if values of its kind may stay text. It adds its groups. */
function valuePattern(value: unknown, path: string[], groups: Shape["groups"], keeper: TextKeeper): string | undefined {
  const key = path.at(-1) as string;
  if (!PLAIN_KEY.test(key) || SPECIAL_KEY.test(key) || !keeper.takesPath(path)) return undefined;
  if (typeof value === "string") {
    groups.push("text");
    return TEXT;
  }
  if (typeof value !== "object" || value === null) return OTHER;
  if (Array.isArray(value) || !isPlain(value) || path.length === MAX_DEPTH) return undefined;
  const members: string[] = [];
  for (const [inner, item] of Object.entries(value)) {
    const pattern = valuePattern(item, [...path, inner], groups, keeper);
    if (!pattern) return undefined;
    members.push(`"${inner}":${pattern}`);
  }
  return `\\{${members.join()}\\}`;
}

const literal = (value: unknown): string => JSON.stringify(value).replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** The shape of a line's data, given the entry that it was read as. */
function shapeOf(
  data: Fields,
  { fields, message, level, name }: Entry,
  told: unknown,
  keeper: TextKeeper,
): Shape | undefined {
  const groups: Shape["groups"] = [];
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
      members.push(`"${key}":${TEXT}`);
    } else members.push(`${literal(key)}:${TIME_KEYS.includes(key) ? TIME : literal(value)}`);
  }
  const hasAllFields = Object.keys(fields).every((key) => Object.hasOwn(data, key));
  if (!hasAllFields || groups.filter((group) => group === "message").length !== 1) return undefined;
  const pattern = new RegExp(`^\\{${members.join()}\\}\\r?\\n$`);
  return { pattern, groups, clean: [], keys: new Set(Object.keys(fields)), told, level, name };
}

function entryOf(shape: Shape, match: RegExpExecArray, keeper: TextKeeper): Entry | undefined {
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
  private shapes: Shape[] = [];
  private misses = 0;

  /** The entry in a line. `told` is its level as the library has it, and `readInFull` reads a line of no known shape. */
  read(text: string, told: unknown, readInFull: () => Entry): Entry {
    const keeper = pipelineState.textKeeper;
    if (!keeper || text.length > MAX_LINE || !text.startsWith("{")) return readInFull();
    if (keeper !== this.keeper) [this.keeper, this.shapes, this.misses] = [keeper, [], 0];

    const { shapes } = this;
    for (let index = 0; index < shapes.length; index++) {
      const shape = shapes[index] as Shape;
      const match = shape.told === told ? shape.pattern.exec(text) : null;
      if (!match) continue;
      // The commonest shapes drift to the front, and a new one takes the place of the last.
      if (index > 1) shapes.splice(index - 1, 2, shape, shapes[index - 1] as Shape);
      return entryOf(shape, match, keeper) ?? readInFull();
    }

    const entry = readInFull();
    if (++this.misses < PATIENCE || this.misses % PATIENCE === 0) {
      const shape = shapeOf(parseJson(text) ?? {}, entry, told, keeper);
      if (shape?.pattern.test(text)) shapes[Math.min(shapes.length, MAX_SHAPES - 1)] = shape;
    }
    return entry;
  }
}

const known = new WeakMap<object, KnownLines>();

/** The shapes of a logger's or a transport's lines. */
export function knownLinesOf(printer: object): KnownLines {
  let lines = known.get(printer);
  if (!lines) {
    lines = new KnownLines();
    known.set(printer, lines);
  }
  return lines;
}
