// When an error is logged directly, winston puts its stack at the top level of the record, and appends its message to
// the record's. Formats written for that shape would show nothing of Logseam's `err` field, so this file adapts to
// them.
import { put } from "@logseam/core/protocol";
import { type Format, type Info, type Logger, MESSAGE, type Transport, transportsOf } from "./internals.js";

/** Where a transport's formats find an error: under `err`, under `stack`, or only in the message. */
type ErrorPlace = "err" | "stack" | "message";

/**
 * How often a format that drops the record or throws is tried. Trials are limited because a format may have side
 * effects, such as counting or reporting the records that it sees.
 */
const MAX_TRIALS = 3;

/**
 * Runs the formats on a copy of the record, and returns the text that they produce. Returns null if they remove the
 * error on purpose or produce no text, and undefined if they drop the record or throw.
 */
function tryFormats(formats: Format[], info: Info): string | null | undefined {
  try {
    let copy: Info = { ...info };
    for (const key of Object.keys(copy)) {
      // Formats may change what they are given, such as an error's properties.
      const value = copy[key];
      if (typeof value === "object" && value !== null) copy[key] = clone(value);
    }
    for (const format of formats) copy = format.transform(copy, format.options) as Info;
    return copy.err === undefined && copy.metadata === undefined ? null : ((copy[MESSAGE] as string) ?? null);
  } catch {
    return undefined;
  }
}

function clone(value: object): object {
  const copy = Array.isArray(value) ? [] : {};
  for (const [key, item] of Object.entries(value))
    put(copy, key, typeof item === "object" && item !== null ? clone(item) : item);
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(value));
}

/** Returns a function that adjusts a record so that its error shows on each transport, as after a direct call. */
export function errorRevealer(logger: Logger): (info: Info) => void {
  // Where each format looks for an error. This is found by an extra run of the formats, on a copy of the first record
  // that has an error.
  let needs = new WeakMap<Format, { need: ErrorPlace; trials: number }>();
  let first = logger.format;
  const needOf = (transport: Transport, info: Info, stack: string): ErrorPlace => {
    if (first !== logger.format) [first, needs] = [logger.format, new WeakMap()];
    const last = transport.format ?? first;
    const { need: known = "err", trials = 0 } = needs.get(last) ?? {};
    if (trials >= MAX_TRIALS) return known;
    const formats = [logger.format, ...(transport.format ? [transport.format] : [])];
    // The stack is recognised in the output by a line number, which no escaping changes.
    const mark = /:\d+:\d+/.exec(stack.slice(stack.search(/\n\s+at /)))?.[0];
    if (!mark) return "err";
    const text = tryFormats(formats, info);
    const { message } = info.err as Error;
    const isShown =
      typeof text !== "string" ||
      text.startsWith("{") ||
      text.includes(mark) ||
      (message.length > 0 && !String(info.message).includes(message) && text.includes(message));
    const need = isShown ? "err" : tryFormats(formats, { ...info, stack })?.includes(mark) ? "stack" : "message";
    needs.set(last, { need, trials: text === undefined ? trials + 1 : MAX_TRIALS });
    return need;
  };

  return (info) => {
    const { stack, message } = info.err as Error;
    if (typeof stack !== "string" || typeof message !== "string" || "stack" in info) return;
    const all = transportsOf(logger).map((transport) => needOf(transport, info, stack));
    if (all.includes("stack")) info.stack = stack;
    // Transports share the message, so append the whole stack only if they all need it. Else append the error's
    // message.
    if (all.length > 0 && all.every((need) => need === "message")) info.message = `${info.message}\n${stack}`;
    else if (all.includes("message") && info.message !== message) info.message = `${info.message} ${message}`;
  };
}
