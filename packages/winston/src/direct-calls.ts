import type { Level } from "@logseam/core";
import { countLoss } from "@logseam/core/internal";
import { allows, LEVELS, put, reportFailure, snapshot } from "@logseam/core/protocol";
import { type Dialect, encodeFields } from "@logseam/encode";
import { isoTime } from "@logseam/encode/text";
import { type DirectCalls, type Holder, replace, rootOf, undoAll } from "@logseam/runtime";
import { beforeWrite } from "./flush.js";
import { backendWrite, findLogger, type Info, isKnown, LEVEL, type Logger, routerOf, SPLAT } from "./internals.js";
import { makeDialect } from "./keys.js";
import { Levels } from "./levels.js";
import { copyOf, infoMasker, passToJson } from "./masked-info.js";

const MOST_SEVERE_FIRST = /* @__PURE__ */ [...LEVELS].reverse();

const levelOf = (info: Info): string => String(info[LEVEL] ?? info.level);

/**
 * Returns a function that copies a direct call's record, adds Logseam's fields to the copy and masks it. With no fields
 * to add and no mask, that function returns the record itself.
 */
function recordCompleter(logger: Logger, calls: DirectCalls): (info: Info) => Info {
  const mask = calls.mask && infoMasker(calls.mask);
  const dialects = new Map<string, Dialect>();
  return (info) => {
    const fields = calls.fields();
    if (!fields && !mask) return info;
    const level = levelOf(info);
    if (!dialects.has(level)) dialects.set(level, makeDialect(logger, level));
    const added = encodeFields(fields ?? {}, dialects.get(level) as Dialect);
    const complete = (original: Info): Info => {
      const copy = copyOf(original, calls.mask);
      for (const key of Object.keys(added)) if (!Object.hasOwn(copy, key)) put(copy, key, added[key]);
      mask?.(copy, original);
      return copy;
    };
    const copy = complete(info);
    passToJson(copy, info, complete);
    return copy;
  };
}

/**
 * Returns the Logseam level for a winston level name. A level between two of Logseam's, such as verbose, counts as the
 * less severe of the two.
 */
function levelFor(logger: Logger, { names }: Levels, name: string): Level | undefined {
  const number = logger.levels[name] ?? Number.NaN;
  return MOST_SEVERE_FIRST.find((each) => number <= (logger.levels[names[each]] ?? -1));
}

/**
 * Returns a function that hands a record below the logger's level to the holder, and says whether it did so. Given a
 * record at error level or above, that function releases the held records.
 */
function recordHolder(
  logger: Logger,
  holder: Holder,
  isEnabled: (name: string) => boolean,
  write: (info: Info) => void,
): (info: Info) => boolean {
  const levels = new Levels(logger, undefined);
  const router = routerOf(logger);
  return (info) => {
    const name = levelOf(info);
    const level = levelFor(logger, levels, name);
    if (!level) return false;
    if (isEnabled(name)) {
      if (allows("error", level)) holder.release();
      return false;
    }
    const route = holder.holds(level) ? levels.route(level) : undefined;
    if (!route) return false;
    const isShown = holder.shows?.(level);
    const held = copyOf(info, undefined);
    const { args } = snapshot({ args: held[SPLAT] ?? [] });
    holder.hold({ time: Date.now(), level, logger: "", message: "", fields: { ...held } }, ({ time, fields }) => {
      for (const key of Object.keys(fields)) put(held, key, fields[key]);
      held[SPLAT] = args;
      // Set the time of the call now, or format.timestamp() would give a held record the time of its release.
      if (!isShown) held.timestamp ??= held.loggedAt ??= isoTime(time);
      router(held, route, name);
      write(held);
    });
    return true;
  };
}

/**
 * Applies the fields, masking and holding that `setup` gives other records to direct calls on a winston logger and its
 * children. Returns a function that undoes the patches.
 */
export function interceptWinston(winston: object, calls: DirectCalls): () => void {
  const logger = rootOf(findLogger(winston) as object, "levels");
  if (!isKnown(logger)) return () => {};
  const { write, isLevelEnabled } = logger;
  const isEnabled = (name: string): boolean => isLevelEnabled.call(logger, name);
  const complete = recordCompleter(logger, calls);
  const holds = calls.holder && recordHolder(logger, calls.holder, isEnabled, (info) => write.call(logger, info));
  let isActive = true;
  const restore = replace(logger, "write", function (this: Logger, given, ...rest) {
    let info = given as Info;
    if (isActive && typeof info === "object" && info !== null && info[SPLAT] !== backendWrite.args) {
      try {
        info = complete(info);
        // A write with further arguments is never held, because its caller may be waiting for a callback.
        if (rest.length === 0 && holds?.(info)) return true;
      } catch (error) {
        reportFailure(error);
        // If masking failed, drop the record and count the loss, so that no secret is written.
        if (calls.mask && info === given) {
          countLoss(logger);
          return true;
        }
      }
      if (calls.count && isEnabled(levelOf(info))) calls.count();
      beforeWrite(logger);
      if (calls.deliver) return calls.deliver(() => write.call(this, info, ...rest));
    }
    return write.call(this, info, ...rest);
  });
  // Programs guard costly calls with isLevelEnabled, so it must also say yes to a level that a rule for `app` enables.
  const levels = new Levels(logger, undefined);
  const restoreGuard = replace(logger, "isLevelEnabled", function (this: Logger, name) {
    if (isLevelEnabled.call(this, name)) return true;
    const level = isActive ? levelFor(logger, levels, name) : undefined;
    return level !== undefined && calls.holder?.shows?.(level) === true && levels.route(level) !== undefined;
  });
  return undoAll([() => (isActive = false), restore, restoreGuard]);
}
