import { refuse } from "./checks.js";
import { slot } from "./slot.js";
import type { AnyFunction } from "./types.js";

/** A place in the user's code. */
export interface CallSite {
  readonly file: string;
  readonly line: number;
  readonly function?: string;
}

const engine = Error as {
  stackTraceLimit?: number | undefined;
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

/** Wraps a function that logs for others, so that the call site of its records is its caller. */
export function asHelper<Helper extends (...args: never[]) => unknown>(helper: Helper): Helper {
  if (typeof helper !== "function") refuse("asHelper", helper, "the function that logs");
  return function entry(this: unknown, ...args: never[]) {
    return onBehalfOf(entry, () => helper.apply(this, args));
  } as Helper;
}

/** Who made the log call that is under way, or the caller `skip` frames above. A replayed record has no call site. */
export function callSite(skip = 0): CallSite | undefined {
  if (!slot.entry || !engine.captureStackTrace) return undefined;
  // Frames are cut by function, not by file name, so this holds in a bundle. The text has source maps applied.
  const trace: { stack?: unknown } = {};
  const limit = engine.stackTraceLimit;
  try {
    // One more, for a built-in such as Array.forEach, which has no file.
    Reflect.set(engine, "stackTraceLimit", skip + 2);
    engine.captureStackTrace(trace, slot.entry);
  } finally {
    Reflect.set(engine, "stackTraceLimit", limit);
  }
  for (const frame of String(trace.stack)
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
