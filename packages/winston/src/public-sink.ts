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

const own = new Set([...OWN_KEYS, "exception", "rejection", "__proto__"]);
const dialect: Dialect = { likeness: "view", keyFor: (key, fields) => (own.has(key) ? displace(key, fields) : key) };

/** Writes through the public API alone, to a version whose private parts are not the known ones. A rule can only raise its level. */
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
