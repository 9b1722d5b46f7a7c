// All that Logseam knows about calling another library's logger through its public methods.
import type { Level, Sink } from "@logseam/core";
import { isError, LEVELS, put } from "@logseam/core/protocol";
import type { UserLogger } from "./types.js";

declare const console: object;

/** The name of a logger's method for a level, or of its nearest one. Nest's logger has `log` for info. */
export function methodFor(logger: UserLogger, level: Level): Level | undefined {
  const nearest = {
    trace: ["debug"],
    debug: ["debug"],
    info: ["info", "log", "warn", "error", "debug"],
    warn: ["warn", "warning", "error", "info", "log", "debug"],
    error: ["error", "warn", "info", "log", "debug"],
    fatal: ["error", "warn", "info", "log", "debug"],
  }[level];
  return nearest.find((name) => typeof logger[name as Level] === "function") as Level | undefined;
}

/** Returns a sink that calls the user's logger in the way that the logger's own manual shows. */
export function directSink(given: UserLogger): Sink {
  // The winston module cannot tell which levels are on, but a child of its default logger can.
  const logger = ((given.createLogger && given.child?.({})) || given) as UserLogger;
  // Fastify requires `child` and `silent` of its loggers, so they count as pino too. The second test finds
  // nestjs-pino's logger, which wraps a pino.
  const isPino = (logger.child && typeof logger.silent === "function") || (logger.assign && logger.setContext);
  const isWinston = logger.startTimer && logger.child;
  const isBunyan = logger.addSerializers;
  const isRoarr = logger.adopt;
  const isLog4js = logger.addContext && logger.category;
  const tslog = logger.getSubLogger ? logger.settings : undefined;
  const isLogTape = logger.getChild && logger.category;
  const isConsola = logger.withTag;
  const isLoglevel = logger.methodFactory;
  const isNest = logger.verbose && !logger.info;

  const isFieldsFirst = isPino || isBunyan || isRoarr;
  const hasAllLevels = isFieldsFirst || isLog4js || tslog || isLogTape || isNest || logger.withMetadata;
  /** Whether the logger reads a "%" in its first argument as a placeholder for the next argument, as winston 2 does. */
  const isPrintf =
    logger.countReset || logger.startTimer || isConsola || isLoglevel || isLog4js || tslog?.type === "pretty";
  /** Whether the logger's JSON output shows nothing of an Error that is among the fields. */
  const dropsErrors = isWinston || isRoarr || (isBunyan && !logger.serializers?.err) || (tslog && !isPrintf);
  /** A field with one of these keys would replace a part of the record, or be lost. */
  const ownKeys = isRoarr
    ? ["logLevel"]
    : isFieldsFirst
      ? ["level", "time", "msg", "pid", "hostname", ...(isBunyan || logger.bindings?.().name ? ["name", "v"] : [])]
      : dropsErrors || isNest || logger.startTimer
        ? ["level", "time", "message", "timestamp"]
        : [];

  const nameOf = (level: Level): Level | undefined => {
    if (level === "warn" && isLogTape) return "warning" as Level;
    if (hasAllLevels && level in logger) return level;
    // On other loggers, `trace` may print a stack, as the console's does, and `fatal` may end the process. Avoid both.
    if (level === "trace" && isWinston && "silly" in logger) return "silly" as Level;
    if (level === "trace" && isNest) return "verbose" as Level;
    // winston's `log` is no level. If none of its custom levels has a usual name, use the one that it is set to.
    if (isWinston && methodFor(logger, level) === ("log" as Level)) return logger.level as Level;
    return methodFor(logger, level);
  };

  return {
    enabled(level) {
      const name = nameOf(level);
      if (!name) return false;
      const asked = ((isPino && logger.logger) || logger) as UserLogger;
      const ask = asked.isLevelEnabled ?? asked.isEnabledFor ?? asked.isEnabled;
      if (ask?.call) return !!ask.call(asked, level === "trace" && name === "debug" && !isWinston ? level : name);
      if (isBunyan) return !!logger[level]();
      const rank = LEVELS.indexOf(level);
      const current = logger.getLevel?.() ?? logger.level;
      // tslog's levels go from 1 for trace up, consola's from 5 down, and loglevel's from 0 up to 4 for error.
      if (tslog) return rank + 1 >= tslog.minLevel;
      if (isConsola) return ([5, 4, 3, 1, 0, 0][rank] as number) <= (current as number);
      if (isLoglevel) return Math.min(rank, 4) >= (current as number);
      return current !== "silent" && rank >= LEVELS.indexOf(current as Level);
    },

    write(record) {
      const { message } = record;
      const level = nameOf(record.level) as Level;
      const fields: Record<string, unknown> = { logger: record.logger };
      for (const key of Object.keys(record.fields)) {
        let moved = key;
        if (key === "logger" || ownKeys.includes(key)) while (moved in record.fields) moved = `fields.${moved}`;
        put(fields, moved, record.fields[key]);
      }
      // Keep the error by writing its stack, which includes its message, under `stack`, the key that winston itself
      // uses.
      if (dropsErrors && isError(fields.err)) fields.stack ??= fields.err.stack;

      // winston's info(message, fields) drops the fields if the message has a "%d".
      if (isWinston) logger.log({ ...fields, level, message });
      else if (logger.withMetadata) {
        const { err, ...metadata } = fields;
        logger.withMetadata(metadata).withError(err)[level](message);
      }
      // roarr formats a message even when no argument follows.
      else if (isRoarr) logger[level](fields, "%s", message);
      else if (isFieldsFirst) logger[level](fields, message);
      // LogTape reads doubled braces as single ones, but only in a message that has an opening brace.
      else if (isLogTape && message.includes("{")) logger[level](message.replace(/[{}]/g, "$&$&"), fields);
      // A user's own object may have one of the console's methods, as `{ warn: console.warn }` does.
      else if ((isPrintf || Object.values(console).includes(logger[level])) && message.includes("%"))
        logger[level]("%s", message, fields);
      // Nest's logger prints each argument as a record of its own.
      else if (isNest) logger[level](Object.keys(record.fields).length ? { message, ...fields } : message);
      else logger[level](message, fields);
    },
  };
}
