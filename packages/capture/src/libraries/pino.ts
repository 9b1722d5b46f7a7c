import { subscribe, unsubscribe } from "node:diagnostics_channel";
import type { Level } from "@logseam/core";
import { levelOf } from "@logseam/core/internal";
import { isWriting, LEVELS } from "@logseam/core/protocol";
import { parseJson } from "@logseam/encode/internal";
import { findPinoSymbols, isBackendLogger, replace, rootOf, type PinoSymbols as Symbols } from "@logseam/runtime";
import { attempt } from "../attempt.js";
import type { CaptureHost, LoggerCapture } from "../host.js";
import { callerOf } from "../naming.js";
import { asText, type Entry, type Fields, nearestLevel } from "../reading/entry.js";
import { knownLinesOf } from "../reading/known-lines.js";
import { entryOfData, readJsonLayout } from "../reading/structured.js";
import { readPrinted } from "../reading/text.js";
import { joinNames } from "../records.js";
import { currentReader, isTerminal, leaveAlone, printing } from "../terminal.js";
import {
  type Destination,
  destinationsOf,
  isElsewhere,
  isTapped,
  noteTransport,
  type TransportOptions,
  tapDescriptors,
} from "./pino-printers.js";

type WriteArguments = [fields: unknown, message: unknown, level: number];
type Method = (this: Logger, ...args: unknown[]) => unknown;
interface Logger extends Record<Level | "silent", Method> {
  // biome-ignore lint/suspicious/noExplicitAny: pino's private parts, each of its own type
  [key: symbol]: any;
  version?: string;
  levelVal: number;
  levels: { values: Record<string, number>; labels: Record<number, string> };
  bindings(): Fields;
  isLevelEnabled(this: Logger, level: Level): boolean;
}
interface Pino {
  (...args: unknown[]): Logger;
  transport(options: TransportOptions): Destination;
}

const MAJORS = [8, 9, 10];
const CHANNEL = "tracing:pino_asJson:start";
/** What pino writes after the level: its time, and then its default bindings. */
const TIME = /,"(?:time|@?timestamp|ts)":(?:[\d.]+|"[^"]{0,40}")/y;
const PID_AND_HOST = new RegExp(`,"pid":${process.pid},"hostname":"[^"]{0,255}"`, "y");

function indexAfter(pattern: RegExp, line: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(line) ? pattern.lastIndex : at;
}

function levelFor({ levels }: Logger, level: number): Entry["level"] {
  const label = String(levels.labels[level]);
  const isOffScale = level < 10 && levels.values.info !== 30;
  return levelOf(label) ?? (isOffScale ? nearestLevel(label, levels.values) : levelOf(level));
}

const nameOf = (logger: Logger, symbols: Symbols): string | undefined =>
  logger[symbols.chindings].includes('"name":') ? asText(logger.bindings().name) : undefined;

/** Reads the printed line, since the call's own fields have not been through `redact` or the serializers. */
function readEntry(logger: Logger, symbols: Symbols, [, message, level]: WriteArguments, text: string): Entry {
  const known = { level: levelFor(logger, level), name: nameOf(logger, symbols) };
  // pino's own keys are removed by their position in the line, not by name: a call may give fields of the same names.
  const head: string = logger[symbols.lsCache][level];
  const at = indexAfter(
    PID_AND_HOST,
    text,
    logger[symbols.timeSliceIndex] > 0 ? indexAfter(TIME, text, head.length) : head.length,
  );
  const fields = text.startsWith(head) ? parseJson(`{${text.slice(text[at] === "," ? at + 1 : at)}`) : undefined;
  if (!fields) return readJsonLayout(text, known, message) ?? readPrinted(text, known, [message]);

  const [messageKey, nestedKey] = [logger[symbols.messageKey], logger[symbols.nestedKey]];
  const printed = fields[messageKey];
  delete fields[messageKey];
  if (known.name && fields.name === known.name) delete fields.name;
  if (!nestedKey) return entryOfData(printed, fields, known);
  const { [nestedKey]: nested, ...outer } = fields;
  return entryOfData(printed, { ...outer, ...(nested as Fields) }, known);
}

/**
 * Lets a Logseam rule turn on a level that a logger has off, for terminal destinations only. pino makes the method of
 * such a level an empty function. A "gate" replaces that function: it checks the rules at each call, and logs if one
 * applies. Returns the function that gives a logger its gates.
 */
function followRules(prototype: Logger, symbols: Symbols, host: CaptureHost): (logger: Logger) => void {
  const { [symbols.setLevel]: setLevel } = prototype;
  const terminalFor = (logger: Logger | undefined, level: Level): Destination | undefined => {
    const root = host.mayWant(level) && logger?.[symbols.stream] ? rootOf(logger, "silent") : undefined;
    if (
      !logger ||
      !root ||
      isBackendLogger(root) ||
      !host.wants(level, () => joinNames(host.owner(root), nameOf(logger, symbols)))
    )
      return undefined;
    tapDescriptors(logger[symbols.stream]);
    return destinationsOf(logger[symbols.stream]).find((each) => isTapped(each) || isTerminal(each));
  };
  const gateOf = (level: Level): Method =>
    function (...args) {
      const stream = terminalFor(this, level);
      if (!stream) return;
      // Log through a temporary view of the logger. Its `emit` is empty, so that the program gets no "level-change"
      // event.
      const view: Logger = Object.assign(Object.create(this), { [symbols.stream]: stream, emit() {} });
      setLevel.call(view, level);
      view[level](...args);
    };
  const gates = Object.fromEntries(LEVELS.map((level) => [level, gateOf(level)])) as Record<Level, Method>;
  const addGates = (logger: Logger): void => {
    const stream: Destination = logger[symbols.stream];
    // A logger that is switched off stays off.
    if (logger.levelVal === Infinity || ("_len" in stream && stream.fd !== 1 && stream.fd !== 2)) return;
    for (const level of LEVELS) if (logger[level] === logger.silent) logger[level] = gates[level];
  };
  host.wrap(prototype, symbols.setLevel, function (this: Logger, _original: unknown, level: unknown) {
    setLevel.call(this, level);
    addGates(this);
  });
  host.wrap(prototype, "isLevelEnabled", function (isEnabled, level) {
    return isEnabled.call(this, level) || (this[level] === gates[level] && terminalFor(this, level) !== undefined);
  });
  return addGates;
}

