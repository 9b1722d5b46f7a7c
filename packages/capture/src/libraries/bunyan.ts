import { levelOf } from "@logseam/core/internal";
import { framesBelow, isWriting, LEVELS } from "@logseam/core/protocol";
import { parseJson } from "@logseam/encode/internal";
import { isBackendLogger } from "@logseam/runtime";
import type { CaptureHost, LoggerCapture } from "../host.js";
import type { Entry, Fields } from "../reading/entry.js";
import { entryOfData } from "../reading/structured.js";
import { readPrinted } from "../reading/text.js";
import { joinNames } from "../records.js";
import { isTerminal, leaveAlone, printing } from "../terminal.js";

type Method = (this: Logger, ...args: unknown[]) => unknown;
type BunyanRecord = { level: number; msg?: string };

interface Logger extends Record<(typeof LEVELS)[number] | "addStream" | "child", Method> {
  _level: number;
  src?: boolean;
  fields: Fields & { name?: string };
  streams: { type: string; stream: object; level: number }[];
  _emit(this: Logger, record: BunyanRecord, onlyAsText?: boolean): string | undefined;
}

/** The parent of each child logger. bunyan makes a child as a copy, with no link to its parent. */
const parents = new WeakMap<Logger, Logger>();

/** A logger, its parent, and so on. */
function lineageOf(logger: Logger): Logger[] {
  const lineage = [];
  for (let each: Logger | undefined = logger; each; each = parents.get(each)) lineage.push(each);
  return lineage;
}
const rootLoggerOf = (logger: Logger): Logger | undefined => lineageOf(logger).at(-1);
const isBackend = (logger: Logger): boolean => lineageOf(logger).some(isBackendLogger);

function readEntry({ fields: own }: Logger, record: BunyanRecord, text: string): Entry {
  const known = { level: levelOf(record.level), name: own.name };
  const line = text.trim() === record.msg?.trim() ? undefined : parseJson(text);
  if (!line) return readPrinted(text, known, [record.msg]);
  const { level: _level, time: _time, v: _version, msg, ...fields } = line;
  // A name, pid or hostname that differs from the logger's came with the call, and stays a field.
  for (const key of ["name", "pid", "hostname"]) if (fields[key] === own[key]) delete fields[key];
  return entryOfData(msg, fields, known);
}

/** Wraps one level's method so that a Logseam rule can turn that level on, for the logger's terminal stream only. */
function followRules(prototype: Logger, level: (typeof LEVELS)[number], number: number, host: CaptureHost): void {
  host.wrap(prototype, level, function captured(method, ...args) {
    const changes: Partial<Logger> = {};
    const isOff = this?._level > number;
    const terminal =
      isOff && this._level <= 60 && host.mayWant(level) && this.streams.find(({ stream }) => isTerminal(stream));
    if (
      terminal &&
      !isBackend(this) &&
      host.wants(level, () => joinNames(host.owner(rootLoggerOf(this)), this.fields.name))
    )
      Object.assign(changes, { _level: 0, streams: [{ ...terminal, level: 0 }] });
    // With its `src` option, bunyan would report this wrapper as the call site, so the real site is supplied as a
    // field.
    const site =
      this?.src && (!isOff || changes.streams) ? (framesBelow(captured, 2)[1] as NodeJS.CallSite) : undefined;
    if (site) {
      const src = {
        file: site.getFileName(),
        line: site.getLineNumber(),
        func: site.getFunctionName() ?? undefined,
      };
      changes.fields = { src, ...this.fields };
    }
    if (!changes.streams && !site) return method.apply(this, args);
    const view = Object.assign(Object.create(this), changes);
    parents.set(view, this);
    return method.apply(view, args);
  });
}

export const bunyan: LoggerCapture = {
  package: "bunyan",
  majors: [1, 2],
  file: /^lib\/bunyan\.js$/,
  levelOf: (logger: Logger) => logger._level,
  patch({ prototype }: { prototype: Logger }, host) {
    host.wrap(prototype, "addStream", function (addStream, ...args) {
      host.made(this);
      return addStream.apply(this, args);
    });
    host.wrap(prototype, "child", function (child, ...args) {
      const made = child.apply(this, args) as Logger;
      parents.set(made, this);
      return made;
    });
    host.wrap(prototype, "_emit", function (emit, record, onlyAsText) {
      const print = () => emit.call(this, record, onlyAsText);
      if (isWriting() || this.streams.every(({ type }) => type.endsWith("file"))) return print();
      if (isBackend(this)) return printing(leaveAlone, print);
      return host.capture(print, (text) => readEntry(this, record, text), rootLoggerOf(this));
    });
    for (const [index, level] of LEVELS.entries()) followRules(prototype, level, 10 * index + 10, host);
  },
};
