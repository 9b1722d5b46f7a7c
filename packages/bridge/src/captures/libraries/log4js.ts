import { toEntry } from "../../reading/arguments.js";
import { type Entry, levelOf } from "../../reading/entry.js";
import { asPrinted } from "../../reading/printed.js";
import type { LoggerCapture } from "../into.js";
import { joinNames } from "../naming.js";

interface Log4jsLevel {
  level: number;
  levelStr: string;
}
interface Logger {
  category: string;
  context: object;
  isLevelEnabled(level: Log4jsLevel): boolean;
  log(this: Logger, level: Log4jsLevel, ...args: unknown[]): void;
  _log(this: Logger, level: Log4jsLevel, args: unknown[]): void;
}
interface Log4js {
  getLogger(category?: string): Logger;
}

const nameOf = ({ category }: Logger): string | undefined => (category === "default" ? undefined : category);

/** log4js counts trace as 5000, debug as 10000, info as 20000, and so on. Its `mark` is a banner, above them all. */
function levelFor({ level, levelStr }: Log4jsLevel): Entry["level"] {
  return levelOf(levelStr) ?? (levelStr === "MARK" ? "info" : levelOf(level / 1000 + 10));
}

function entryOf(logger: Logger, level: Log4jsLevel, args: unknown[]): Entry {
  return { ...toEntry(levelFor(level), args, { ...logger.context }), name: nameOf(logger) };
}

export const log4js: LoggerCapture = {
  package: "log4js",
  majors: [6],
  file: /^lib\/(logger|log4js)\.js$/,
  patch(exports: Log4js | { prototype: Logger }, into) {
    if ("getLogger" in exports) {
      into.wrap(exports, "getLogger", (getLogger) => (category) => {
        const logger = getLogger(category);
        into.made(logger);
        return logger;
      });
      return;
    }
    // Not the appenders: those that are configured already could not be reached.
    into.wrap(
      exports.prototype,
      "_log",
      (log) =>
        function (level, args) {
          into.insteadOf(
            () => log.call(this, level, args),
            (text) => into.log(into.owner(this), asPrinted(entryOf(this, level, args), text)),
          );
        },
    );
    into.wrap(
      exports.prototype,
      "log",
      (log) =>
        function (level, ...args) {
          const isLowered = into.attempt(() => {
            if (
              !level?.levelStr ||
              !into.wants(levelFor(level) ?? "info", () => joinNames(into.owner(this), nameOf(this)))
            )
              return false;
            return !this.isLevelEnabled(level);
          });
          if (isLowered) into.attempt(() => into.log(into.owner(this), entryOf(this, level, args)));
          else log.call(this, level, ...args);
        },
    );
  },
};