/** The copies of pino that are patched, by their prototype. */
const patchedCopies = new WeakMap<CaptureHost, WeakSet<object>>();

/**
 * Patches the copy of pino that made `sample`. Returns that copy's private symbols, or undefined if the copy is already
 * patched or of an unknown version.
 */
function patchCopy(sample: Logger, host: CaptureHost): Symbols | undefined {
  const prototype = rootOf(sample, "setBindings") as Logger;
  const symbols = findPinoSymbols(sample);
  const isKnown = MAJORS.includes(Number.parseInt(sample.version ?? "", 10));
  const patched = patchedCopies.get(host) ?? new WeakSet();
  if (!symbols || !isKnown || patched.has(prototype)) return undefined;
  patchedCopies.set(host, patched.add(prototype));
  const { [symbols.write]: write } = prototype;
  const addGates = followRules(prototype, symbols, host);

  /** Whether a stream's lines may reach the terminal. A logger that only writes elsewhere pays for no capture. */
  const mayPrintByStream = new WeakMap<object, boolean>();
  const mayPrint = (logger: Logger, stream: Destination): boolean => {
    tapDescriptors(stream);
    // A logger that was made before the capture is first seen here.
    addGates(rootOf(logger, "silent") as Logger);
    const verdict = !destinationsOf(stream).every(isElsewhere);
    // The answer for a multistream is not cached, since streams may be added to it later.
    if (!stream.streams) mayPrintByStream.set(stream, verdict);
    return verdict;
  };
  const redirected = host.standIn(write, function (this: Logger, _write, root: object, call: WriteArguments) {
    const print = (): void => write.apply(this, call);
    if (isBackendLogger(root)) printing(leaveAlone, print);
    else
      host.capture(
        print,
        (text) => knownLinesOf(root).read(text, call[2], () => readEntry(this, symbols, call, text)),
        root,
      );
  });
  host.replace(prototype, symbols.write, function (this: Logger, fields: unknown, message: unknown, level: number) {
    const stream: Destination = this[symbols.stream];
    if (host.isActive && !isWriting() && (mayPrintByStream.get(stream) ?? attempt(() => mayPrint(this, stream)))) {
      const root = rootOf(this, "silent");
      // The backend's logger needs no redirect when its stream is tapped: the tap takes nothing unless some other
      // captured call is printing.
      if (!isBackendLogger(root) || !isTapped(stream) || currentReader())
        return redirected.call(this, root, [fields, message, level]);
    }
    write.call(this, fields, message, level);
  });
  return symbols;
}

/**
 * Unsubscribes from pino's diagnostics channel. While `start` is subscribed, every line of every pino logger is slower.
 */
let stopWatching = (): void => {};

export const pino: LoggerCapture = {
  package: "pino",
  majors: MAJORS,
  file: /^pino\.js$/,
  levelOf: (logger: Logger) => levelFor(logger, logger.levelVal),
  patch(original: Pino, host) {
    stopWatching();
    const symbols = patchCopy(original({}, { write() {} }), host);
    if (!symbols) return undefined;
    host.wrap(original, "transport", (transport, options) => {
      const stream = transport(options);
      attempt(() => noteTransport(stream, options, host));
      return stream;
    });
    return host.around(original, (_original, ...args) => {
      const logger = original(...args);
      const options = (args[0] as { transport?: TransportOptions } | undefined)?.transport;
      if (options) attempt(() => noteTransport(logger[symbols.stream], options, host));
      attempt(() => tapDescriptors(logger[symbols.stream]));
      host.made(logger);
      return logger;
    });
  },

  // A bundled pino is never loaded as a file, so `patch` does not run. But from 9.14, pino announces each line on a
  // diagnostics channel just before writing it, and the first announcement gives a logger to patch from.
  start(host) {
    function onLine(message: unknown): void {
      const { instance: logger, arguments: call } = message as { instance: Logger; arguments: WriteArguments };
      stopWatching();
      const symbols = attempt(() => patchCopy(logger, host));
      if (!symbols || isWriting() || isBackendLogger(rootOf(logger, "silent"))) return;
      const stream: Destination = logger[symbols.stream];
      attempt(() => tapDescriptors(stream));
      const owner = callerOf(onLine);
      const restore = replace(stream, "write", (line) => {
        restore();
        return host.redirect(
          () => stream.write(line),
          (text) => host.log(owner, readEntry(logger, symbols, call, text)),
        );
      });
    }
    subscribe(CHANNEL, onLine);
    stopWatching = () => void unsubscribe(CHANNEL, onLine);
    host.onUndo(stopWatching);
  },
};
