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
interface Copy {
  categories?: Categories;
  /** An event does not say which logger sent it, but that logger has just checked its level. */
  checked?: { logger: Logger; level: unknown; isLowered: boolean } | undefined;
}
const copies = new Map<string, Copy>();

const nameOf = (category: string): string | undefined => (category === "default" ? undefined : category);

/** log4js counts trace as 5000, debug as 10000, info as 20000, and so on. Its `mark` is a banner, above them all. */
function levelFor({ level, levelStr }: Log4jsLevel): Level | undefined {
  return levelOf(levelStr) ?? (levelStr === "MARK" ? "info" : levelOf(level / 1000 + 10));
}

function read({ categoryName, level, data }: LogEvent, text: string): Entry {
  const known = { level: levelFor(level), name: categoryName };
  return { ...readFormatted(text, known, data), name: nameOf(categoryName) };
}

/** The console appenders that were made since the capture began. */
const terminals = new WeakSet<Appender>();

/** Any other appender for the terminal is known by its one line of source. A minifier would rename `consoleLog`. */
const TERMINAL_SOURCE = /^\(?[\w$]+\)? ?=> ?\{\s*(?:process\.std(?:out|err)\.write|consoleLog)\(/;

const terminalsOf = ({ categories }: Copy, category: string): Appender[] =>
  (categories?.appendersForCategory(category) ?? []).filter(
    (appender) => terminals.has(appender) || TERMINAL_SOURCE.test(String(appender)),
  );

function patchAppender(module: { configure(...args: unknown[]): Appender }, host: CaptureHost): void {
  host.wrap(module, "configure", (configure, ...args) => {
    const appender = configure(...args);
    terminals.add(appender);
    return appender;
  });
}

// `log` and `_log` are not wrapped, since log4js finds its caller's file and line by counting their frames.
function patchLogger(prototype: Logger, copy: Copy, host: CaptureHost): void {
  host.wrap(prototype, "isLevelEnabled", function (isEnabled, level) {
    const isOn = isEnabled.call(this, level);
    const ours = isOn ? undefined : typeof level === "object" && level ? levelFor(level) : levelOf(level);
    const isWanted = !!ours && host.wants(ours, () => joinNames(host.owner(this), nameOf(this.category)));
    const isLowered = isWanted && this.level.levelStr !== "OFF" && terminalsOf(copy, this.category).length > 0;
    copy.checked = { logger: this, level, isLowered };
    return isOn || isLowered;
  });
}

// The dispatch is wrapped, not the appenders, since those that are configured already could not be reached.
function patchClustering(clustering: Clustering, copy: Copy, host: CaptureHost): void {
  let sending: LogEvent | undefined;
  host.wrap(clustering, "send", (send, event) => {
    const { checked } = copy;
    const from = checked?.level === event.level && checked.logger.category === event.categoryName ? checked : undefined;
    const appenders = from?.isLowered ? terminalsOf(copy, event.categoryName) : [send];
    copy.checked = undefined;
    sending = event;
    const print = (): void => {
      for (const appender of appenders) appender(event);
    };
    host.capture(print, (text) => read(event, text), from?.logger);
  });
  // A cluster's primary prints its workers' events. They are named for the package that configured log4js.
  host.wrap(clustering, "onMessage", (onMessage, listener) => {
    const owner = host.owner();
    onMessage((event) => {
      const print = (): void => listener(event);
      if (event === sending || !host.isActive) print();
      else host.redirect(print, (text) => host.log(owner, read(event, text)));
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
