import type { Level } from "@logseam/core";
import { levelOf } from "@logseam/core/internal";
import type { CaptureHost, LoggerCapture } from "../host.js";
import type { Entry } from "../reading/entry.js";
import { readFormatted } from "../reading/text.js";
import { joinNames } from "../records.js";

interface Log4jsLevel {
  level: number;
  levelStr: string;
}
interface LogEvent {
  categoryName: string;
  level: Log4jsLevel;
  data: unknown[];
}
type Appender = (event: LogEvent) => void;
interface Logger {
  category: string;
  level: Log4jsLevel;
  isLevelEnabled(this: Logger, level: Log4jsLevel | string): boolean;
}
interface Clustering {
  send: Appender;
  onMessage(listener: Appender): void;
}
interface Categories {
  appendersForCategory(category: string): Appender[];
}
interface Log4js {
  getLogger(category?: string): Logger;
}

/** What is known of one copy of log4js. */
interface Log4jsCopy {
  categories?: Categories;
  /**
   * The latest level check. An event does not say which logger sent it, but the sender has always just checked its
   * level. `isLowered` means that only a Logseam rule turned the level on.
   */
  checked?: { logger: Logger; level: unknown; isLowered: boolean } | undefined;
}
const copies = new Map<string, Log4jsCopy>();

const nameOf = (category: string): string | undefined => (category === "default" ? undefined : category);

/**
 * log4js numbers trace as 5000, debug as 10000, info as 20000, and so on. Its `mark` level ranks above them all, but is
 * only a banner, so it becomes info.
 */
function levelFor({ level, levelStr }: Log4jsLevel): Level | undefined {
  return levelOf(levelStr) ?? (levelStr === "MARK" ? "info" : levelOf(level / 1000 + 10));
}

function readEntry({ categoryName, level, data }: LogEvent, text: string): Entry {
  const known = { level: levelFor(level), name: categoryName };
  return { ...readFormatted(text, known, data), name: nameOf(categoryName) };
}

/** The console appenders that were made since the capture began. */
const consoleAppenders = new WeakSet<Appender>();

/**
 * Recognises the other appenders that print to the terminal by their one line of source. The set above is still needed,
 * since a minifier would rename `consoleLog`.
 */
const TERMINAL_SOURCE = /^\(?[\w$]+\)? ?=> ?\{\s*(?:process\.std(?:out|err)\.write|consoleLog)\(/;

const terminalAppendersOf = ({ categories }: Log4jsCopy, category: string): Appender[] =>
  (categories?.appendersForCategory(category) ?? []).filter(
    (appender) => consoleAppenders.has(appender) || TERMINAL_SOURCE.test(String(appender)),
  );

function patchAppender(module: { configure(...args: unknown[]): Appender }, host: CaptureHost): void {
  host.wrap(module, "configure", (configure, ...args) => {
    const appender = configure(...args);
    consoleAppenders.add(appender);
    return appender;
  });
}

// `log` and `_log` are not wrapped, since log4js finds its caller's file and line by counting their frames.
function patchLogger(prototype: Logger, copy: Log4jsCopy, host: CaptureHost): void {
  host.wrap(prototype, "isLevelEnabled", function (isEnabled, level) {
    const isOn = isEnabled.call(this, level);
    const logseamLevel = isOn ? undefined : typeof level === "object" && level ? levelFor(level) : levelOf(level);
    const isWanted =
      !!logseamLevel && host.wants(logseamLevel, () => joinNames(host.owner(this), nameOf(this.category)));
    const isLowered = isWanted && this.level.levelStr !== "OFF" && terminalAppendersOf(copy, this.category).length > 0;
    copy.checked = { logger: this, level, isLowered };
    return isOn || isLowered;
  });
}

// log4js's dispatch of events is wrapped, not its appenders, since appenders that are already configured cannot be
// reached.
function patchClustering(clustering: Clustering, copy: Log4jsCopy, host: CaptureHost): void {
  let sending: LogEvent | undefined;
  host.wrap(clustering, "send", (send, event) => {
    const { checked } = copy;
    const from = checked?.level === event.level && checked.logger.category === event.categoryName ? checked : undefined;
    const appenders = from?.isLowered ? terminalAppendersOf(copy, event.categoryName) : [send];
    copy.checked = undefined;
    sending = event;
    const print = (): void => {
      for (const appender of appenders) appender(event);
    };
    host.capture(print, (text) => readEntry(event, text), from?.logger);
  });
  // A cluster's primary prints its workers' events. They are named for the package that configured log4js.
  host.wrap(clustering, "onMessage", (onMessage, listener) => {
    const owner = host.owner();
    onMessage((event) => {
      const print = (): void => listener(event);
      if (event === sending || !host.isActive) print();
      else host.redirect(print, (text) => host.log(owner, readEntry(event, text)));
    });
  });
}

export const log4js: LoggerCapture = {
  package: "log4js",
  levelOf: (logger: { level?: unknown }) => String(logger.level),
  majors: [6],
  file: /^lib\/(logger|log4js|clustering|categories|appenders\/console)\.js$/,
  patch(exports: Log4js | Clustering | Categories | { prototype: Logger }, host, file) {
    if (file.endsWith("console.js")) return patchAppender(exports as never, host);
    const folder = file.replace(/\w+\.js$/, "");
    const copy = copies.get(folder) ?? {};
    copies.set(folder, copy);
    if ("prototype" in exports) patchLogger(exports.prototype, copy, host);
    else if ("send" in exports) patchClustering(exports, copy, host);
    else if ("appendersForCategory" in exports) copy.categories = exports;
    else {
      host.wrap(exports, "getLogger", (getLogger, category) => {
        const logger = getLogger(category);
        host.made(logger);
        return logger;
      });
    }
  },
};
