// Taps the pino destinations that are known for certain to print on the terminal. Any other destination is left alone.

import { parseJson } from "@logseam/encode/internal";
import { replace } from "@logseam/runtime";
import { pipelineState } from "@logseam/runtime/internal";
import { attempt } from "../attempt.js";
import type { CaptureHost, LoggerCapture } from "../host.js";
import type { Fields } from "../reading/entry.js";
import { currentReader, isTerminal, offer } from "../terminal.js";

export interface Destination {
  write(line: string): unknown;
  /** The descriptor, if this is a sonic-boom. */
  fd?: number;
  /** The destinations, if this is a multistream. */
  streams?: { stream: Destination }[];
  _readableState?: { pipes: Destination | Destination[] | null };
}

interface PrettyOptions extends Fields {
  ignore?: string;
  include?: string;
  hideObject?: boolean;
  minimumLevel?: string | number;
}
interface TransportTarget {
  target?: string;
  level?: unknown;
  options?: PrettyOptions;
}
export interface TransportOptions extends TransportTarget {
  targets?: TransportTarget[];
}

/**
 * Returns what a destination would print for a line: JSON, text, or "" for nothing. Returns undefined when the output
 * cannot be predicted, and the line then goes to the destination as usual.
 */
type Printer = (line: string) => string | undefined;

const tapped = new WeakSet<object>();

/**
 * Wraps a destination's `write`, to offer the captures what the destination would print. A `write` that the program
 * sets later wraps this one, and so runs first.
 */
function tap(stream: Destination, print: Printer): void {
  const { write } = stream;
  tapped.add(stream);
  // This patch is never undone, since holding its undo function would keep the stream alive. While no capture is
  // printing, the wrapper only passes the line on.
  replace(stream, "write", function (this: Destination, ...args) {
    const text = currentReader() && attempt(() => print(String(args[0])));
    const taken = text === "" || (text !== undefined && offer(stream, text));
    if (typeof taken === "string") args[0] = taken;
    return taken === true || write.apply(this, args);
  });
}

const isTerminalName = (name: unknown): boolean =>
  typeof name !== "object" && /^(1|2|\/dev\/std(out|err))$/.test(String(name));

/** The destinations of a multistream. Any other stream is its own only destination. */
export const destinationsOf = (stream: Destination): Destination[] =>
  Array.isArray(stream.streams) ? stream.streams.flatMap((each) => destinationsOf(each.stream)) : [stream];

/** Taps each sonic-boom on descriptor 1 or 2 that a logger's stream is, holds, or is piped into. */
export function tapDescriptors(stream: Destination): void {
  for (const each of destinationsOf(stream).filter((destination) => !tapped.has(destination))) {
    // sonic-boom's own `write` is recognised by its source. A `write` that the program has wrapped may mask secrets,
    // and a tap on top of it would take the line before that happens.
    if ((each.fd === 1 || each.fd === 2) && String(each.write).includes("SonicBoom destroyed"))
      tap(each, (line) => line);
    else if ("_transform" in each) for (const next of [each._readableState?.pipes ?? []].flat()) tapDescriptors(next);
  }
}

/** Whether a destination prints on the terminal through a tap of its own. */
export const isTapped = (stream: Destination): boolean => tapped.has(stream);

/** Whether a destination is a file, a socket or a worker, so that no tap sees what is written to it. */
export const isElsewhere = (stream: Destination): boolean =>
  !tapped.has(stream) && !isTerminal(stream) && ("_len" in stream || "worker" in stream || "bytesWritten" in stream);

/** The options of pino-pretty that hide nothing, and those that `jsonPrinterFor` applies. */
const KNOWN_OPTIONS =
  /^(colorize|colorizeObjects|customColors|translateTime|levelFirst|singleLine|crlf|sync|append|mkdir|destination|errorLikeObjectKeys|ignore|include|hideObject|minimumLevel)$/;
const LEVEL_NUMBERS: Fields = { trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60 };

/**
 * A printer that keeps each line as JSON, without what pino-pretty was told to hide. Returns undefined for options
 * whose effect cannot be reproduced here.
 */
