// Reads pino's private parts, including those of its multistream and its browser build. The private symbols themselves
// are listed in @logseam/runtime.
import type { Level } from "@logseam/core";
import { LEVELS } from "@logseam/core/protocol";
import {
  findPinoSymbols as findSymbols,
  type LevelNames,
  type PinoRedactor as Redactor,
  readPart as read,
  type PinoSerializer as Serializer,
  type PinoSymbols as Symbols,
  setPart as set,
} from "@logseam/runtime";
import type { Method, Methods, PinoLogger } from "./types.js";

export type { Redactor, Serializer, Symbols };
export { findSymbols, read, set };

type Loose = Record<string, unknown>;

/** Returns pino's redactor for the `redact` paths that start with `*`, if the app has such paths. */
export function wildcardOf(redactors: Record<string, Redactor | undefined>): Redactor | undefined {
  const symbol = Object.getOwnPropertySymbols(redactors).find(
    ({ description }) => description === "pino.wildcardFirst",
  );
  return symbol && Reflect.get(redactors, symbol);
}

/** Parses a fragment of the form `,"key":value`. pino builds each line by joining such fragments. */
export function parseMembers(members: string): Loose {
  return JSON.parse(`{${members.replace(/^\s*[,{]/, "")}}`);
}

/**
 * Marks the child logger that `pinoFactory` writes through. The patches for direct calls skip that child, because its
 * records already have their context fields and are already masked.
 */
export const IS_BACKEND: unique symbol = Symbol.for("logseam.isBackend");

/** Marks a stream on which pino sets `lastLevel`, `lastObj`, `lastMsg` and so on before each write. */
export const NEEDS_METADATA: unique symbol = Symbol.for("pino.metadata");

export interface MetadataStream {
  [NEEDS_METADATA]?: boolean;
  lastLevel?: number;
  lastTime?: string;
  write(line: string): void;
}

/**
 * Creates a child logger for the adapter's use, and collects the working method for each level. pino replaces the
 * method of a disabled level with a no-op, so each method is read while its level is enabled.
 */
export function methodsOf(
  logger: PinoLogger,
  names: LevelNames,
): { child: PinoLogger; methods: Record<Level, Method> } {
  // `emit` is stubbed so that the app's `level-change` listeners are not told of the level changes below.
  const quiet: PinoLogger = Object.create(logger, { emit: { value: () => false } });
  const child = quiet.child({}, { level: names.trace }) as PinoLogger & Methods;
  const methodAt = (level: string): unknown => {
    child.level = level;
    return child[level];
  };
  const methods = Object.fromEntries(LEVELS.map((level) => [level, methodAt(names[level])])) as Record<Level, Method>;
  child.level = names.trace;
  return { child, methods };
}

/** Whether a hook, formatter, mixin, wildcard redaction or stream of the app's sees all fields, whatever their keys. */
export function inspectsFields(logger: object, symbols: Symbols): boolean {
  const hooks = [
    read(logger, symbols.hooks).logMethod,
    read(logger, symbols.formatters).log,
    read(logger, symbols.mixin),
  ];
  const redactsAll = wildcardOf(read(logger, symbols.stringifiers)) !== undefined;
  // A stream that asks pino for metadata reads the fields from `lastObj`.
  return hooks.some(Boolean) || redactsAll || NEEDS_METADATA in read(logger, symbols.stream);
}

/**
 * Whether this is pino's browser build, which has no private symbols but must not be reported as an unknown version.
 */
export function isBrowserBuild(logger: object): boolean {
  return "_serialize" in logger;
}

/** Returns the keys to which pino's browser build applies one of the app's serializers. */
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
 * Returns a view of a multistream that accepts records which only a Logseam level rule has enabled. multistream filters
 * by level again, and would drop them. The view sends them to the most verbose streams, provided that those streams
 * accept the logger's own level. Any other stream is returned as it is.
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

/** Returns the streams inside a multistream, at any depth. Any other stream is its own only destination. */
export function destinationsOf(stream: object): object[] {
  return isMultiStream(stream) ? stream.streams.flatMap((entry) => destinationsOf(entry.stream)) : [stream];
}

/**
 * Whether a destination behind this stream reads the log call's arguments (`lastObj`, `lastMsg`) as well as the line. A
 * multistream does not count by itself: it asks for the metadata too, but reads only the level.
 */
export function readsArguments(stream: object): boolean {
  return NEEDS_METADATA in stream && destinationsOf(stream).some((each) => NEEDS_METADATA in each);
}

/**
 * Returns a function that lists the logger's current destinations, or undefined if the pino version is not recognised.
 */
export function pinoStreams(logger: object): (() => object[]) | undefined {
  const symbols = findSymbols(logger);
  if (!symbols) return undefined;
  const stream = read(logger, symbols.stream);
  // The list is asked for at each write, so it is built once unless the stream is a multistream, which can grow.
  const singleDestination = isMultiStream(stream) ? undefined : [stream];
  return () => singleDestination ?? destinationsOf(stream);
}
