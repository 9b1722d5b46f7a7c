// The console's real methods run, so a debugger, other wrappers, groups and Node's limits all work as they do without
// us. The wrapper only notes the call, and the text is taken where Node writes it.

import { getLogger, type Logger } from "@logseam/core";
import { checkLogger, framesBelow, isWriting, onBehalfOf } from "@logseam/core/protocol";
import { withoutColour } from "@logseam/encode/internal";
import { captureOnce, isBackendLogger, type Method, replace, runGuarded, undoAll } from "@logseam/runtime";
import { isOnLambda, vitestStream, wrapAlways } from "@logseam/runtime/internal";
import { behindLambdaLayout, printingOnLambda } from "./lambda-console.js";
import { asMetricLine } from "./metrics.js";
import { nodeUtil } from "./node-modules.js";
import { logArguments } from "./reading/console-arguments.js";
import { cutToLimit } from "./reading/entry.js";
import { readStructured } from "./reading/structured.js";
import { readText } from "./reading/text.js";
import { joinNames, loggerFor, logText, takeLibraryName, yieldToContext } from "./records.js";
import type { Taken } from "./stream-tap.js";
import {
  currentReader,
  leaveAlone,
  printing,
  type Reader,
  type Stream,
  scrollsTerminal,
  tapKnownStream,
  tapTerminal,
} from "./terminal.js";

// Tables, groups, counts and timers print through these. Not console.dir, through which OpenTelemetry's console
// exporter writes its records. console.trace is called for its stack, and every console shows it, so it is info.
// Only Lambda's console has fatal.
const METHODS = {
  trace: "info",
  debug: "debug",
  log: "info",
  info: "info",
  warn: "warn",
  error: "error",
  fatal: "fatal",
} as const;
type Frame = ReturnType<typeof framesBelow>[0];
type Name = keyof typeof METHODS;
type Console = Record<Name, Method> & { _stdout: Stream; _stderr: Stream; Console?: { prototype: Console } };

/** How to name each record for its caller, in place of the one logger. */
export interface ByCaller {
  /** Whether all the text of a Console that the program has made is taken, and not just its JSON. */
  reads: boolean;
  /** The name for a call of `method` from this file. A copy from an earlier release does not give it. */
  nameOf?(file: string | null | undefined, method: Method, frame?: Frame): string;
}
const CONSOLE = { via: "console" };

const BY_CALLER = Symbol.for("logseam.console.byCaller");
type Target = Logger & { [BY_CALLER]?: ByCaller };

const isCalledFrom = (method: Method, files: RegExp): boolean =>
  framesBelow(method, 10).some((frame) => files.test(String(frame)));

/** Under back-pressure a winston backend prints outside our write. `setup` knows that by other means. */
const WINSTON = /[\\/]winston-transport[\\/]|[\\/]winston[\\/]lib[\\/]/;
/** Next.js hands the lines of its edge runtime, which has a Logseam of its own, to the server's console. */
const EDGE_RUNTIME = /[\\/]@?edge-runtime[\\/]/;
const OWN_LINE = /^\{"time":"[^"]+","level":"\w+","logger":/;

/** One call of a console's method. */
interface Call {
  target: Target;
  /** Our wrapper, and the function that the program called, which may be a later wrapper of that. */
  wrapper: Method;
  called: Method;
  /** The frame that called, and its file. */
  frame: Frame | undefined;
  file: string | null | undefined;
  name: Name;
  args: unknown[];
  isGlobal: boolean;
}

function loggerOf({ target, frame, file, called }: Call, name?: string): Logger {
  const owner = target[BY_CALLER]?.nameOf?.(file, called, frame);
  if (owner) return loggerFor(joinNames(owner, name), CONSOLE);
  return name ? target.named(name) : target;
}

