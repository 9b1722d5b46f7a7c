import { countLoss } from "@logseam/core/internal";
import { allows, LEVELS, put, reportFailure, snapshot } from "@logseam/core/protocol";
import { type Dialect, encodeFields } from "@logseam/encode";
import { isoTime } from "@logseam/encode/text";
import { type DirectCalls, type Holder, replace, rootOf } from "@logseam/runtime";
import { beforeWrite } from "./flush.js";
import { backendWrite, findLogger, type Info, isKnown, LEVEL, type Logger, routerOf, SPLAT } from "./internals.js";
import { makeDialect } from "./keys.js";
import { Levels } from "./levels.js";
import { copyOf, infoMasker, passToJson } from "./masked-info.js";

const levelOf = (info: Info): string => String(info[LEVEL] ?? info.level);

/** Gives the function that makes a masked copy of a record with the added fields, or returns the record if there is nothing to do. */
function completer(logger: Logger, calls: DirectCalls): (info: Info) => Info {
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

/** Gives the function that holds a record below the logger's level, and says whether it did. An error releases them. */
function keeper(logger: Logger, holder: Holder, write: (info: Info) => void): (info: Info) => boolean {
  const levels = new Levels(logger, undefined);
  const router = routerOf(logger);
  return (info) => {
    const name = levelOf(info);
    // A level between two of ours, such as verbose, counts as the lower one.
    const number = logger.levels[name] ?? Number.NaN;
    const level = [...LEVELS].reverse().find((each) => number <= (logger.levels[levels.names[each]] ?? -1));
    if (!level) return false;
    if (logger.isLevelEnabled(name)) {
      if (allows("error", level)) holder.release();
      return false;
    }
    const route = holder.holds(level) ? levels.route(level) : undefined;
    if (!route) return false;
    const held = copyOf(info, undefined);
    const { args } = snapshot({ args: held[SPLAT] ?? [] });
    holder.hold({ time: Date.now(), level, logger: "", message: "", fields: { ...held } }, ({ time, fields }) => {
      for (const key of Object.keys(fields)) put(held, key, fields[key]);
      held[SPLAT] = args;
      // format.timestamp() would give it the time of its release.
      held.timestamp ??= held.loggedAt ??= isoTime(time);
      router(held, route, name);
      write(held);
    });
    return true;
  };
}

/** Gives direct calls on a winston logger and its children what `setup` gives every other record. Returns how to undo that. */
export function interceptWinston(winston: object, calls: DirectCalls): () => void {
  const logger = rootOf(findLogger(winston) as object, "levels");
  if (!isKnown(logger)) return () => {};
  const { write } = logger;
  const complete = completer(logger, calls);
  const holds = calls.holder && keeper(logger, calls.holder, (info) => write.call(logger, info));
  let isActive = true;
  const restore = replace(logger, "write", function (this: Logger, given, ...rest) {
    let info = given as Info;
    if (isActive && typeof info === "object" && info !== null && info[SPLAT] !== backendWrite.args) {
      try {
        info = complete(info);
        // A caller that passes a callback waits for it.
        if (rest.length === 0 && holds?.(info)) return true;
      } catch (error) {
        reportFailure(error);
        // What could not be masked is not written.
        if (calls.mask && info === given) {
          countLoss(logger);
          return true;
        }
      }
      beforeWrite(logger);
      if (calls.deliver) return calls.deliver(() => write.call(this, info, ...rest));
    }
    return write.call(this, info, ...rest);
  });
  return () => {
    isActive = false;
    restore();
  };
}
