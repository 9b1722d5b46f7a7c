import { checkFactory } from "./checks.js";
import { addDetails, assign, isError, textOf, thrown } from "./fields.js";
import { LEVELS } from "./levels.js";
import { holdingSink } from "./replay.js";
import { report } from "./report.js";
import { type Source, slot } from "./slot.js";
import type { AnyFunction, Fields, Level, Logger, LoggerFactory, LogRecord, Sink, Threshold } from "./types.js";

/** A sink or a getter may log while a record is being written, but only this deep. */
const MAX_DEPTH = 3;

/** One name's way to its sink. A logger shares it with its children. */
interface Route {
  readonly source: Source;
  readonly name: string;
  /** Stands in for the name's rule; see `withLevel`. */
  readonly level: Threshold | undefined;
  epoch: number;
  sink: Sink;
}

function routeTo(source: Source, name: string, level?: Threshold): Route {
  return { source, name, level, epoch: -1, sink: holdingSink };
}

function rebind(route: Route): void {
  const { source } = route;
  try {
    if (slot.depth++ > MAX_DEPTH) throw new Error("a log call loops");
    route.sink = source.sink ? source.sink(route.name, route.level) : holdingSink;
    route.epoch = source.epoch;
  } finally {
    slot.depth--;
  }
}

/** Late binding costs one comparison. */
function isEnabled(route: Route, level: Level): boolean {
  if (route.epoch !== route.source.epoch) rebind(route);
  return route.sink.enabled(level);
}

function write(
  route: Route,
  bound: Fields | undefined,
  entry: AnyFunction,
  level: Level,
  message: unknown,
  details: unknown,
  failure?: [unknown],
): void {
  if (slot.depth > MAX_DEPTH) return;
  const outer = slot.entry;
  const fields: Fields = {};
  const record = { time: Date.now(), level, logger: route.name, message: message as string, fields };
  const tooDeep = slot.depth++ === MAX_DEPTH;
  try {
    const context = slot.context?.getStore();
    if (context) assign(fields, context);
    if (bound) assign(fields, bound);

    // JavaScript callers slip: log.error(err), or pino's order, log.info({ id }, "text").
    if (typeof message !== "string") {
      record.message = "";
      if (Object(message) !== message) record.message = textOf(message ?? "");
      else {
        if (typeof details === "string") [record.message, details] = [details, undefined];
        addDetails(fields, message);
        if (!record.message && isError(fields.err)) record.message = textOf(fields.err);
      }
    }
    if (failure) throw failure[0];
    if (tooDeep) throw new Error("a log call loops");
    if (typeof details === "function") details = evaluate(details as () => unknown, route, record);
    addDetails(fields, details);

    slot.entry ??= entry;
    // Nothing forbids an async write, and its rejection must not end the process.
    (route.sink.write(record) as Promise<void> | undefined)?.catch?.((error) => report(route.source, error, record));
  } catch (error) {
    report(route.source, error, record);
  } finally {
    slot.depth--;
    slot.entry = outer;
  }
}

function evaluate(details: () => unknown, route: Route, record: LogRecord): unknown {
  try {
    return details();
  } catch (error) {
    report(route.source, error, record);
    return thrown(error);
  }
}

function makeLogger(route: Route, bound?: Fields): Logger {
  const emit = (entry: AnyFunction, level: Level, message: unknown, details: unknown): void => {
    let failure: [unknown] | undefined;
    try {
      if (!isEnabled(route, level)) return;
    } catch (error) {
      // The record is still built, so that the report can name its message.
      failure = [error];
    }
    write(route, bound, entry, level, message, details, failure);
  };
  const at = (level: Level) =>
    function method(message: unknown, details: unknown): void {
      emit(method, level, message, details);
    };

  return {
    name: route.name,
    trace: at("trace"),
    debug: at("debug"),
    info: at("info"),
    warn: at("warn"),
    error: at("error"),
    fatal: at("fatal"),
    log: function method(level, message, details) {
      emit(method, LEVELS.includes(level) ? level : "info", message, details);
    },
    enabled(level) {
      try {
        return LEVELS.includes(level) && isEnabled(route, level);
      } catch (error) {
        if (slot.depth < MAX_DEPTH) report(route.source, error);
        return false;
      }
    },
    child: (fields, level?: Threshold) =>
      makeLogger(
        typeof level === "string" ? routeTo(route.source, route.name, level) : route,
        addDetails(bound ? assign({}, bound) : {}, fields),
      ),
    named: (name) =>
      makeLogger(routeTo(route.source, [route.name, textOf(name ?? "")].filter(Boolean).join("."), route.level), bound),
  };
}

/** The logger for a name. It follows whichever factory the application sets, now or later. */
export function getLogger(name: string): Logger {
  return makeLogger(routeTo(slot, textOf(name ?? "")));
}

/** A logger on a factory of its own. It ignores `setLoggerFactory`, `setLevel`, `setLevels` and `flush`. */
export function createLogger(factory: LoggerFactory, name = ""): Logger {
  checkFactory("createLogger", factory);
  return makeLogger(routeTo({ epoch: 0, sink: factory }, textOf(name)));
}

/** A logger that writes nothing. */
export const noopLogger: Logger = /* @__PURE__ */ createLogger(() => ({ enabled: () => false, write() {} }));
