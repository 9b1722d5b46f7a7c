import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { isWriting, type LEVELS, ruleFor, whileWriting } from "@logseam/core/protocol";
import { isOwn, rootOf } from "@logseam/encode/adapter";
import { show } from "../../reading/arguments.js";
import { type Entry, type Fields, levelOf } from "../../reading/entry.js";
import { entryFrom, parseJson } from "../../reading/structured.js";
import { readText } from "../../reading/text.js";
import type { Into, LoggerCapture } from "../into.js";
import { callerOf, joinNames } from "../naming.js";
import { type Destination, divert, isAllTerminal, noteTransport, type TransportOptions } from "./pino-destinations.js";

type Write = (this: Logger, fields: unknown, message: unknown, level: number) => void;
interface Logger {
  [key: symbol]: unknown;
  version?: string;
  level: string;
  levelVal: number;
  levels: { values: Record<string, number>; labels: Record<number, string> };
  bindings(): Fields;
}
type Symbols = Record<"write" | "stream" | "messageKey" | "errorKey" | "nestedKey", symbol>;
interface Pino {
  (...args: unknown[]): Logger;
  transport(options: TransportOptions): Destination;
  pino: Pino;
  default: Pino;
}

const MAJORS = [8, 9, 10];
const CHANNEL = "tracing:pino_asJson:start";

/** verdaccio leaves `@{user.name}` in its messages, for its own pretty printer to fill in. */
function fillTemplate(message: string, fields: Fields): string {
  return message.replace(/@\{!?([\w$.]+)\}/g, (placeholder, path: string) => {
    const value = path.split(".").reduce<unknown>((owner, key) => (owner as Fields | undefined)?.[key], fields);
    return value === undefined ? placeholder : show(value);
  });
}

/** Reads the finished line: the fields of the call have not been through `redact` or the serializers. */
function read(logger: Logger, symbols: Symbols, line: string, level: number, ignored: string[][]): Entry {
  const all = parseJson(line);
  if (!all) return readText(line);
  const nestedKey = String(logger[symbols.nestedKey]);
  const { level: _level, [nestedKey]: nested, ...rest } = all;
  const data: Fields = { ...rest, ...(nested as Fields), level };
  for (const path of ignored) {
    const owner = path.slice(0, -1).reduce<unknown>((each, key) => (each as Fields | undefined)?.[key], data);
    if (!/^(name|level|pid|hostname)$/.test(path.join())) delete Object(owner)[path.at(-1) as string];
  }
  const { name } = data;
  const entry = entryFrom(data, [String(logger[symbols.messageKey] ?? "msg")]);
  // The logger's name is a binding. One that came with the call is a field like any other.
  const bound = name !== undefined && entry.name === name ? logger.bindings().name : entry.name;
  if (bound !== entry.name) entry.fields.name = name;
  return {
    ...entry,
    name: bound as string | undefined,
    level: levelOf(logger.levels.labels[level]) ?? entry.level,
    message: fillTemplate(entry.message, entry.fields),
  };
}

/** Finds the symbols on a logger, since it may be of any copy of pino, also a bundled one. */
function symbolsOf(logger: Logger): Symbols | undefined {
  const symbols: Record<string, symbol> = {};
  for (let owner = logger; owner; owner = Object.getPrototypeOf(owner)) {
    for (const symbol of Object.getOwnPropertySymbols(owner))
      symbols[symbol.description?.replace(/^pino\./, "") ?? ""] = symbol;
  }
  const isKnown = MAJORS.includes(Number.parseInt(logger.version ?? "", 10)) && symbols.write && symbols.stream;
  return isKnown ? (symbols as Symbols) : undefined;
}