/** Makes the record of what a call printed, and says whether it did. */
function logPrinted(call: Call, whole: string): Taken {
  const { target, wrapper, name, args, isGlobal } = call;
  const sole = args.length === 1 && typeof args[0] === "string" ? cutToLimit(args[0]) : undefined;
  const metrics = sole && asMetricLine(whole);
  if (metrics) return metrics;
  const printed = cutToLimit(whole);
  // `node -p` prints its result through the console.
  if (call.file === "node:internal/process/execution") return false;
  // A program may make a Console for its data. One that prints JSON records there is logging.
  if (!isGlobal && !target[BY_CALLER]?.reads && !(sole?.startsWith("{") && readStructured(sole.trim()))) return false;

  const entry = readText(name === "trace" ? withoutFramesTo(wrapper, printed) : printed, args, METHODS[name]);
  if (sole && OWN_LINE.test(sole) && isCalledFrom(wrapper, EDGE_RUNTIME)) {
    loggerFor(entry.name ?? "", CONSOLE).log(entry.level ?? "info", entry.message, entry.fields);
    return true;
  }
  if (sole) yieldToContext(entry);
  entry.message &&= indentOf(printed, args) + entry.message;
  const library = target[BY_CALLER] && takeLibraryName(entry);
  logText(library ? loggerFor(library, CONSOLE) : loggerOf(call, entry.name), METHODS[name], entry);
  return true;
}

/** Removes the first frames of a trace, which are Logseam's, up to that of `wrapper`. A minifier may have renamed it. */
function withoutFramesTo(wrapper: Method, trace: string): string {
  const name = wrapper.name.replaceAll("$", "\\$");
  return trace.replace(new RegExp(String.raw`(?:\n +at .*){0,3}\n +at (?:[\w$]+\.)?${name} .*`), "");
}

/** The spaces that `console.group` has put before a call's text. */
function indentOf(printed: string, [first]: unknown[]): string {
  if (printed[0] !== " ") return "";
  const spaces = (text: string): number => withoutColour(text.slice(0, 200)).search(/[^ ]|$/);
  return " ".repeat(Math.max(spaces(printed) - (typeof first === "string" ? spaces(first) : 0), 0));
}

/** The console call that is under way. */
let innermost: { reader: Reader; name: Name } | undefined;

/**
 * Whether a call of the console only prints for an outer call, which knows more of the record: a library's, or one of
 * console.trace, which calls console.error. A call inside any other console call, as from an inspect method, is its own.
 */
function printsForAnother(): boolean {
  const outer = currentReader();
  return outer !== undefined && (outer !== innermost?.reader || innermost.name === "trace");
}

/** Wraps a method of Node's global console, or of the prototype of the consoles that programs make. */
function wrapMethod(owner: Console, name: Name, isGlobal: boolean, current: () => Target | undefined): () => void {
  const isLambdas = isGlobal && isOnLambda();
  const wrap = (original: Method): Method => capturing(owner, name, original, isGlobal, isLambdas, current);
  // Lambda's runtime assigns its methods after a preload has run.
  return isLambdas ? wrapAlways(owner, name, wrap) : replace(owner, name, wrap(owner[name]));
}

