// The application's own calls on its bunyan. A child has no link to its parent, so the patches sit on bunyan's prototype.

import type { Level } from "@logseam/core";
import { LEVELS, put, reportFailure } from "@logseam/core/protocol";
import { encodeFields } from "@logseam/encode";
import {
  type DirectCalls,
  type Holder,
  isBackendLogger,
  markBackendLogger,
  replace,
  rootOf,
  undoAll,
} from "@logseam/runtime";
import { dialectOf, levelNumber } from "./dialect.js";
import {
  backendWrite,
  countClosed,
  emit,
  isLogger,
  isRelative,
  type Logger,
  lowestLevel,
  SILENT,
  withEmit,
} from "./internals.js";

type Line = Record<string, unknown>;

/** Adds the fields that a record lacks, and masks it. bunyan has made the record for this call, and has run its serializers. */
function complete(logger: Logger, line: Line, calls: DirectCalls): void {
  const added = calls.fields();
  const encoded = added && encodeFields(added, dialectOf(logger));
  for (const key in encoded) if (!Object.hasOwn(line, key)) put(line, key, encoded[key]);
  if (!calls.mask) return;
  const { hostname: _hostname, pid: _pid, level: _level, time: _time, v: _v, msg, ...fields } = line;
  const masked = calls.mask({ message: String(msg), fields });
  line.msg = masked.message;
  if (masked.fields !== fields) for (const key of Object.keys(fields)) put(line, key, masked.fields[key]);
}

/**
 * Has a method that is below a logger's level hold its records. It is a getter, since a wrapper would add a frame to
 * the stack, and `src: true` would name that.
 */
function holdCalls(
  prototype: object,
  level: Level,
  holder: Holder,
  isOurs: (logger: Logger) => boolean,
  calls: DirectCalls,
): () => void {
  const original = Object.getOwnPropertyDescriptor(prototype, level);
  if (!original?.configurable) return () => {};
  // The capture of bunyan may have put a getter here already.
  const methodOf = (logger: Logger) => (original.get ? original.get.call(logger) : original.value);
  const number = levelNumber(level);
  const isOff = (logger: Logger): boolean => number < lowestLevel(logger);
  const holds = (logger: Logger): boolean => lowestLevel(logger) < SILENT && holder.holds(level);

  function get(this: Logger): unknown {
    if (!holder.holds(level) || !isOurs(this) || !isOff(this) || !holds(this)) return methodOf(this);
    // The method may be kept, and called after the request or a change of level.
    const view = withEmit(this, (line: Line) => {
      if (!isOff(this)) return this._emit(line);
      if (!isOurs(this) || !holds(this)) return;
      complete(this, line, calls);
      const { time } = line;
      holder.hold({ time: 0, level, logger: "", message: "", fields: line }, ({ fields }) =>
        emit(this, { ...fields, time }, number, true),
      );
    });
    return methodOf(view).bind(view);
  }
  function set(this: object, value: unknown): void {
    if (original?.set) original.set.call(this, value);
    else Object.defineProperty(this, level, { ...original, value });
  }
  Object.defineProperty(prototype, level, { get, set });
  return () => {
    if (Object.getOwnPropertyDescriptor(prototype, level)?.get === get)
      Object.defineProperty(prototype, level, original);
  };
}

/** Gives direct calls on a bunyan logger and its children what `setup` gives every other record. Returns how to undo that. */
export function interceptBunyan(root: object, calls: DirectCalls): () => void {
  if (!isLogger(root)) return () => {};
  const prototype = rootOf(root, "_emit") as Logger;
  const { _emit: original } = prototype;
  const { holder } = calls;
  let isActive = true;
  const isOurs = (logger: Logger): boolean => isActive && isRelative(logger, root);

  return undoAll([
    replace(prototype, "_emit", function (this: Logger, record, ...rest) {
      const line = record as Line;
      if (line !== backendWrite.record && isOurs(this)) {
        // The captures cannot know a child that is older than they are.
        if (!isBackendLogger(this)) markBackendLogger(this);
        try {
          complete(this, line, calls);
          if ((line.level as number) >= levelNumber("error")) holder?.release();
        } catch (error) {
          reportFailure(error);
        }
        countClosed(this);
        calls.count?.();
        if (calls.deliver) return calls.deliver(() => original.call(this, record, ...rest));
      }
      return original.call(this, record, ...rest);
    }),
    ...(holder ? LEVELS.slice(0, 5).map((level) => holdCalls(rootOf(root, level), level, holder, isOurs, calls)) : []),
    () => {
      isActive = false;
    },
  ]);
}
