import type { LoggerFactory } from "@logseam/core";
import { allows } from "@logseam/core/protocol";
import { clip, type Dialect, displace, encodeFields } from "@logseam/encode";
import { messageOf } from "@logseam/encode/internal";
import { type LevelNames, mapLevels } from "@logseam/runtime";
import { OWN_KEYS } from "./keys.js";

/** winston's documented API. */
export interface PublicLogger {
  level: string;
  levels: Record<string, number>;
  isLevelEnabled(level: string): boolean;
  log(info: object): unknown;
}

const reservedKeys = new Set([...OWN_KEYS, "exception", "rejection", "__proto__"]);
const dialect: Dialect = {
  likeness: "view",
  keyFor: (key, fields) => (reservedKeys.has(key) ? displace(key, fields) : key),
};

/**
 * Writes through winston's public API alone, for a version whose private parts the adapter does not recognise. A level
 * rule can then raise the logger's level, but cannot lower it.
 */
export function publicFactory(logger: PublicLogger, chosen: Partial<LevelNames> | undefined): LoggerFactory {
  const names = mapLevels("winstonFactory", Object.keys(logger.levels), chosen);
  return (_name, threshold = "trace") => ({
    enabled: (level) => allows(threshold, level) && logger.isLevelEnabled(names[level]),
    write({ level, message, logger: name, fields }) {
      logger.log(
        encodeFields(fields, dialect, {
          level: names[level],
          message: messageOf({ message, fields }),
          logger: clip(name),
        }),
      );
    },
  });
}
