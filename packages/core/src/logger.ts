import { checkFactory } from "./checks.js";
import { addDetails, assign, isError, isPlain, textOf, thrown } from "./fields.js";
import { holdingSink } from "./hold.js";
import { LEVELS } from "./levels.js";
import { MAX_DEPTH } from "./limits.js";
import { report, watch } from "./report.js";
import { SLOT_KEY, type Source, slot } from "./slot.js";
import type { AnyFunction, Fields, Level, Logger, LoggerFactory, Sink, Threshold } from "./types.js";

/**
 * A logger's cached sink, and what is needed to look the sink up again. A logger shares its route with its children.
 */
interface Route {
  readonly source: Source;
  readonly name: string;
  /** The level from `withLevel`, which replaces the name's rule. */
  readonly level?: Threshold | undefined;
  /** The least level that goes to the console while there is no factory. */
  readonly fallback?: Level | undefined;
  /** The source's epoch when `sink` was looked up, or -1 if the next call has to look it up. */
  epoch: number;
  /** Unset until the first call. */
  sink?: Sink;
}

function rebind(route: Route): void {
  try {
    if (slot.depth++ > MAX_DEPTH) throw Error("a log call loops");
    route.sink = ((route.source.sink ?? holdingSink) as typeof holdingSink)(route.name, route.level, route.fallback);
    route.epoch = route.source.epoch;
  } finally {
    slot.depth--;
  }
}

function isEnabled(route: Route, level: Level): boolean {
  try {
    // A logger follows a factory that is set later at the cost of this one comparison per call.
    if (route.epoch !== route.source.epoch) rebind(route);
    return (route.sink as Sink).enabled(level);
  } catch (error) {
    // A factory or sink that throws counts as enabled and fails in the write, so that the report can name the record.
    route.epoch = -1;
    route.sink = {
      write() {
        throw error;
      },
    } as unknown as Sink;
    return true;
  }
}

function write(
  route: Route,
  level: Level,
  bound: Fields | undefined,
  method: AnyFunction,
  message: unknown,
  details: unknown,
  ...rest: unknown[]
): void {
  if (slot.depth > MAX_DEPTH) return;
  let more = rest.length > 1 ? rest : rest[0];
  const { entry, reading } = slot;
  const fields: Fields = {};
  const record = { time: Date.now(), level, logger: route.name, message: "", fields };
  try {
    slot.reading = ++slot.depth;
    assign(fields, slot.context?.getStore());
    assign(fields, bound);

    // `errors.forEach(log.error)` also passes an index and the whole array.
    if (typeof details === "number" && (more as unknown[] | undefined)?.[details] === message) details = more = null;

    // The first argument may also be an object, as in log.error(err), or in pino's order, log.info({ id }, "text").
    if (typeof message === "string") record.message = message;
    else if (Object(message) !== message) record.message = textOf(message);
    else {
      addDetails(fields, message);
      if (typeof details === "string") {
        record.message = details;
        details = null;
      } else if (isError(fields.err)) record.message = textOf(fields.err);
    }

    if (slot.depth > MAX_DEPTH) throw Error("a log call loops");
    try {
      if (typeof details === "function") details = watch(details(), route.source, record);
    } catch (error) {
      report(route.source, error, record);
      details = thrown(error);
    }
    if (details != null) addDetails(fields, details);
    // A third argument that is a plain object adds its fields, and an Error becomes `err` unless that key is taken. Any
    // other third argument goes under the key `more`, as does the list of extra arguments if there are several.
    if (more != null) addDetails(fields, isPlain(more) || (isError(more) && !fields.err) ? more : { more });

    slot.entry ??= method;
    slot.reading = reading;
    watch((route.sink as Sink).write(record), route.source, record);
  } catch (error) {
    report(route.source, error, record);
  } finally {
    slot.depth--;
    slot.entry = entry;
    slot.reading = reading;
  }
}

function makeLogger(route: Route, bound?: Fields): Logger {
  // Each level has a function of its own, so that the engine can inline a disabled call and never build its arguments.
  return {
    name: route.name,
    trace: function method(message, details, ...more: unknown[]) {
      if (isEnabled(route, "trace")) write(route, "trace", bound, method, message, details, ...more);
    },
    debug: function method(message, details, ...more: unknown[]) {
      if (isEnabled(route, "debug")) write(route, "debug", bound, method, message, details, ...more);
    },
    info: function method(message, details, ...more: unknown[]) {
      if (isEnabled(route, "info")) write(route, "info", bound, method, message, details, ...more);
    },
    warn: function method(message, details, ...more: unknown[]) {
      if (isEnabled(route, "warn")) write(route, "warn", bound, method, message, details, ...more);
    },
    error: function method(message, details, ...more: unknown[]) {
      if (isEnabled(route, "error")) write(route, "error", bound, method, message, details, ...more);
    },
    fatal: function method(message, details, ...more: unknown[]) {
      if (isEnabled(route, "fatal")) write(route, "fatal", bound, method, message, details, ...more);
    },
    log: function method(level, message, details, ...more: unknown[]) {
      level = textOf(level).toLowerCase() as Level;
      if (!LEVELS.includes(level)) level = "info";
      if (isEnabled(route, level)) write(route, level, bound, method, message, details, ...more);
    },
    enabled: (level) => LEVELS.includes(level) && isEnabled(route, level),
    child: (fields, level?: Level, key?: symbol) =>
      makeLogger(
        // Only withLevel may set a level, and it proves itself by passing SLOT_KEY. The withLevel of an older copy of
        // the core calls child({}, level) without the key. That exact call is obeyed too, but only if it turns a level
        // on, so that a stray second argument can never hide a record.
        key === SLOT_KEY ||
          (LEVELS.includes(level as Level) && !isEnabled(route, level as Level) && !Object.keys(Object(fields)).length)
          ? { ...route, level, epoch: -1 }
          : route,
        addDetails(assign({}, bound), fields),
      ),
    named: (name) =>
      makeLogger({ ...route, name: [route.name, textOf(name)].filter((part) => part).join("."), epoch: -1 }, bound),
  };
}

/**
 * The logger for a name. It follows whichever factory the application sets, now or later. Until a factory is set,
 * records at the level `fallback` and above go to the console, and are not written again to the factory. Level rules
 * have no say over those records.
 */
export function getLogger(name: string, options?: { fallback?: Level | undefined }): Logger;
/** The logger for a name, as in `names.map(getLogger)`. */
export function getLogger(name: string): Logger;
/* @__NO_SIDE_EFFECTS__ */
export function getLogger(name: string, options?: { fallback?: Level | undefined }): Logger {
  return makeLogger({ ...options, source: slot, name: textOf(name), epoch: -1 });
}

/** A logger on a factory of its own. It ignores `setLoggerFactory`, `setLevel`, `setLevels` and `flush`. */
export function createLogger(factory: LoggerFactory, name = ""): Logger {
  checkFactory("createLogger", factory);
  return makeLogger({ source: { epoch: 0, sink: factory }, name: textOf(name), epoch: -1 });
}

/** The same logger at a level of its own, in place of its name's rule. */
export function withLevel(log: Logger, level: Threshold): Logger {
  // The level is passed through `child`. A separate method under a symbol key would make every child logger four times
  // as slow to build, and loggers from older copies of the core would lack that method.
  return Reflect.apply(log.child, log, [{}, level, SLOT_KEY]);
}

/** A logger that writes nothing. */
export const noopLogger: Logger = /* @__PURE__ */ createLogger(() => ({ enabled: () => false, write() {} }));
