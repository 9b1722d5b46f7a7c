import { checkFactory } from "./checks.js";
import { addDetails, assign, isError, isPlain, textOf, thrown } from "./fields.js";
import { LEVELS } from "./levels.js";
import { holdingSink } from "./replay.js";
import { report, watch } from "./report.js";
import { type Source, slot } from "./slot.js";
import type { AnyFunction, Fields, Level, Logger, LoggerFactory, Sink, Threshold } from "./types.js";

/** A sink or a getter may log while a record is being written, but only this deep. */
const MAX_DEPTH = 3;

/** One name's way to its sink. A logger shares it with its children. */
interface Route {
  readonly source: Source;
  readonly name: string;
  /** Stands in for the name's rule; see `withLevel`. */
  readonly level: Threshold | undefined;
  epoch: number;
  /** Set by the first call, whose epoch cannot match. */
  sink: Sink;
}

function routeTo(source: Source, name: string, level?: Threshold): Route {
  return { source, name, level, epoch: -1 } as Route;
}

function rebind(route: Route): void {
  try {
    if (slot.depth++ > MAX_DEPTH) throw Error("a log call loops");
    route.sink = (route.source.sink ?? holdingSink)(route.name, route.level);
    route.epoch = route.source.epoch;
  } finally {
    slot.depth--;
  }
}

function isEnabled(route: Route, level: Level): boolean {
  try {
    // Late binding costs this one comparison.
    if (route.epoch !== route.source.epoch) rebind(route);
    return route.sink.enabled(level);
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
  bound: Fields | undefined,
  entry: AnyFunction,
  level: Level,
  message: unknown,
  details: unknown,
  more: unknown,
): void {
  if (slot.depth > MAX_DEPTH) return;
  const outer = slot.entry;
  const fields: Fields = {};
  const record = { time: Date.now(), level, logger: route.name, message: "", fields };
  try {
    slot.depth++;
    assign(fields, slot.context?.getStore());
    assign(fields, bound);

    // JavaScript callers slip: log.error(err), or pino's order, log.info({ id }, "text").
    if (typeof message === "string") record.message = message;
    else if (Object(message) !== message) record.message = textOf(message);
    else {
      addDetails(fields, message);
      if (typeof details === "string") [record.message, details] = [details, undefined];
      else if (isError(fields.err)) record.message = textOf(fields.err);
    }

    if (slot.depth > MAX_DEPTH) throw Error("a log call loops");
    try {
      if (typeof details === "function") details = watch(details(), route.source, record);
    } catch (error) {
      report(route.source, error, record);
      details = thrown(error);
    }
    if (details != null) addDetails(fields, details);
    // A second error, or a bare value, goes under a key of its own.
    if (more != null) addDetails(fields, isPlain(more) || (isError(more) && !fields.err) ? more : { more });

    slot.entry ??= entry;
    watch(route.sink.write(record), route.source, record);
  } catch (error) {
    report(route.source, error, record);
  } finally {
    slot.depth--;
    slot.entry = outer;
  }
}

function makeLogger(route: Route, bound?: Fields): Logger {
  // Six functions, not one shared by six levels: the engine can then drop a disabled call's arguments unbuilt.
  return {
    name: route.name,
    trace: function method(message, details, more?: unknown) {
      if (isEnabled(route, "trace")) write(route, bound, method, "trace", message, details, more);
    },
    debug: function method(message, details, more?: unknown) {
      if (isEnabled(route, "debug")) write(route, bound, method, "debug", message, details, more);
    },
    info: function method(message, details, more?: unknown) {
      if (isEnabled(route, "info")) write(route, bound, method, "info", message, details, more);
    },
    warn: function method(message, details, more?: unknown) {
      if (isEnabled(route, "warn")) write(route, bound, method, "warn", message, details, more);
    },
    error: function method(message, details, more?: unknown) {
      if (isEnabled(route, "error")) write(route, bound, method, "error", message, details, more);
    },
    fatal: function method(message, details, more?: unknown) {
      if (isEnabled(route, "fatal")) write(route, bound, method, "fatal", message, details, more);
    },
    log: function method(level, message, details, more?: unknown) {
      if (!LEVELS.includes(level)) level = "info";
      if (isEnabled(route, level)) write(route, bound, method, level, message, details, more);
    },
    enabled: (level) => LEVELS.includes(level) && isEnabled(route, level),
    child: (fields, level?: Threshold) =>
      makeLogger(
        typeof level === "string" ? routeTo(route.source, route.name, level) : route,
        addDetails(assign({}, bound), fields),
      ),
    named: (name) =>
      makeLogger(routeTo(route.source, [route.name, textOf(name)].filter(Boolean).join("."), route.level), bound),
  };
}

/** The logger for a name. It follows whichever factory the application sets, now or later. */
export function getLogger(name: string): Logger {
  return makeLogger(routeTo(slot, textOf(name)));
}

/** A logger on a factory of its own. It ignores `setLoggerFactory`, `setLevel`, `setLevels` and `flush`. */
export function createLogger(factory: LoggerFactory, name = ""): Logger {
  checkFactory("createLogger", factory);
  return makeLogger(routeTo({ epoch: 0, sink: factory }, textOf(name)));
}

/** A logger that writes nothing. */
export const noopLogger: Logger = /* @__PURE__ */ createLogger(() => ({ enabled: () => false, write() {} }));