function jsonPrinterFor(options: PrettyOptions): Printer | undefined {
  const { ignore, include, hideObject, minimumLevel = 0 } = options;
  const lowestLevel = Number(LEVEL_NUMBERS[minimumLevel] ?? minimumLevel);
  const isKnown = Object.keys(options).every((key) => options[key] === undefined || KNOWN_OPTIONS.test(key));
  if (!isKnown || Number.isNaN(lowestLevel) || include?.includes(".")) return undefined;
  if (lowestLevel === 0 && !ignore && include === undefined && !hideObject) return (line) => line;

  const keysIn = (list = ""): string[] => list.split(",").map((key) => key.trim());
  // A dot is a step in a path, unless it is escaped. The message is printed whatever is ignored.
  const ignored = keysIn(include === undefined ? ignore : "")
    .filter((path) => path !== "msg" && path !== "level")
    .map((path) => path.split(/(?<!\\)\./).map((key) => key.replaceAll("\\.", ".")));
  const kept =
    hideObject || include !== undefined ? ["level", "msg", "name", ...keysIn(hideObject ? "" : include)] : undefined;
  return (line) => {
    const data = parseJson(line);
    if (Number(data?.level) < lowestLevel) return "";
    // With no "msg", the logger may use another key for its message, which the filter below would drop.
    if (!data || (kept && !("msg" in data))) return undefined;
    for (const key in data) if (kept?.includes(key) === false) delete data[key];
    for (const path of ignored)
      delete Object(path.slice(0, -1).reduce<unknown>((owner, key) => Object(owner)[key], data))[path.at(-1) as string];
    return JSON.stringify(data);
  };
}

/**
 * Builds verdaccio's printer, and is set once the program has loaded that package. The printer fills in templates such
 * as `@{user}`, and shows no fields.
 */
let buildVerdaccioPrinter: ((options: object) => (data: unknown) => string) | undefined;

function printerFor({ target = "", options = {} }: TransportTarget): Printer | undefined {
  if (!isTerminalName(options.destination ?? 1)) return undefined;
  if (/^(?:pino\/file|pino-pretty|.*[\\/]node_modules[\\/]pino-pretty[\\/]index\.js)$/.test(target))
    return jsonPrinterFor(options);
  const print = target === verdaccioPretty.package ? buildVerdaccioPrinter?.({ ...options, colors: false }) : undefined;
  return print && ((line) => print(JSON.parse(line)));
}

/**
 * Taps a transport whose only target is a known printer. A transport with several targets is left alone, since its
 * worker has to get every line.
 */
export function noteTransport(stream: Destination, options: TransportOptions, host: CaptureHost): void {
  const [target = {}, second] = options.targets ?? [options];
  const print = second ? undefined : printerFor(target);
  // Versions of pino differ in the level that they give a lone entry of `targets`. So lines below info, or below the
  // entry's own level, are left to pino.
  const lowestLevel = options.targets
    ? Math.max(Number(LEVEL_NUMBERS[String(target.level)] ?? target.level ?? 0), 30)
    : 0;
  if (print)
    tap(
      stream,
      lowestLevel === 0 ? print : (line) => (Number(parseJson(line)?.level) >= lowestLevel ? print(line) : undefined),
    );
  else if (pipelineState.observer) explainTransport(options, host.owner());
}

function explainTransport(options: TransportOptions, owner: string): void {
  const prints = ({ target, options }: TransportTarget): boolean =>
    /pretty|^pino\/file$/.test(String(target)) && isTerminalName(options?.destination ?? 1);
  // The application's pino may be about to become the backend.
  if (owner === "app" || !(options.targets ?? [options]).some(prints)) return;
  pipelineState.observer?.leftAlone(
    `The pino of ${owner} is left alone, as it prints from a transport with several targets or a layout of its own. If ${owner} takes a logger, give it toPino(getLogger("${owner}")).`,
  );
}

interface PrettyModule {
  (options?: PrettyOptions): Destination;
  prettyFactory(options: PrettyOptions): (line: string) => string | undefined;
}

export const pinoPretty: LoggerCapture = {
  package: "pino-pretty",
  majors: [10, 11, 12, 13],
  file: /^index\.js$/,
  patch(original: PrettyModule, host) {
    return host.around(original, (_original, options = {}) => {
      const stream = original(options);
      if (!isTerminal(options.destination) && !isTerminalName(options.destination ?? 1)) return stream;
      // With custom layout options, which may hide things, only pino-pretty's own text is safe to log. The formatter is
      // made at first use, since pino adds to the options as it starts.
      let pretty: ReturnType<PrettyModule["prettyFactory"]> | undefined;
      const asPretty: Printer = (line) => {
        pretty ??= original.prettyFactory(options);
        return pretty(line) ?? "";
      };
      attempt(() => {
        const asJson = jsonPrinterFor(options);
        tap(stream, (line) => asJson?.(line) ?? asPretty(line));
      });
      return stream;
    });
  },
};

export const verdaccioPretty: LoggerCapture = {
  package: "@verdaccio/logger-prettify",
  majors: [7, 8],
  file: /^build\/prettify\.js$/,
  patch(exports: { buildPretty?: typeof buildVerdaccioPrinter }) {
    buildVerdaccioPrinter = exports.buildPretty;
  },
};
