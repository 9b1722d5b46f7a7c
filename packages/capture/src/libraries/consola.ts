import type { Level } from "@logseam/core";
import { levelOf } from "@logseam/core/internal";
import { allows, framesBelow } from "@logseam/core/protocol";
import type { CaptureHost, LoggerCapture } from "../host.js";
import { callerOf } from "../naming.js";
import { readLayout } from "../reading/layouts.js";
import { cleanText, readPrinted } from "../reading/text.js";
import { joinNames } from "../records.js";
import { currentReader, isTerminal, onEachStream, type Stream } from "../terminal.js";

interface Message {
  type: string;
  level: number;
  tag?: string;
  args: unknown[];
}
interface Options {
  stdout?: unknown;
  level: number;
  reporters: object[];
}
interface Reporter {
  log(this: Reporter, message: Message, context: object): void;
}
interface Consola {
  options: Options;
  _logFn(this: Consola, defaults: Partial<Message>, args: unknown[], isRaw?: boolean): unknown;
}

const LEVELS_BY_NUMBER: Level[] = ["error", "warn", "info", "info", "debug"];
const levelFor = ({ type, level = 0 }: Partial<Message>): Level => levelOf(type) ?? LEVELS_BY_NUMBER[level] ?? "trace";

/** A reporter's text without the time and tag that it sets at the right edge of a terminal. */
function withoutMargin(printed: string, tag = ""): string {
  const [first = "", ...more] = cleanText(printed).split("\n");
  const [time = ""] = /\d\d?[:.]\d\d[:.]\d\d(?:\s[AP]M)?\]?$/.exec(first.length < 70 ? "" : first.slice(-12)) ?? [];
  const left = time ? first.slice(0, -time.length) : "";
  const untagged = tag && left.endsWith(` ${tag} `) ? left.slice(0, -tag.length - 1) : left;
  // On a narrow terminal the tag and time come first, in one pair of brackets.
  const line = untagged.endsWith("  ")
    ? untagged.trimEnd()
    : first.replace(/^\[[\w@:./-]{0,60} ?\d\d?:\d\d:\d\d[^\]]{0,3}\] /, "");
  return [line, ...more].join("\n");
}

function patchReporter(reporter: Reporter, host: CaptureHost): void {
  host.wrap(reporter, "log", function (log, message, context) {
    const known = { level: levelFor(message), name: message.tag };
    host.capture(
      () => log.call(this, message, context),
      (text) => readPrinted(withoutMargin(text, message.tag), known, message.args),
    );
  });
}

/** Lets a rule turn a level on, for the reporters that write to the terminal. */
function patchCore(core: Consola, host: CaptureHost): void {
  host.wrap(core, "_logFn", function (logFn, defaults, args, isRaw) {
    const { level, stdout, reporters } = this.options;
    const isOff = (defaults.level ?? 0) > level && level >= 0 && isTerminal(stdout);
    if (!isOff || !host.wants(levelFor(defaults), () => joinNames(host.owner(), defaults.tag)))
      return logFn.call(this, defaults, args, isRaw);
    const options = {
      ...this.options,
      level: Infinity,
      reporters: reporters.filter((each) => "formatLogObj" in each),
    };
    return logFn.call(Object.assign(Object.create(this), { options }), defaults, args, isRaw);
  });
}

/**
 * The fallback for a consola that could not be patched: no loader hook sees an ES module before Node 22, or one that
 * was imported before the capture began. consola's reporters prefer a stream's `__write` to its `write`, so this
 * defines a `__write` that only consola can see. The level and tag are then read from the printed text.
 */
function watchStream(stream: Stream, host: CaptureHost): void {
  function write(printed: string): boolean {
    return host.redirect(
      () => stream.write(printed),
      (text) => {
        const line = withoutMargin(text);
        // A message with no level still starts with its tag.
        const { level, name = /^\[([\w@:./-]{1,60})\] /.exec(line)?.[1] } = readLayout(line);
        // consola sends warnings and errors to stderr, so on stdout a word such as "ERROR" is part of the message.
        const isPartOfMessage = level && allows("warn", level) && (stream as { fd?: number }).fd === 1;
        host.log(callerOf(write), readPrinted(line, isPartOfMessage ? { level: "info" } : { level, name }));
      },
    );
  }
  function get(): unknown {
    const file = currentReader() ? "" : framesBelow(get, 1)[0]?.getFileName();
    return /^file:.*\/dist\/shared\/consola\.[\w-]+\.mjs$/.test(file ?? "") ? write : undefined;
  }
  // consola's wrapStd() saves the stream's real `write` as `__write`.
  const set = (value: unknown): unknown => Object.defineProperty(stream, "__write", { value, writable: true });
  Object.defineProperty(stream, "__write", { configurable: true, get, set });
  host.onUndo(
    () => Object.getOwnPropertyDescriptor(stream, "__write")?.get === get && Reflect.deleteProperty(stream, "__write"),
  );
}

export const consola: LoggerCapture = {
  package: "consola",
  majors: [3],
  // The names of the shared files are hashed, so each is searched for the reporter.
  file: /^dist\/(shared\/consola\.[\w-]+|core)\.[cm]js$/,
  bindings: () => ["BasicReporter", "Consola"],
  patch(exports: object, host) {
    for (const { prototype } of Object.values(exports).filter((value) => value?.prototype)) {
      if (Object.hasOwn(prototype, "formatLogObj")) patchReporter(prototype, host);
      else if (Object.hasOwn(prototype, "_logFn")) patchCore(prototype, host);
    }
  },
  start: (host) => host.onUndo(onEachStream((stream) => "__write" in stream || watchStream(stream, host))),
};
