import { refuse } from "./checks.js";
import { slot } from "./slot.js";
import type { AnyFunction } from "./types.js";

/** A place in the user's code. */
export interface CallSite {
  readonly file: string;
  readonly line: number;
  readonly function?: string;
}

const v8Error = Error as {
  stackTraceLimit?: number | undefined;
  prepareStackTrace?: unknown;
  captureStackTrace?(target: object, below: AnyFunction): void;
};
const FRAME = /^\s*at (?:async )?(?:(.*?) \((.+):(\d+):\d+\)|(.+):(\d+):\d+)$/;

/** Runs `body` so that the call site of its records is the caller of `entry`, which must be on the stack. */
export function onBehalfOf<Result>(entry: AnyFunction, body: () => Result): Result {
  const outer = slot.entry;
  slot.entry ??= entry;
  try {
    return body();
  } finally {
    slot.entry = outer;
  }
}

/** Wraps a logging helper, so that its records have the helper's caller as their call site, not the helper itself. */
export function asHelper<Helper extends (...args: never[]) => unknown>(helper: Helper): Helper {
  if (typeof helper !== "function") refuse("asHelper", helper, "the function that logs");
  return function entry(this: unknown, ...args: never[]) {
    return onBehalfOf(entry, () => helper.apply(this, args));
  } as Helper;
}

interface Frame {
  getFileName(): string | null | undefined;
  getPosition?(): number;
}

const asFrames = (_error: unknown, frames: Frame[]): Frame[] => frames;

/** Gives the Error class these settings for stacks, and returns a function that puts its own back. */
function configureStacks(limit: number, prepare: unknown): () => void {
  const { stackTraceLimit, prepareStackTrace } = v8Error;
  try {
    v8Error.stackTraceLimit = limit;
    v8Error.prepareStackTrace = prepare;
  } catch {
    // The Error class is frozen, so its settings cannot be changed. That leaves the default stack, as text.
  }
  return () => {
    if (v8Error.stackTraceLimit !== stackTraceLimit) v8Error.stackTraceLimit = stackTraceLimit;
    if (v8Error.prepareStackTrace !== prepareStackTrace) v8Error.prepareStackTrace = prepareStackTrace;
  };
}

/**
 * Up to `limit` stack frames, starting at the caller of `entry`, which must be running. The frames are not formatted as
 * text, which would cost several times as much.
 */
export function framesBelow(entry: AnyFunction, limit: number): Frame[] {
  // The stack is taken here and not in a helper, since every function and variable above the caller adds to the cost.
  const trace: { stack?: unknown } = {};
  const restore = configureStacks(limit, asFrames);
  try {
    v8Error.captureStackTrace?.(trace, entry);
    const { stack } = trace;
    return Array.isArray(stack) ? stack : [];
  } finally {
    restore();
  }
}

/** Like `framesBelow`, but as the text that an error's stack would have. */
function textBelow(entry: AnyFunction, limit: number): string {
  const trace: { stack?: unknown } = {};
  const restore = configureStacks(limit, v8Error.prepareStackTrace);
  try {
    v8Error.captureStackTrace?.(trace, entry);
    return String(trace.stack);
  } finally {
    restore();
  }
}

const MAX_FILES = 10_000;
/** The call sites found so far, by file and position. A program has few, so each is parsed from a stack only once. */
const sites = new Map<string, Map<number, CallSite | undefined>>();

/** Where the current log call was made, or the caller `skip` frames further out. Undefined for a replayed record. */
export function callSite(skip = 0): CallSite | undefined {
  const { entry } = slot;
  if (!entry) return undefined;
  const frame = framesBelow(entry, skip + 1)[skip];
  const file = frame?.getFileName();
  // If the caller is a built-in, such as Array.forEach, the site is the built-in's own caller, which cannot be cached.
  if (!file || file.startsWith("node:") || !frame?.getPosition) return readSite(entry, skip);
  if (sites.size === MAX_FILES) sites.clear();
  const inFile = sites.get(file) ?? new Map();
  const position = frame.getPosition();
  if (!inFile.has(position)) sites.set(file, inFile.set(position, readSite(entry, skip)));
  const site = inFile.get(position);
  return site && { ...site };
}

/** Parses a call site from the stack's text, because only the text has source maps applied. */
function readSite(entry: AnyFunction, skip: number): CallSite | undefined {
  // One extra frame is taken, in case the first is a built-in, which has no file.
  for (const frame of textBelow(entry, skip + 2)
    .split("\n")
    .slice(skip + 1)) {
    const [, name, namedFile, namedLine, file = namedFile, line = namedLine] = FRAME.exec(frame) ?? [];
    if (!file || file.startsWith("node:")) continue;
    const site = { file: toPath(file), line: Number(line) };
    return name && !name.endsWith("<anonymous>") ? { ...site, function: name } : site;
  }
  return undefined;
}

function toPath(file: string): string {
  return file.startsWith("file://") ? decodeURIComponent(file.replace(/^file:\/\/(\/(?=\w:))?|\?.*$/g, "")) : file;
}