function capturing(
  owner: Console,
  name: Name,
  original: Method,
  isGlobal: boolean,
  isLambdas: boolean,
  current: () => Target | undefined,
): Method {
  const stream = name === "warn" || name === "error" || name === "trace" ? "_stderr" : "_stdout";
  const isBackend = (self: unknown): boolean => isBackendLogger(isGlobal ? owner : Object(self));

  /** The logger that is to get a call's text, or undefined if the call is to print as usual. */
  function targetFor(self: unknown): Target | undefined {
    const target = current();
    if (!target || isBackend(self) || printsForAnother() || isWriting()) return undefined;
    return !target[BY_CALLER] && isCalledFrom(captured, WINSTON) ? undefined : target;
  }

  function print(self: unknown, args: unknown[]): unknown {
    const run = (): unknown => Reflect.apply(original, self, args);
    return isBackend(self) ? printing(leaveAlone, run) : run();
  }

  /** `outerFrame` called the console's present method. It is undefined if the program called a saved `captured`. */
  function take(self: unknown, args: unknown[], target: Target, outerFrame: Frame | undefined): unknown {
    const terminal = isGlobal ? owner[isLambdas ? "_stdout" : stream] : undefined;
    if (terminal) tapKnownStream(terminal);
    const called = outerFrame && isGlobal ? owner[name] : captured;
    const frame = outerFrame ?? framesBelow(captured, 1)[0];
    const call = { target, wrapper: captured, called, frame, file: frame?.getFileName(), name, args, isGlobal };
    const read: Reader = (text) => !scrollsTerminal(terminal, text) && onBehalfOf(called, () => logPrinted(call, text));
    const reader = isLambdas ? behindLambdaLayout(read) : read;
    const before = innermost;
    innermost = { reader, name };
    try {
      return (isLambdas ? printingOnLambda : printing)(reader, () => Reflect.apply(original, self, args));
    } finally {
      innermost = before;
    }
  }

  // The caller's frame is taken here, in a small function, since all that is on the stack above it adds to its cost.
  function captured(this: unknown, ...args: unknown[]): unknown {
    const target = targetFor(this);
    return target ? take(this, args, target, framesBelow(isGlobal ? owner[name] : captured, 1)[0]) : print(this, args);
  }
  return captured;
}

/** Replaces a method of a console that has no stream to take its text from: a browser's, Bun's, Deno's, a test runner's. */
function replaceMethod(owner: Console, name: Name, current: () => Target | undefined): () => void {
  const original = owner[name];
  function captured(...args: unknown[]): void {
    const target = current();
    const metrics = target && args.length === 1 && typeof args[0] === "string" && asMetricLine(args[0]);
    if (
      !target ||
      isBackendLogger(owner) ||
      currentReader() === leaveAlone ||
      isWriting() ||
      isCalledFrom(captured, WINSTON) ||
      metrics
    ) {
      original?.apply(owner, metrics ? [metrics] : args);
      return;
    }
    const [frame] = framesBelow(captured, 1);
    const trace = { name: "Trace", stack: "" };
    if (name === "trace") Error.captureStackTrace?.(trace, captured);
    runGuarded(captured, () => {
      const file = frame?.getFileName();
      const log = loggerOf({ target, wrapper: captured, called: captured, frame, file, name, args, isGlobal: true });
      printing(leaveAlone, () => logArguments(log, METHODS[name], args, trace.stack ? { stack: trace.stack } : {}));
    });
  }
  return replace(owner, name, captured);
}

function install(current: () => Target | undefined): () => void {
  const { console } = globalThis as unknown as { console: Console };

  const names = (Object.keys(METHODS) as Name[]).filter((name) => name !== "fatal");
  // Only Node's own global console finds its streams lazily.
  const hasStreams =
    (Object.getOwnPropertyDescriptor(console, "_stdout")?.get || vitestStream("stdout")) &&
    !("Bun" in globalThis || "Deno" in globalThis) &&
    nodeUtil();
  if (!hasStreams) return undoAll(names.map((name) => replaceMethod(console, name, current)));
  const prototype = console.Console?.prototype;
  return undoAll([
    ...[...names, ...(isOnLambda() ? ["fatal" as const] : [])].map((name) => wrapMethod(console, name, true, current)),
    ...(prototype ? names.map((name) => wrapMethod(prototype, name, false, current)) : []),
    tapTerminal(),
  ]);
}

/** Turns `console.log`, `info`, `debug`, `trace`, `warn` and `error` into records. Returns a function that undoes it. */
export function captureConsole(log: Logger = getLogger("console")): () => void {
  checkLogger("captureConsole", log);
  return captureOnce<Target>("console", log, install);
}

/** `captureConsole`, with each record named for the package that called. */
export function captureConsoleByCaller(byCaller: ByCaller): () => void {
  return captureConsole(Object.assign(getLogger("console"), { [BY_CALLER]: byCaller }));
}
