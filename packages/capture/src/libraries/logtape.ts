import { levelOf } from "@logseam/core/internal";
import { isWriting } from "@logseam/core/protocol";
import { attempt } from "../attempt.js";
import type { LoggerCapture } from "../host.js";
import { show } from "../reading/console-arguments.js";
import type { Entry, Fields } from "../reading/entry.js";
import { takeStack } from "../reading/stacks.js";
import { readStructured } from "../reading/structured.js";
import { cleanText, readPrinted } from "../reading/text.js";
import { loggerFor } from "../records.js";

interface TapeRecord {
  category?: string[];
  level: string;
  /** Text and values by turns. */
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

/** A sink may print an earlier record that it has held, so the level and name are read from the layout, if there is one. */
function read(text: string, record: TapeRecord, name: string): Entry {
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

/** Whether a program has given a logger, or any below it, a sink, a level or a store. */
function isConfigured(child: Logger | WeakRef<Logger>): boolean {
  const logger = "deref" in child ? child.deref() : child;
  if (!logger) return false;
  if (logger.sinks.length > 0 || logger.lowestLevel !== "trace" || logger.contextLocalStorage) return true;
  return Object.values(logger.children).some(isConfigured);
}

// LogTape's prototype is wrapped. A sink of ours would not do: configure() removes all sinks, and the console's would still print.
export const logtape: LoggerCapture = {
  package: "@logtape/logtape",
  majors: [],
  start(host) {
    host.watchGlobal(Symbol.for("logtape.rootLogger"), (root: Logger) => {
      if (!Array.isArray(root.sinks) || !Array.isArray(root.category)) return;
      // A library that uses LogTape leaves its configuration to the application. Until there is one, Logseam stands in.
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
            (text) => host.log(undefined, read(text, record, name())),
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
