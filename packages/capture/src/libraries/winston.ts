import { AsyncResource } from "node:async_hooks";
import type { Level } from "@logseam/core";
import { isWriting } from "@logseam/core/protocol";
import { parseJson, withoutColour } from "@logseam/encode/internal";
import { isBackendLogger, rootOf } from "@logseam/runtime";
import type { CaptureHost, LoggerCapture } from "../host.js";
import { asText, type Entry, type Fields, nearestLevel } from "../reading/entry.js";
import { knownLinesOf } from "../reading/known-lines.js";
import { entryOfData, readJsonLayout } from "../reading/structured.js";
import { cleanText, readPrinted } from "../reading/text.js";
import { joinNames } from "../records.js";
import { isTerminal, leaveAlone, printing } from "../terminal.js";

const LEVEL = Symbol.for("level");
const SPLAT = Symbol.for("splat");

type Info = Fields & { [LEVEL]?: string; [SPLAT]?: unknown[] };
interface Logger {
  level: string;
  levels: Record<string, number>;
  _readableState: { pipes: Transport | Transport[] | null };
  configure(this: Logger, ...args: unknown[]): unknown;
  write(this: Logger, info: Info, ...rest: unknown[]): unknown;
}
interface Transport {
  level?: string | undefined;
  levels?: Logger["levels"];
  parent?: Logger | null;
  /** Only a Console transport has this. */
  stderrLevels?: object;
  /** Only a Stream transport has this. */
  _stream?: unknown;
  _write(this: Transport, info: Info, ...rest: unknown[]): void;
  log(this: Transport, info: Info, done?: () => void): void;
}

/**
 * Who logged a record. Under back-pressure a transport gets the record later, on another stack and in another request,
 * and `context` then leads back to the request that logged it.
 */
type Origin = { owner: string; context?: AsyncResource } | "backend";
/** The record that a logger is writing now, and how many transports that print have yet to get it. */
let writing: { info: Info; origin: Origin | undefined; printersLeft: number } | undefined;
/** The origins of the records that had to wait. Few do, and a WeakMap of short-lived keys is slow. */
const waitingOrigins = new WeakMap<object, Origin>();
const latestOwners = new WeakMap<object, string>();

const printsToTerminal = (transport: Transport | null): boolean =>
  !!transport?.stderrLevels || isTerminal(transport?._stream);
const levelFor = (info: Info, { levels }: Transport): Level => nearestLevel(String(info[LEVEL]), levels);
/** What the call itself gave under a key, as opposed to a format or the logger's defaults. */
function givenUnder(info: Info, key: string): unknown {
  const given = Object(info[SPLAT]?.[0]);
  return key in info && Object.hasOwn(given, key) ? Object.getOwnPropertyDescriptor(given, key)?.value : undefined;
}
const labelOf = (info: Info): string | undefined =>
  givenUnder(info, "label") === info.label ? undefined : asText(info.label);

function read(info: Info, level: Level, text: string): Entry {
  const label = labelOf(info);
  const known = { level, name: label && text.includes(label) ? label : undefined };
  const json = readJsonLayout(
    text,
    known,
    info.message,
    givenUnder(info, "timestamp") ? [] : ["timestamp", "@timestamp"],
  );
  if (json) {
    if (known.name && known.name === json.fields.label) delete json.fields.label;
    return json;
  }
  // format.simple() and its likes print the fields as JSON after the message.
  const line = cleanText(text);
  const message = withoutColour(asText(info.message) ?? "").trim();
  const end = line.endsWith("}") && message ? line.indexOf(message) : -1;
  const fields = end < 0 ? undefined : parseJson(line.slice(end + message.length).trimStart());
  const entry = readPrinted(fields ? line.slice(0, end + message.length) : line, known, [message]);
  if (fields && !givenUnder(info, "timestamp")) delete fields.timestamp;
  if (fields && known.name === fields.label) delete fields.label;
  return fields ? entryOfData(entry.message, { ...entry.fields, ...fields }, known) : entry;
}

function readFrom(transport: Transport, info: Info, text: string): Entry {
  const readInFull = (): Entry => read(info, levelFor(info, transport), text);
  // With any of these, two lines of one shape may be read in two ways.
  const isPlain =
    info.label === undefined &&
    !givenUnder(info, "timestamp") &&
    typeof info.message === "string" &&
    !info.message.includes("{");
  return isPlain ? knownLinesOf(transport).read(text, info[LEVEL], readInFull) : readInFull();
}

