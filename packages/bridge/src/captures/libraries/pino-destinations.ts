// Which of a pino logger's destinations are the terminal.
import { framesBelow } from "@logseam/core/protocol";
import type { LoggerCapture } from "../into.js";
import { isTerminal } from "../terminal.js";

const METADATA: unique symbol = Symbol.for("pino.metadata");

export interface Destination {
  write(line: string): unknown;
  emit?(event: string, message: object): unknown;
  /** sonic-boom's. */
  fd?: number;
  /** A multistream's. */
  streams?: { stream: Destination }[];
  _readableState?: { pipes?: Destination[] };
  [METADATA]?: boolean;
}

interface PrettyOptions {
  destination?: unknown;
  ignore?: string;
}
interface Target {
  target?: string;
  level?: string | number;
  options?: PrettyOptions;
  pipeline?: unknown;
}
export interface TransportOptions extends Target {
  targets?: Target[];
  dedupe?: boolean;
}

interface Levelled {
  levels: { values: Record<string, number> };
}

/** What is known of a stream that prints from a worker or through a pipe, where nothing else could tell. */
interface Printer {
  /** The least level that the terminal gets, for each target that is one. */
  levels: (string | number)[];
  /** The paths that pino-pretty was told to leave out. */
  ignored: string[][];
  /** Makes the transport anew without those targets, if it has others. */
  makeRest?(levels: Levelled["levels"]): Destination;
  rest?: Destination;
}
const printers = new WeakMap<object, Printer>();

const isTerminalName = (name: unknown): boolean =>
  /^(1|2|\/dev\/std(out|err))$/.test(typeof name === "object" ? "" : String(name));
const ignoredBy = (options: PrettyOptions | undefined): string[][] =>
  options?.ignore?.split(",").map((path) => path.trim().split(".")) ?? [];

function printsToTerminal({ target = "", options }: Target): boolean {
  // pino/file and the pretty printers write to stdout unless they are told otherwise.
  return options?.destination === undefined
    ? /^pino\/file$|prett[iy]/.test(target)
    : isTerminalName(options.destination);
}

/** Notes where a transport writes. Whether it is the application's own is only known later, so it is built as it was asked for. */
export function noteTransport(
  stream: Destination,
  options: TransportOptions,
  build: (options: object) => Destination,
): Destination {
  const targets = options.targets ?? [options];
  const terminals = targets.filter(printsToTerminal);
  const others = targets.filter((target) => !printsToTerminal(target));
  // With dedupe, the remaining targets would get the records of the one that is left out.
  if (terminals.length === 0 || (options.dedupe && others.length > 0)) return stream;

  const levels = terminals.map(({ level }) => (options.targets ? (level ?? (targets.length > 1 ? "info" : 0)) : 0));
  const printer: Printer = { levels, ignored: terminals.flatMap((target) => ignoredBy(target.options)) };
  if (others.length > 0) {
    // Targets are looked for from the files that asked for them.
    const caller = framesBelow(noteTransport, 10).flatMap((frame) => frame.getFileName() ?? []);
    const targets = others.map((target) => ({ level: "info", ...target }));
    printer.makeRest = (config) => {
      const rest = build({ caller, levels: config.values, ...options, targets });
      rest.emit?.("message", { code: "PINO_CONFIG", config: { levels: config, messageKey: "msg", errorKey: "err" } });
      return rest;
    };
  }
  printers.set(stream, printer);
  return stream;
}

function printerOf(stream: Destination): Printer | undefined {
  if (printers.has(stream)) return printers.get(stream);
  // A pretty printer that was made before the capture is known by the pipe that leads from it.
  let end = stream;
  while (stream[METADATA] && end._readableState?.pipes?.length === 1) end = end._readableState.pipes[0] as Destination;
  return isTerminal(end) || ("_len" in end && isTerminalName(end.fd)) ? { levels: [0], ignored: [] } : undefined;
}

/** Whether all that is written to a stream is bound for the terminal. */
export function isAllTerminal(stream: Destination): boolean {
  const printer = printerOf(stream);
  return printer !== undefined && !printer.makeRest;
}

/** A stand-in for a stream, for one line: `take` gets what was bound for the terminal, and the rest goes on. */
export function divert(
  stream: Destination,
  logger: Levelled,
  level: number,
  take: (line: string, ignored: string[][]) => void,
): Destination | undefined {
  let isTaken = false;
  const visit = (each: Destination): Destination | undefined => {
    if (Array.isArray(each.streams) && each[METADATA]) {
      const streams = each.streams.map((entry) => ({ ...entry, stream: visit(entry.stream) ?? entry.stream }));
      return Object.create(each, { streams: { value: streams } });
    }
    const printer = printerOf(each);
    if (!printer) return undefined;
    return {
      write(line) {
        if (printer.makeRest) printer.rest ??= printer.makeRest(logger.levels);
        printer.rest?.write(line);
        if (isTaken || !printer.levels.some((least) => level >= (logger.levels.values[least] ?? Number(least)))) return;
        // Once, although a multistream may have both stdout and stderr.
        isTaken = true;
        take(line, printer.ignored);
      },
    };
  };
  return visit(stream);
}

type Pretty = (options?: PrettyOptions) => Destination;

export const pinoPretty: LoggerCapture = {
  package: "pino-pretty",
  majors: [10, 11, 12, 13],
  file: /^index\.js$/,
  patch(original: Pretty & Record<"build" | "default" | "PinoPretty", Pretty>, into) {
    const captured = into.around<Pretty>(original, (options) => {
      const stream = original(options);
      const destination = options?.destination ?? 1;
      if (isTerminal(destination) || isTerminalName(destination))
        printers.set(stream, { levels: [0], ignored: into.attempt(() => ignoredBy(options)) ?? [] });
      return stream;
    });
    for (const key of ["build", "default", "PinoPretty"] as const)
      if (original[key] === original) into.replace(original, key, captured);
    return captured;
  },
};
