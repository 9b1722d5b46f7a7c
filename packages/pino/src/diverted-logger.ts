// A view of the application's pino that hands its finished lines to Logseam instead of writing them.

import { type MetadataStream, NEEDS_METADATA, read, type Symbols, set } from "./internals.js";
import type { PinoLogger } from "./types.js";

export type Logger = PinoLogger & Record<string | symbol, unknown>;

/** Marks the view of a logger that is used to build the line for a call below the logger's level. */
export const IS_BELOW_LEVEL: unique symbol = Symbol("isBelowLevel");

/**
 * Returns a view of a logger that writes nothing itself. It passes each finished line to `take`, together with a
 * function that writes the line to `stream`.
 */
export function divertedLogger(
  logger: Logger,
  symbols: Symbols,
  stream: object,
  take: (line: string, write: () => void) => void,
): Logger {
  const target = stream as MetadataStream;
  const collector: MetadataStream = {
    [NEEDS_METADATA]: true,
    write(line) {
      const { lastLevel, lastTime } = collector;
      take(line, () => {
        if (target[NEEDS_METADATA]) {
          // This stream may read `lastObj` and `lastMsg` instead of the line. Parse both from the finished line, so
          // that they are masked as the line is.
          const { [read(logger, symbols.messageKey)]: lastMsg, ...lastObj } = parseOrEmpty(line);
          Object.assign(target, { lastLevel, lastTime, lastMsg, lastObj, lastLogger: logger });
        }
        target.write(line);
      });
    },
  };
  const view = Object.create(logger);
  set(view, symbols.stream, collector);
  return view;
}

function parseOrEmpty(line: string): Record<string, unknown> {
  try {
    return JSON.parse(line);
  } catch {
    return {};
  }
}