/** Lowers a dependency's level to a rule that names it, if all that it writes is bound for the terminal. */
function obeyRule(root: Logger, symbols: Symbols, owner: string, into: Into): void {
  // The application's own logger may be about to become the backend.
  if (owner === "app" || !into.wants("fatal", () => joinNames(owner, root.bindings().name))) return;
  const { level } = root;
  const rule = ruleFor(joinNames(owner, root.bindings().name)) as (typeof LEVELS)[number];
  if (!((root.levels.values[rule] ?? Infinity) < root.levelVal) || !isAllTerminal(root[symbols.stream] as Destination))
    return;
  root.level = rule;
  const weak = new WeakRef(root);
  into.onUndo(() => weak.deref()?.level === rule && Reflect.set(weak.deref() ?? {}, "level", level));
}

/** The copies of pino that are patched, by their prototype, and the stream that a logger of one writes to instead. */
const copies = new WeakMap<Into, WeakSet<object>>();

function standIn(
  logger: Logger,
  symbols: Symbols,
  level: number,
  owner: () => string,
  into: Into,
): Destination | undefined {
  const root = rootOf(logger, "silent");
  return divert(logger[symbols.stream] as Destination, root as Logger, level, (line, ignored) =>
    into.attempt(() => into.log(owner(), read(logger, symbols, line, level, ignored))),
  );
}

/** Patches the copy of pino that a logger is of. Returns its symbols, unless it was patched already or is unknown. */
function patchCopy(logger: Logger, into: Into): Symbols | undefined {
  const prototype = rootOf(logger, "setBindings") as Record<symbol, Write>;
  const patched = copies.get(into) ?? new WeakSet();
  if (patched.has(prototype)) return undefined;
  copies.set(into, patched.add(prototype));
  const symbols = symbolsOf(logger);
  if (!symbols) return undefined;
  into.wrap(
    prototype,
    symbols.write,
    (write) =>
      function (fields, message, level) {
        if (isWriting()) return write.call(this, fields, message, level);
        const root = rootOf(this, "silent");
        if (isOwn(root)) return whileWriting(() => write.call(this, fields, message, level));
        const stream = into.attempt(() => standIn(this, symbols, level, () => into.owner(root), into));
        return write.call(
          stream ? Object.create(this, { [symbols.stream]: { value: stream } }) : this,
          fields,
          message,
          level,
        );
      },
  );
  return symbols;
}

export const pino: LoggerCapture = {
  package: "pino",
  majors: MAJORS,
  file: /^pino\.js$/,
  patch(original: Pino, into) {
    const { transport } = original;
    const sample = original({}, { write() {} });
    patchCopy(sample, into);
    const symbols = symbolsOf(sample);
    if (!symbols) return undefined;

    into.wrap(original, "transport", () => (options) => noteTransport(transport(options), options, transport));
    const captured = into.around(original, ((...args) => {
      const logger = original(...args);
      into.attempt(() => {
        const options = (args[0] as { transport?: TransportOptions } | undefined)?.transport;
        if (options) noteTransport(logger[symbols.stream] as Destination, options, transport);
        into.made(logger);
        obeyRule(logger, symbols, into.owner(logger), into);
      });
      return logger;
    }) as Pino);
    for (const key of ["pino", "default"] as const)
      if (original[key] === original) into.replace(original, key, captured);
    return captured;
  },

  // A bundled pino is never loaded as a file, but from 9.14 it announces each line. This one is under way, so it is diverted here.
  start(into) {
    function onLine(message: unknown): void {
      const { instance: logger, arguments: args } = message as {
        instance: Logger;
        arguments: [unknown, unknown, number];
      };
      const symbols = isWriting() ? undefined : into.attempt(() => patchCopy(logger, into));
      if (!symbols || isOwn(rootOf(logger, "silent"))) return;
      const owner = callerOf(onLine) ?? "app";
      const value = into.attempt(() => standIn(logger, symbols, args[2], () => owner, into));
      if (!value) return;
      const before = Object.getOwnPropertyDescriptor(logger, symbols.stream);
      const get = (): Destination => {
        if (before) Object.defineProperty(logger, symbols.stream, before);
        else delete logger[symbols.stream];
        return value;
      };
      Object.defineProperty(logger, symbols.stream, { configurable: true, get });
    }
    subscribe(CHANNEL, onLine);
    into.onUndo(() => unsubscribe(CHANNEL, onLine));
  },
};