function countPrinters({ _readableState: { pipes } }: Logger): number {
  return Array.isArray(pipes) ? pipes.filter(printsToTerminal).length : Number(printsToTerminal(pipes));
}

/** Who is calling a logger now. Undefined for the application's own call on its backend. */
function originOfCall(logger: Logger, host: CaptureHost): Origin | undefined {
  if (isWriting()) return "backend";
  const root = rootOf(logger, "levels");
  if (isBackendLogger(root)) return undefined;
  const owner = host.owner(root);
  latestOwners.set(root, owner);
  return { owner };
}

function patchLogger(logger: Logger, host: CaptureHost): void {
  host.wrap(logger, "configure", function (configure, ...args) {
    host.made(this);
    return configure.apply(this, args);
  });
  host.wrap(logger, "write", function (write, info, ...rest) {
    const printersLeft = Object(info) === info ? countPrinters(this) : 0;
    if (printersLeft === 0) return write.call(this, info, ...rest);
    const origin = originOfCall(this, host);
    const [outer, current] = [writing, { info, origin, printersLeft }];
    writing = current;
    try {
      return write.call(this, info, ...rest);
    } finally {
      writing = outer;
      if (origin && current.printersLeft > 0)
        waitingOrigins.set(info, origin === "backend" ? origin : { ...origin, context: new AsyncResource("logseam") });
    }
  });
}

/** The origin of a record that has reached a transport that prints. */
function takeOrigin(info: Info): Origin | undefined {
  if (writing?.info !== info) return waitingOrigins.get(info);
  writing.printersLeft--;
  return writing.origin;
}

function patchTransport(transport: Transport, host: CaptureHost): void {
  /** The origin of the record that a transport is writing. Its format hands `log` a copy. */
  let origin: Origin | undefined;
  const ownerOf = ({ parent }: Transport): string =>
    (origin !== "backend" && origin?.owner) || (parent && latestOwners.get(parent)) || host.owner(parent ?? undefined);
  const isBackend = ({ parent }: Transport): boolean => origin === "backend" || (!!parent && isBackendLogger(parent));

  host.wrap(transport, "_write", function (write, info, ...rest) {
    if (!printsToTerminal(this)) return write.call(this, info, ...rest);
    const [outer, { level, levels = {}, parent }] = [origin, this];
    origin = takeOrigin(info);
    // A rule that names the logger lowers this transport's level alone, for this record.
    const isLowered =
      !isBackend(this) &&
      Number(levels[level ?? Object(parent).level]) < Number(levels[String(info[LEVEL])]) &&
      host.wants(levelFor(info, this), () => joinNames(ownerOf(this), labelOf(info)));
    if (isLowered) this.level = info[LEVEL];
    try {
      write.call(this, info, ...rest);
    } finally {
      origin = outer;
      if (isLowered) this.level = level;
    }
  });
  host.wrap(transport, "log", function (log, info, done) {
    if (!printsToTerminal(this)) return log.call(this, info, done);
    const print = (): void => log.call(this, info);
    const record = (text: string): void => host.log(ownerOf(this), readFrom(this, info, text));
    const context = origin === "backend" ? undefined : origin?.context;
    if (isBackend(this)) printing(leaveAlone, print);
    else host.redirect(print, context ? (text) => context.runInAsyncScope(record, undefined, text) : record);
    // `done` starts on the next record, so it is called outside the printing of this one.
    done?.();
  });
}

export const winston: LoggerCapture = {
  package: "winston",
  majors: [3],
  file: /^lib\/winston\/(logger|transports\/(console|stream))\.js$/,
  levelOf: (logger: Logger) => {
    const { levels, level, _readableState } = logger;
    const printer = [_readableState.pipes].flat().find(printsToTerminal);
    return printer ? nearestLevel(printer.level ?? level, levels) : undefined;
  },
  patch({ prototype }: { prototype: Logger | Transport }, host) {
    if ("configure" in prototype) patchLogger(prototype, host);
    else patchTransport(prototype, host);
  },
};
