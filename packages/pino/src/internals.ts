// Every touch of pino's private parts. They are only read on the app's logger, and only written on our own children.
import { drained, drainStream } from "@logseam/encode/adapter";

declare function setImmediate(run: () => void): unknown;
declare function setTimeout(run: () => void, ms: number): unknown;

type Loose = Record<string, unknown>;
export type Serializer = (value: unknown) => unknown;
/** Writes a top-level value as JSON with the app's `redact` applied, or gives undefined to remove it. */
export type Redactor = (value: unknown) => string | undefined;

/** What pino keeps under `Symbol("pino.<name>")`. */
interface Parts {
  /** The bindings, as `,"key":value` text. */
  chindings: string;
  errorKey: string;
  formatters: { log?: unknown };
  hooks: { logMethod?: unknown };
  /** How a line starts at each level: `{"level":30`. */
  lsCache: Record<string, string>;
  messageKey: string;
  mixin: unknown;
  mixinMergeStrategy: ((fields: Loose, mixin: Loose) => Loose) | undefined;
  nestedKey: string | null;
  serializers: Record<string, Serializer>;
  stream: object;
  stringifiers: Record<string, Redactor | undefined>;
  /** Gives `,"time":…`, or nothing. */
  time: () => string;
}

/** The symbol of each part. `logger[symbols.stream]` is its stream. */
export type Symbols = { readonly [Name in keyof Parts]: symbol & { readonly part?: Parts[Name] } };

/** Finds the symbols on the logger itself, since it may come from any copy of pino. The browser build has none. */
export function findSymbols(logger: object): Symbols | undefined {
  const symbols: Record<string, symbol> = {};
  for (let owner = logger; owner; owner = Object.getPrototypeOf(owner)) {
    for (const symbol of Object.getOwnPropertySymbols(owner)) {
      if (symbol.description?.startsWith("pino.")) symbols[symbol.description.slice(5)] = symbol;
    }
  }
  return symbols.chindings ? (symbols as Symbols) : undefined;
}

export function read<Part>(logger: object, symbol: symbol & { readonly part?: Part }): Part {
  return (logger as Record<symbol, Part>)[symbol] as Part;
}

export function set<Part>(child: object, symbol: symbol & { readonly part?: Part }, part: NoInfer<Part>): void {
  (child as Record<symbol, Part>)[symbol] = part;
}

/** Parses the `,"key":value` text that pino joins its lines from. */
export function parseMembers(members: string): Loose {
  return JSON.parse(`{${members.replace(/^\s*[,{]/, "")}}`);
}

/** Whether something in the app's configuration is handed a record's fields, whatever their keys. */
export function inspectsFields(logger: object, symbols: Symbols): boolean {
  const hooks = [
    read(logger, symbols.hooks).logMethod,
    read(logger, symbols.formatters).log,
    read(logger, symbols.mixin),
  ];
  const redactsAll = Object.getOwnPropertySymbols(read(logger, symbols.stringifiers)).some(
    (symbol) => symbol.description === "pino.wildcardFirst",
  );
  // Such a stream reads the fields from `lastObj`.
  return hooks.some(Boolean) || redactsAll || Symbol.for("pino.metadata") in read(logger, symbols.stream);
}

/** pino's default timestamp. */
export function isEpochTime(time: () => string): boolean {
  return String(time).replace(/\s/g, "") === '()=>`,"time":$'.concat("{Date.now()}`");
}

/** The browser build keeps the app's serializers here, and applies those that `_serialize` lists. */
export function browserSerializers(logger: object): string[] {
  return (logger as { _serialize?: string[] | false })._serialize || [];
}

interface MultiStream {
  streams: { stream: object }[];
  minLevel: number;
  lastLevel: number;
  write(line: string): void;
}

function isMultiStream(stream: object): stream is MultiStream {
  return "minLevel" in stream && Array.isArray((stream as MultiStream).streams);
}

/**
 * multistream filters by level again. This view of it sends a record that only a rule let through
 * to the most verbose streams, provided that they take the logger's own level.
 */
export function admitRules(stream: object, loggerLevel: () => number): object {
  if (!isMultiStream(stream)) return stream;
  const view: MultiStream = Object.create(stream);
  view.write = (line) => {
    if (view.lastLevel < stream.minLevel && stream.minLevel <= loggerLevel()) view.lastLevel = stream.minLevel;
    stream.write.call(view, line);
  };
  return view;
}

interface SonicBoom {
  _len: number;
  _writing: boolean;
  destroyed: boolean;
  fd: number;
  flush(): void;
}

/** sonic-boom's own flush calls back at once unless `minLength` is set, so watch its buffer instead. */
function sonicBacklog(stream: object): number {
  const sonic = stream as SonicBoom;
  if (typeof sonic._len !== "number" || sonic._len === 0) return 0;
  if (!sonic._writing) {
    if (sonic.destroyed || sonic.fd < 0) throw new Error("pino's destination is closed");
    sonic.flush();
  }
  return sonic._len;
}

interface ThreadStream {
  destroyed: boolean;
  ready: boolean;
  writableNeedDrain: boolean;
  flush(done: (error?: unknown) => void): void;
}

/** How long a transport is given for its last write, in milliseconds. */
const LAST_WRITE = 25;

async function flushWorker(stream: ThreadStream): Promise<void> {
  // pino 9 flushes only what it has handed to the worker. It starts on that a turn of the event loop after a write.
  await new Promise<void>((resolve) => setImmediate(resolve));
  await drained(() => {
    if (stream.destroyed) throw new Error("pino's transport has exited");
    return !stream.ready || stream.writableNeedDrain ? 1 : 0;
  });
  await callFlush(stream);
  // The target has the records now, but pino/file has only begun its last write, and nothing reports its end.
  await new Promise<void>((resolve) => setTimeout(resolve, LAST_WRITE));
}

function callFlush(stream: Pick<ThreadStream, "flush">): Promise<void> {
  return new Promise((resolve, reject) => stream.flush((error) => (error ? reject(error) : resolve())));
}

/** One flush for each destination behind a stream. */
export function flushesOf(stream: object): (() => Promise<void> | void)[] {
  if (isMultiStream(stream)) return stream.streams.flatMap((entry) => flushesOf(entry.stream));
  if ("worker" in stream && "ready" in stream) return [() => flushWorker(stream as unknown as ThreadStream)];
  const own = stream as { flush?(): Promise<void> | void };
  if (typeof own.flush !== "function" || "_len" in stream || "_writableState" in stream) {
    return [() => drainStream(stream, (each) => drained(() => sonicBacklog(each)))];
  }
  return [() => (own.flush?.length ? callFlush(stream as ThreadStream) : own.flush?.())];
}
