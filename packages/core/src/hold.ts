// What happens to a record while there is no factory. There may never be one, so whatever is held has to be small.

import { isDebugged } from "./debug-variable.js";
import { assign, isError, isPlain } from "./fields.js";
import { LEVELS } from "./levels.js";
import { ENTRY_ROOM, HELD_ROOM, MAX_HELD } from "./limits.js";
import { type HeldRecord, slot } from "./slot.js";
import type { Fields, Level, LogRecord, Sink, Threshold } from "./types.js";

declare const console: Record<Level, (...args: unknown[]) => void>;

interface Runtime {
  process?: { getBuiltinModule?(name: "util"): { inspect(value: unknown, options: object): string } };
}

/**
 * A copy of `value` that shares no memory with it, within a budget of `room` characters. A value that is too large, or
 * of unknown size, becomes "[Released]". An object divides its budget evenly among its properties, so a large field
 * does not crowd out the others.
 */
function smallCopy(value: unknown, room: number): unknown {
  try {
    // A short string may be a slice that keeps a long one alive, so it is copied too.
    if (typeof value === "string") return value.length < room ? [...value].join("") : "[Released]";
    if (Object(value) !== value) return value;
    const target = (
      Array.isArray(value)
        ? []
        : isError(value)
          ? // Not `new Error`, whose stack would keep the callers' closures alive.
            {
              __proto__: Object.getPrototypeOf(value),
              name: value.name,
              message: value.message,
              stack: value.stack,
              cause: value.cause,
            }
          : isPlain(value) && {}
    ) as Fields | false;
    if (target) {
      room /= 2 + (Array.isArray(value) ? value : Object.keys(value as Fields)).length;
      if (room > ENTRY_ROOM) {
        for (const key of Object.keys(assign(target, value as Fields))) target[key] = smallCopy(target[key], room);
        return target;
      }
    }
  } catch {
    // A Proxy may refuse to be read.
  }
  return "[Released]";
}

/**
 * The console arguments for a record's fields: one, or none if there are no fields. On Node the fields are formatted
 * here, since the console's default format would take many lines and stop at a depth of two.
 */
function consoleArgsFor(fields: Fields): unknown[] {
  return Object.keys(fields).length
    ? [
        (globalThis as Runtime).process
          ?.getBuiltinModule?.("util")
          .inspect(fields, { depth: 32, breakLength: Infinity, compact: true }) ?? fields,
      ]
    : [];
}

/**
 * The sink that a logger uses while no factory is set. Records at the level `fallback` and above go to the console, as
 * if the library had called the console itself. Of the others, those at info and above are held for the first factory,
 * and all are printed if `DEBUG` names the logger.
 */
export function holdingSink(name: string, _level?: Threshold, fallback?: Level): Sink {
  const isPrinted = isDebugged(name);
  const fallsBack = (level: Level): boolean => !!fallback && LEVELS.includes(level, LEVELS.indexOf(fallback));
  const isHeld = (level: Level): boolean => !!slot.held && LEVELS.includes(level, 2);
  return {
    enabled: (level) => isPrinted || fallsBack(level) || isHeld(level),
    write(record) {
      // The console has no fatal, and its trace would print a stack.
      if (fallsBack(record.level))
        return console[["debug", "debug", "info", "warn", "error", "error"][LEVELS.indexOf(record.level)] as Level](
          "%s",
          record.message,
          ...consoleArgsFor(record.fields),
        );
      if (isPrinted) console.error(new Date(), name, record.level, record.message, ...consoleArgsFor(record.fields));
      if (!isHeld(record.level)) return;
      if ((slot.held as HeldRecord[]).length < MAX_HELD) {
        (slot.held as HeldRecord[]).push({
          // Workers with an old compatibility date have no WeakRef.
          source: globalThis.WeakRef && new WeakRef(record),
          ...(smallCopy(record, HELD_ROOM) as LogRecord),
        });
      } else slot.overflow++;
    },
  };
}
