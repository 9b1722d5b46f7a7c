import { levelOf } from "@logseam/core/internal";
import { isWriting } from "@logseam/core/protocol";
import { attempt } from "../attempt.js";
import type { LoggerCapture } from "../host.js";
import type { Entry, Fields } from "../reading/entry.js";
import { show } from "../reading/inspecting.js";
import { takeStack } from "../reading/stacks.js";
import { readStructured } from "../reading/structured.js";
import { cleanText, readPrinted } from "../reading/text.js";
import { loggerFor } from "../records.js";

interface TapeRecord {
  category?: string[];
  level: string;
  /** Pieces of text, alternating with the values that go between them. */
  message: unknown[];
  properties: Fields;
}
interface Logger {
  category: string[];
  children: Record<string, Logger | WeakRef<Logger>>;
  contextLocalStorage?: unknown;
  sinks: unknown[];
  lowestLevel: string | null;
  emit(this: Logger, record: TapeRecord, ...rest: unknown[]): void;
  isEnabledFor(this: Logger, level: string): boolean;
  isCertainlyDropped?(this: Logger, level: string): boolean;
}

/** The layouts of LogTape's console, text and colour formatters. */
const LAYOUT = /^[\d :.+-]{12,32} \[?(TRC|DBG|INF|WRN|ERR|FTL)\]? (\S{0,200}?):? /;

/**
 * Reads what a sink printed. A buffering sink may print an earlier record than `record`, so the level and name are read
 * from the printed layout, if there is one.
 */
function readEntry(text: string, record: TapeRecord, name: string): Entry {
  const line = cleanText(text);
  const known = { level: levelOf(record.level), name };
  const start = record.message.find((part) => part !== "");
  const hasLayout = typeof start !== "string" || !line.startsWith(cleanText(start));
  const [head, word, category] = (hasLayout && LAYOUT.exec(line)) || [];
  if (head)
    return takeStack({
      level: levelOf(word),
      name: category?.replaceAll("·", "."),
      message: line.slice(head.length),
      fields: {},
    });
  const json = hasLayout && line.startsWith("{") ? readStructured(line) : undefined;
  return json
    ? { ...json, level: json.level ?? known.level, name: json.name ?? name }
    : readPrinted(line, known, [start]);
}

/** Whether the program has given a logger, or any of its descendants, a sink, a level or a `contextLocalStorage`. */
function isConfigured(child: Logger | WeakRef<Logger>): boolean {
  const logger = "deref" in child ? child.deref() : child;
  if (!logger) return false;
  if (logger.sinks.length > 0 || logger.lowestLevel !== "trace" || logger.contextLocalStorage) return true;
  return Object.values(logger.children).some(isConfigured);
}

// The prototype of LogTape's loggers is wrapped. Adding a Logseam sink would not work: `configure()` removes all sinks,
// and a console sink would still print.
export const logtape: LoggerCapture = {
  package: "@logtape/logtape",
  majors: [],
  start(host) {
    host.watchGlobal(Symbol.for("logtape.rootLogger"), (root: Logger) => {
      if (!Array.isArray(root.sinks) || !Array.isArray(root.category)) return;
      // A library that uses LogTape leaves the configuration to the application. Until the application configures
      // LogTape, Logseam takes the records directly, by its own levels.
      let wasConfigured = false;
      const standsIn = ({ category }: Logger, level: string): boolean => {
        if (
          wasConfigured ||
          isWriting() ||
          !loggerFor(category.join("."), { via: logtape.package }).enabled(levelOf(level) ?? "info")
        )
          return false;
        wasConfigured = isConfigured(root);
        return !wasConfigured;
      };
      const prototype: Logger = Object.getPrototypeOf(root);
      host.wrap(prototype, "isEnabledFor", function (isEnabled, level) {
        return standsIn(this, level) || isEnabled.call(this, level);
      });
      host.wrap(prototype, "isCertainlyDropped", function (isDropped, level) {
        return !standsIn(this, level) && isDropped.call(this, level);
      });
      host.wrap(prototype, "emit", function (emit, record, ...rest) {
        const name = (): string => (record.category ?? this.category).join(".");
        if (!standsIn(this, record.level))
          return host.redirect(
            () => emit.call(this, record, ...rest),
            (text) => host.log(undefined, readEntry(text, record, name())),
          );
        attempt(() => {
          const message = record.message.map(show).join("");
          host.log(undefined, {
            level: levelOf(record.level),
            name: name(),
            message,
            fields: { ...record.properties },
          });
        });
      });
    });
  },
};
