// Intercepts direct calls: those that the application makes on its own bunyan logger, not through Logseam. A bunyan
// child has no link to its parent, so the patches sit on bunyan's prototype.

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

/**
 * Adds Logseam's fields to a direct call's record where it lacks them, and masks it. The record can be changed in
 * place, because bunyan made it for this call. bunyan has already run its serializers on the call's own fields.
 */
function addFieldsAndMask(logger: Logger, line: Line, calls: DirectCalls): void {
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
 * Patches one level's method, so that calls below the logger's level hand their records to the holder. The patch is a
 * getter, because a wrapper function would add a stack frame, which `src: true` would report as the caller.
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
  // Logseam's capture of dependencies' bunyan loggers may have put a getter on the prototype already.
  const methodOf = (logger: Logger) => (original.get ? original.get.call(logger) : original.value);
  const number = levelNumber(level);
  const isOff = (logger: Logger): boolean => number < lowestLevel(logger);
  const holds = (logger: Logger): boolean => lowestLevel(logger) < SILENT && holder.holds(level);

  function get(this: Logger): unknown {
    if (!holder.holds(level) || !isOurs(this) || !isOff(this) || lowestLevel(this) >= SILENT) return methodOf(this);
    // The caller may keep the method and call it after the request has ended or the level has changed, so check again.
    const view = withEmit(this, (line: Line) => {
      if (!isOff(this)) return this._emit(line);
      if (!isOurs(this) || !holds(this)) return;
      addFieldsAndMask(this, line, calls);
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

/**
 * Applies the fields, masking and holding that `setup` gives other records to direct calls on a bunyan logger and its
 * children. Returns a function that undoes the patches.
 */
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
        // The captures did not see the creation of a child made before they started, and would take it for a
        // dependency's.
        if (!isBackendLogger(this)) markBackendLogger(this);
        try {
          addFieldsAndMask(this, line, calls);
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
