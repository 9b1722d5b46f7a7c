var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// <stdin>
var stdin_exports = {};
__export(stdin_exports, {
  createLogger: () => createLogger,
  fileOutput: () => fileOutput,
  flush: () => flush,
  flushOnExit: () => flushOnExit,
  getLogger: () => getLogger,
  noopLogger: () => noopLogger,
  runWithContext: () => runWithContext,
  setLevel: () => setLevel,
  setLevels: () => setLevels,
  setLoggerFactory: () => setLoggerFactory
});
module.exports = __toCommonJS(stdin_exports);

// packages/core/dist/esm/levels.js
var LEVELS = ["trace", "debug", "info", "warn", "error", "fatal"];

// packages/core/dist/esm/checks.js
var THRESHOLD_WORDS = "trace, debug, info, warn, error, fatal or silent";
function describe(value) {
  if (typeof value === "string")
    return JSON.stringify(value);
  if (typeof value === "function")
    return value.name ? `the function ${value.name}` : "a function";
  if (Array.isArray(value))
    return "an array";
  return value && typeof value === "object" ? "an object" : String(value);
}
function refuse(where, got, wanted) {
  throw new TypeError(`${where}: got ${describe(got)}. Pass ${wanted}.`);
}
function isThreshold(value) {
  return value === "silent" || LEVELS.includes(value);
}
function checkThreshold(where, value) {
  if (!isThreshold(value))
    refuse(where, value, THRESHOLD_WORDS);
}
function checkOptions(where, options, keys) {
  const wanted = `options among { ${keys.join(", ")} }`;
  if (typeof options !== "object" || options === null)
    refuse(where, options, wanted);
  for (const key of Object.keys(options))
    if (!keys.includes(key))
      refuse(where, key, wanted);
}
function checkFactory(where, factory) {
  if (typeof factory !== "function" || isLookalike(factory)) {
    refuse(where, factory, "a LoggerFactory, such as consoleFactory() or pinoFactory(pino())");
  }
}
function isLookalike(factory) {
  if ("stdSerializers" in factory)
    return true;
  if (!/^(pino|winston|bunyan|console|otel)Factory$/.test(factory.name))
    return false;
  try {
    return typeof factory("logseam").write !== "function";
  } catch {
    return true;
  }
}

// packages/core/dist/esm/deadline.js
var MAX_DELAY = 2 ** 31 - 1;
var waiting = /* @__PURE__ */ new Set();
function giveUp() {
  for (const expire of waiting)
    setTimeout(expire, 50);
}
function withDeadline(work, timeout) {
  const host = typeof process === "undefined" ? void 0 : process;
  return new Promise((resolve2) => {
    const settle = (result) => {
      clearTimeout(timer);
      if (waiting.delete(expire) && waiting.size === 0)
        host?.off?.("beforeExit", giveUp);
      resolve2(result);
    };
    const expire = () => settle(false);
    const timer = setTimeout(expire, Math.min(timeout, MAX_DELAY));
    timer.unref?.();
    if (waiting.add(expire).size === 1)
      host?.on?.("beforeExit", giveUp);
    work.then(settle);
  });
}

// packages/core/dist/esm/fields.js
var owns = {}.hasOwnProperty;
var hasTag = (value, tag) => ({}).toString.call(value) === `[object ${tag}]`;
function isError(value) {
  try {
    return value instanceof Error || hasTag(value, "Error");
  } catch {
    return false;
  }
}
function textOf(value) {
  try {
    return String(isError(value) ? value.message : value ?? "");
  } catch {
    return "?";
  }
}
var thrown = (error) => `[Thrown: ${textOf(error)}]`;
function put(target, key, value) {
  if (key !== "__proto__")
    target[key] = value;
  else
    Object.defineProperties(target, Object.getOwnPropertyDescriptors({ [key]: value }));
}
function assign(target, source) {
  for (const key in source) {
    if (!owns.call(source, key))
      continue;
    try {
      const value = source[key];
      put(target, key, value === source ? "[Circular]" : value);
    } catch (error) {
      put(target, key, thrown(error));
    }
  }
  return target;
}
function isPlain(value) {
  const prototype = value ? Object.getPrototypeOf(value) : [];
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}
function addDetails(fields, details) {
  try {
    if (isPlain(details))
      return assign(fields, details);
    if (isError(details))
      fields.err = details;
    else if (details != null) {
      const instance = details;
      const hasFields = hasTag(instance, "Object") && !instance.pipe && !instance.raw?.pipe;
      const json = hasFields && (instance.toJSON ? instance.toJSON() : instance);
      if (hasTag(json, "Object"))
        assign(fields, json);
      else
        fields.value = details;
    }
  } catch (error) {
    fields.value = thrown(error);
  }
  return fields;
}
function snapshot(fields) {
  const copies = /* @__PURE__ */ new Map();
  const copy = (value) => {
    try {
      if (!copies.has(value) && (Array.isArray(value) ? value.length < 1e5 : isPlain(value))) {
        const target = assign(Array.isArray(value) ? [] : {}, value);
        if (copies.set(value, target).size < 1e5)
          for (const key in target)
            put(target, key, copy(target[key]));
      }
    } catch {
    }
    return copies.get(value) ?? value;
  };
  return copy(fields);
}

// packages/core/dist/esm/slot.js
var slot = globalThis[/* @__PURE__ */ Symbol.for("logseam")] ??= {
  epoch: 0,
  depth: 0,
  held: [],
  overflow: 0,
  repeats: /* @__PURE__ */ new Map()
};

// packages/core/dist/esm/report.js
function report(source, error, record) {
  slot.depth++;
  try {
    (source.onError ?? print)(error, record);
  } catch {
    print(error, record);
  } finally {
    slot.depth--;
  }
}
function watch(result, source, record) {
  const target = slot.depth > 1 ? {} : source;
  result?.catch?.((error) => report(target, error, record));
  return result;
}
function print(error, record) {
  const key = textOf(error);
  const repeats = slot.repeats.get(key) ?? -1;
  if (slot.repeats.size > 99)
    slot.repeats.clear();
  slot.repeats.set(key, repeats + 1);
  try {
    if (repeats < 0)
      console.error("logseam:%s", record ? ` while logging ${JSON.stringify(record.message)}:` : "", error);
  } catch {
  }
}
function reportRepeats() {
  const counts = [...slot.repeats].filter(([, count]) => count > 0);
  slot.repeats.clear();
  for (const [text, count] of counts)
    report({}, `${count} more times: ${text}`);
  slot.repeats.clear();
}

// packages/core/dist/esm/flush.js
var DEFAULT_TIMEOUT = 5e3;
function flushSinks(binding) {
  const fail = (error) => {
    if (!error?.reported)
      report(binding, error);
    return false;
  };
  const results = [];
  const shared = /* @__PURE__ */ new Set();
  for (const sink of [...binding.sinks.values()]) {
    try {
      if (shared.has(sink.flush))
        continue;
      if (!/\bthis\b/.test(String(sink.flush)))
        shared.add(sink.flush);
      const pending = sink.flush?.();
      if (pending)
        results.push(Promise.resolve(pending).then(() => true, fail));
    } catch (error) {
      results.push(Promise.resolve(fail(error)));
    }
  }
  return results;
}
function retireSinks(binding) {
  for (const result of flushSinks(binding)) {
    binding.leaving.add(result);
    result.then(() => binding.leaving.delete(result));
  }
  binding.sinks.clear();
  slot.epoch++;
}
function startFlush(bindings = slot.bindings ?? [], timeout = DEFAULT_TIMEOUT) {
  const results = bindings.flatMap((binding) => {
    const pending = [...binding.leaving, ...flushSinks(binding)];
    if (binding.sink !== slot.sink)
      binding.sinks.clear();
    return pending;
  });
  reportRepeats();
  if (results.length === 0)
    return void 0;
  return withDeadline(Promise.all(results).then((all) => all.every(Boolean)), timeout);
}
function flush(options = {}) {
  checkOptions("flush", options, ["timeout"]);
  const { timeout = DEFAULT_TIMEOUT } = options;
  if (typeof timeout !== "number" || !(timeout >= 0))
    refuse("flush", timeout, "a timeout in milliseconds");
  return startFlush(slot.bindings, timeout) ?? Promise.resolve(true);
}

// packages/core/dist/esm/replay.js
var MAX_HELD = 256;
var holdingSink = {
  enabled: (level) => !!slot.held && level !== "trace" && level !== "debug",
  write(record) {
    const held = slot.held;
    if (held.length < MAX_HELD)
      held.push({ ...record, fields: snapshot(record.fields) });
    else
      slot.overflow++;
  }
};
function stamped(record) {
  const { loggedAt } = record.fields;
  const own = loggedAt === void 0 ? {} : { "fields.loggedAt": loggedAt };
  return { ...record, fields: { ...record.fields, ...own, loggedAt: new Date(record.time).toISOString() } };
}
function replay(binding) {
  const records = (slot.held ?? []).map(stamped);
  const dropped = slot.overflow;
  slot.held = void 0;
  slot.overflow = 0;
  if (dropped > 0) {
    const message = `dropped ${dropped} records that came before setLoggerFactory, after the first ${MAX_HELD}`;
    records.push({ time: Date.now(), level: "warn", logger: "logseam", message, fields: { dropped } });
  }
  slot.depth++;
  for (const record of records) {
    try {
      const sink = binding.sink(record.logger);
      if (sink.enabled(record.level))
        watch(sink.write(record), binding, record);
    } catch (error) {
      report(binding, error, record);
    }
  }
  slot.depth--;
}

// packages/core/dist/esm/rules.js
var ALIASES = {
  verbose: "debug",
  warning: "warn",
  err: "error",
  critical: "fatal",
  off: "silent",
  none: "silent"
};
var keyOf = (name) => name.toLowerCase().replace(/[.:/]?\*$/, "");
function ruleFor(name) {
  if (!slot.rules?.size)
    return void 0;
  const key = name.toLowerCase();
  for (let end = key.length; end > 0; end--) {
    const rule = end === key.length || ".:/".includes(key.charAt(end)) ? slot.rules.get(key.slice(0, end)) : void 0;
    if (rule)
      return rule;
  }
  return void 0;
}
function setLevel(name, level) {
  if (typeof name !== "string")
    refuse("setLevel", name, 'the name of a logger, or "" for all, and then a level');
  if (arguments.length < 2 && isThreshold(name))
    refuse("setLevel", name, `a name first: setLevel("", "${name}")`);
  slot.rules ??= /* @__PURE__ */ new Map();
  if (level === void 0)
    slot.rules.delete(keyOf(name));
  else {
    checkThreshold("setLevel", level);
    slot.rules.set(keyOf(name), level);
  }
  slot.epoch++;
}
function setLevels(rules) {
  if (typeof (rules ?? "") !== "string")
    refuse("setLevels", rules, 'a text such as "info,raft=debug"');
  const text = (rules ?? "").normalize("NFKC").replace(/["'`‘’“”\u200b]/g, "");
  const entries = text.split(/[,;\r\n]/).map((entry) => entry.trim());
  slot.rules = new Map(entries.filter(Boolean).map(parseRule));
  slot.epoch++;
}
function parseRule(entry) {
  const split = entry.lastIndexOf("=");
  const name = keyOf(entry.slice(0, Math.max(split, 0)).trim());
  const word = entry.slice(split + 1).trim().toLowerCase();
  const level = ALIASES[word] ?? word;
  const problem = (text) => new TypeError(`setLevels: ${JSON.stringify(entry)} ${text} ${THRESHOLD_WORDS}.`);
  if (/[\0\ufffd]/.test(entry))
    throw problem("was read in the wrong encoding. Save it as UTF-8, with");
  if (!isThreshold(level))
    throw problem("has no such level. Use");
  const [first = "", ...rest] = name.split(/\s+/);
  if (/[=*]/.test(name) || rest.length > 0 && isThreshold(ALIASES[first] ?? first)) {
    throw problem("is not one rule. Write name=level, with commas between rules, * only at the end of a name, and");
  }
  return [name, level];
}

// packages/core/dist/esm/binding.js
var MAX_SINKS = 1024;
function bind(factory, onError) {
  const binding = {
    onError,
    sinks: /* @__PURE__ */ new Map(),
    leaving: /* @__PURE__ */ new Set(),
    sink(name, level = ruleFor(name) ?? slot.rules?.get("")) {
      const key = `${level} ${name}`;
      let sink = binding.sinks.get(key);
      if (!sink) {
        if (binding.sinks.size >= MAX_SINKS)
          retireSinks(binding);
        sink = factory(name, level);
        if (typeof sink?.enabled !== "function" || typeof sink.write !== "function") {
          refuse("setLoggerFactory", sink, "a factory that returns a Sink: { enabled, write }");
        }
        binding.sinks.set(key, sink);
      }
      return sink;
    }
  };
  return binding;
}
function use(bindings) {
  slot.bindings = bindings;
  slot.sink = bindings.at(-1)?.sink;
  slot.onError = bindings.at(-1)?.onError;
  slot.epoch++;
  reportRepeats();
}
function setLoggerFactory(factory, options = {}) {
  checkFactory("setLoggerFactory", factory);
  checkOptions("setLoggerFactory", options, ["onError"]);
  const { onError } = options;
  if (onError !== void 0 && typeof onError !== "function")
    refuse("setLoggerFactory", onError, "a function as onError");
  const binding = bind(factory, onError);
  use([...slot.bindings ?? [], binding]);
  replay(binding);
  return async () => {
    use((slot.bindings ?? []).filter((other) => other !== binding));
    await startFlush([binding]);
  };
}

// packages/core/dist/esm/logger.js
var MAX_DEPTH = 3;
function routeTo(source, name, level) {
  return { source, name, level, epoch: -1, sink: holdingSink };
}
function rebind(route) {
  try {
    if (slot.depth++ > MAX_DEPTH)
      throw new Error("a log call loops");
    route.sink = route.source.sink ? route.source.sink(route.name, route.level) : holdingSink;
    route.epoch = route.source.epoch;
  } finally {
    slot.depth--;
  }
}
function isEnabled(route, level) {
  try {
    if (route.epoch !== route.source.epoch)
      rebind(route);
    return route.sink.enabled(level);
  } catch (error) {
    route.epoch = -1;
    route.sink = {
      write() {
        throw error;
      }
    };
    return true;
  }
}
function write(route, bound, entry, level, message, details) {
  if (slot.depth > MAX_DEPTH)
    return;
  const outer = slot.entry;
  const fields = {};
  const record = { time: Date.now(), level, logger: route.name, message: "", fields };
  try {
    slot.depth++;
    assign(fields, slot.context?.getStore());
    assign(fields, bound);
    if (typeof message === "string")
      record.message = message;
    else if (Object(message) !== message)
      record.message = textOf(message);
    else {
      addDetails(fields, message);
      if (typeof details === "string")
        [record.message, details] = [details, void 0];
      else if (isError(fields.err))
        record.message = textOf(fields.err);
    }
    if (slot.depth > MAX_DEPTH)
      throw new Error("a log call loops");
    try {
      if (typeof details === "function")
        details = watch(details(), route.source, record);
    } catch (error) {
      report(route.source, error, record);
      details = thrown(error);
    }
    if (details != null)
      addDetails(fields, details);
    slot.entry ??= entry;
    watch(route.sink.write(record), route.source, record);
  } catch (error) {
    report(route.source, error, record);
  } finally {
    slot.depth--;
    slot.entry = outer;
  }
}
function makeLogger(route, bound) {
  return {
    name: route.name,
    trace: function method(message, details) {
      if (isEnabled(route, "trace"))
        write(route, bound, method, "trace", message, details);
    },
    debug: function method(message, details) {
      if (isEnabled(route, "debug"))
        write(route, bound, method, "debug", message, details);
    },
    info: function method(message, details) {
      if (isEnabled(route, "info"))
        write(route, bound, method, "info", message, details);
    },
    warn: function method(message, details) {
      if (isEnabled(route, "warn"))
        write(route, bound, method, "warn", message, details);
    },
    error: function method(message, details) {
      if (isEnabled(route, "error"))
        write(route, bound, method, "error", message, details);
    },
    fatal: function method(message, details) {
      if (isEnabled(route, "fatal"))
        write(route, bound, method, "fatal", message, details);
    },
    log: function method(level, message, details) {
      if (!LEVELS.includes(level))
        level = "info";
      if (isEnabled(route, level))
        write(route, bound, method, level, message, details);
    },
    enabled: (level) => LEVELS.includes(level) && isEnabled(route, level),
    child: (fields, level) => makeLogger(typeof level === "string" ? routeTo(route.source, route.name, level) : route, addDetails(assign({}, bound), fields)),
    named: (name) => makeLogger(routeTo(route.source, [route.name, textOf(name)].filter(Boolean).join("."), route.level), bound)
  };
}
function getLogger(name) {
  return makeLogger(routeTo(slot, textOf(name)));
}
function createLogger(factory, name = "") {
  checkFactory("createLogger", factory);
  return makeLogger(routeTo({ epoch: 0, sink: factory }, textOf(name)));
}
var noopLogger = /* @__PURE__ */ createLogger(() => ({ enabled: () => false, write() {
} }));

// packages/core/dist/esm/protocol.js
function reportFailure(error, record) {
  report(slot, error, record);
}
function reportProblem(message) {
  const error = new Error(message);
  error.stack = `Error: ${message}`;
  report(slot, error);
}
function succeeds(logCall) {
  const { onError } = slot;
  let hasFailed = false;
  slot.onError = (error, record) => {
    hasFailed = true;
    report({ onError }, error, record);
  };
  logCall();
  slot.onError = onError;
  return slot.sink !== void 0 && !hasFailed;
}
function contextStore(create) {
  slot.context ??= create();
  return slot.context;
}

// packages/node/dist/esm/context.js
var import_node_async_hooks = require("node:async_hooks");
function runWithContext(fields, body) {
  if (typeof fields !== "object" || fields === null)
    refuse("runWithContext", fields, "fields first, such as { requestId }");
  if (typeof body !== "function")
    refuse("runWithContext", body, "the function to run as the second argument");
  const store = contextStore(() => new import_node_async_hooks.AsyncLocalStorage());
  return store.run(addDetails(addDetails({}, store.getStore()), fields), body);
}

// packages/node/dist/esm/exit.js
var import_node_os = require("node:os");
var import_node_util = require("node:util");
var SIGNALS = ["SIGTERM", "SIGINT"];
var INSTALLED = /* @__PURE__ */ Symbol.for("logseam.flushOnExit");
function flushOnExit(options = {}) {
  checkOptions("flushOnExit", options, ["timeout"]);
  const { timeout = 5e3 } = options;
  if (typeof timeout !== "number" || !(timeout >= 0))
    refuse("flushOnExit", timeout, "a timeout in milliseconds");
  const globals = globalThis;
  const flushAll = async () => await flush({ timeout }) && flush({ timeout });
  globals[INSTALLED] ??= { count: 0, uninstall: install(flushAll) };
  const installed = globals[INSTALLED];
  installed.count++;
  let isUndone = false;
  return () => {
    if (isUndone)
      return;
    isUndone = true;
    if (--installed.count > 0)
      return;
    delete globals[INSTALLED];
    installed.uninstall();
  };
}
function passiveListeners() {
  const version3 = process.__signal_exit_emitter__;
  return (globalThis[/* @__PURE__ */ Symbol.for("signal-exit emitter")]?.count ?? 0) + (version3?.count ?? 0);
}
function install(flushAll) {
  const onSignal = async (signal) => {
    const isAlone = process.listenerCount(signal) - passiveListeners() <= 1;
    if (isAlone)
      process.off(signal, onSignal);
    await flushAll();
    if (!isAlone)
      return;
    process.once("exit", () => process.removeAllListeners(signal).kill(process.pid, signal));
    process.exit(128 + import_node_os.constants.signals[signal]);
  };
  const onUncaught = async (error, origin) => {
    const isAlone = process.listenerCount("uncaughtException") === 1;
    const log = getLogger("process");
    const message = origin === "unhandledRejection" ? "unhandled rejection" : "uncaught exception";
    const isLogged = log.enabled("fatal") && succeeds(() => log.fatal(message, { err: error }));
    let isFlushed = false;
    const finish = () => {
      process.exitCode = 1;
      if (!isLogged || !isFlushed)
        process.stderr.write(`${(0, import_node_util.inspect)(error)}
`);
    };
    if (isAlone)
      process.once("exit", finish);
    isFlushed = await flushAll();
    if (isAlone)
      process.exit(1);
  };
  let hasFlushed = false;
  const onBeforeExit = () => {
    if (!hasFlushed)
      setImmediate(flushAll);
    hasFlushed = true;
  };
  for (const signal of SIGNALS)
    process.prependListener(signal, onSignal);
  process.prependListener("uncaughtException", onUncaught).on("beforeExit", onBeforeExit);
  return () => {
    for (const signal of SIGNALS)
      process.off(signal, onSignal);
    process.off("uncaughtException", onUncaught).off("beforeExit", onBeforeExit);
  };
}

// packages/node/dist/esm/file.js
var import_node_fs3 = require("node:fs");
var import_node_path3 = require("node:path");

// packages/encode/dist/esm/drain.js
var PATIENCE = 50;
function drained(gauge) {
  let last = gauge();
  if (last === 0)
    return void 0;
  let owed = last;
  return new Promise((resolve2, reject) => {
    let stalls = 0;
    const poll = () => {
      try {
        const left = gauge();
        stalls = left === last ? stalls + 1 : 0;
        owed -= Math.max(last - left, 0);
        last = left;
        if (left === 0 || owed <= 0)
          resolve2();
        else if (stalls < PATIENCE)
          setTimeout(poll, 1);
        else
          setTimeout(poll, 20).unref?.();
      } catch (error) {
        reject(error);
      }
    };
    setTimeout(poll, 1);
  });
}
function inOrder([first, ...rest]) {
  if (!first)
    return void 0;
  const pending = first();
  return pending ? pending.then(() => inOrder(rest)) : inOrder(rest);
}
function drainStream(stream, inside) {
  const parts = stream;
  const pipes = () => "_transform" in stream ? [parts._readableState?.pipes ?? []].flat() : [];
  const checked = (length = 0) => {
    if (parts.errored)
      throw parts.errored;
    if (length > 0 && parts.destroyed)
      throw new Error("a log stream was destroyed before it had written everything");
    return length;
  };
  return inOrder([
    () => drained(() => checked(parts.writableLength ?? parts._writableState?.length)),
    () => drained(() => checked(pipes().length > 0 ? parts._readableState?.length : 0)),
    () => inside?.(stream),
    () => allFlushed(pipes().map((next) => () => drainStream(next, inside)))
  ]);
}
function allFlushed(flushes) {
  const pending = flushes.flatMap((flush2) => {
    try {
      return flush2() ?? [];
    } catch (error) {
      return Promise.reject(error);
    }
  });
  if (pending.length === 0)
    return void 0;
  return Promise.allSettled(pending).then((results) => {
    for (const result of results)
      if (result.status === "rejected")
        throw result.reason;
  });
}

// packages/encode/dist/esm/outputs.js
function flushOutput(output) {
  const flushed = typeof output.flush === "function" ? output.flush() : void 0;
  return flushed ? Promise.resolve(flushed) : drainStream(output);
}
var watched = /* @__PURE__ */ new WeakSet();
function watchOutput(output) {
  if (watched.has(output))
    return;
  watched.add(output);
  let reported;
  output.on?.("error", (error) => {
    const cause = String(error?.code ?? error);
    if (cause !== "EPIPE" && cause !== reported)
      reportFailure(error);
    reported = cause;
  });
}

// packages/node/dist/esm/append-file.js
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var AppendFile = class {
  constructor(path, mode) {
    (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(path), { recursive: true });
    this.fd = (0, import_node_fs.openSync)(path, "a", mode);
    const stats = (0, import_node_fs.fstatSync)(this.fd);
    this.size = stats.size;
    this.modified = stats.mtimeMs;
    this.isRegular = stats.isFile();
    try {
      if (this.isRegular && endsInMidLine(path, this.size))
        this.append("\n", 1);
    } catch (error) {
      this.close();
      throw error;
    }
  }
  append(text, bytes) {
    let written = (0, import_node_fs.writeSync)(this.fd, text);
    while (written < bytes)
      written += (0, import_node_fs.writeSync)(this.fd, Buffer.from(text), written);
    this.size += bytes;
  }
  close() {
    (0, import_node_fs.closeSync)(this.fd);
  }
};
function endsInMidLine(path, size) {
  if (size === 0)
    return false;
  let fd;
  try {
    fd = (0, import_node_fs.openSync)(path, "r");
    const last = Buffer.alloc(1);
    (0, import_node_fs.readSync)(fd, last, 0, 1, size - 1);
    if (last[0] === 10)
      return false;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    return (0, import_node_fs.fstatSync)(fd).size === size;
  } catch {
    return false;
  } finally {
    if (fd !== void 0)
      (0, import_node_fs.closeSync)(fd);
  }
}

// packages/node/dist/esm/rotation.js
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var import_promises = require("node:stream/promises");
var import_node_zlib = require("node:zlib");
var SUFFIX = /^\.(\d{4})(\d\d)(\d\dT\d\d)(\d\d)(\d\d\.\d{3}Z)(\.gz|\.gz\.tmp)?$/;
var Rotation = class {
  constructor(path, options) {
    this.latest = 0;
    this.hasMore = false;
    checkOptions("fileOutput rotate", options, ["size", "interval", "keep", "maxAge", "compress"]);
    const { size, interval, keep = 0, maxAge, compress: compress2 = false } = options;
    for (const amount of [size, interval, maxAge]) {
      if (amount !== void 0 && !(typeof amount === "number" && amount > 0)) {
        refuse("fileOutput", amount, "rotate.size in bytes, and interval and maxAge in milliseconds, as numbers above 0");
      }
    }
    if (!Number.isInteger(keep) || keep < 0)
      refuse("fileOutput", keep, "a count of files as rotate.keep");
    if (typeof compress2 !== "boolean")
      refuse("fileOutput", compress2, "true or false as rotate.compress");
    if (size === void 0 && interval === void 0)
      refuse("fileOutput", options, "rotate with a size, an interval or both");
    this.path = path;
    this.options = { ...options };
  }
  isDue(file, bytes) {
    const { size = Infinity, interval } = this.options;
    const previous = file.modified;
    if (interval)
      file.modified = Date.now();
    if (file.size === 0 || !file.isRegular)
      return false;
    return file.size + bytes > size || !!interval && Math.floor(file.modified / interval) > Math.floor(previous / interval);
  }
  /** Moves the current file aside. */
  rotate() {
    let target;
    do {
      this.latest = Math.max(Date.now(), this.latest + 1);
      target = `${this.path}.${new Date(this.latest).toISOString().replace(/[-:]/g, "")}`;
    } while ((0, import_node_fs2.existsSync)(target) || (0, import_node_fs2.existsSync)(`${target}.gz`));
    if ((0, import_node_fs2.existsSync)(this.path))
      (0, import_node_fs2.renameSync)(this.path, target);
  }
  /** Prunes, and starts to compress. After a restart this also finishes what a kill interrupted. */
  tidy() {
    const { keep, maxAge, compress: compress2 } = this.options;
    try {
      if (this.latest === 0 || keep !== void 0 || maxAge !== void 0)
        this.prune();
    } catch (error) {
      this.report("prune", error);
    }
    this.hasMore = true;
    if (compress2)
      this.pending ??= this.compressAll();
  }
  /** The old files, oldest first, each by its path without `.gz`. */
  list() {
    const name = (0, import_node_path2.basename)(this.path);
    const stems = /* @__PURE__ */ new Set();
    for (const entry of (0, import_node_fs2.readdirSync)((0, import_node_path2.dirname)(this.path)).sort()) {
      const match = entry.startsWith(name) && SUFFIX.exec(entry.slice(name.length));
      if (!match)
        continue;
      const [, year, month, dayAndHour, minute, second, extension = ""] = match;
      this.latest = Math.max(this.latest, Date.parse(`${year}-${month}-${dayAndHour}:${minute}:${second}`) || 0);
      stems.add((0, import_node_path2.join)((0, import_node_path2.dirname)(this.path), entry.slice(0, entry.length - extension.length)));
    }
    return [...stems];
  }
  prune() {
    const { keep = Infinity, maxAge } = this.options;
    const stems = this.list();
    const isExpired = (path, age) => Date.now() - ((0, import_node_fs2.statSync)(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity) > age;
    stems.forEach((stem, index) => {
      if (index < stems.length - keep || maxAge && (isExpired(stem, maxAge) || isExpired(`${stem}.gz`, maxAge))) {
        for (const path of [stem, `${stem}.gz`, `${stem}.gz.tmp`])
          (0, import_node_fs2.rmSync)(path, { force: true });
      }
    });
  }
  async compressAll() {
    try {
      while (this.hasMore) {
        await Promise.resolve();
        this.hasMore = false;
        for (const stem of this.list())
          await compress(stem);
      }
    } catch (error) {
      this.report("compress", error);
    }
    this.pending = void 0;
  }
  report(action, cause) {
    reportProblem(`fileOutput could not ${action} the old files of ${this.path}: ${textOf(cause)}`);
  }
};
async function compress(path) {
  const stats = (0, import_node_fs2.statSync)(path, { throwIfNoEntry: false });
  if (!stats)
    return;
  const draft = `${path}.gz.tmp`;
  try {
    await (0, import_promises.pipeline)((0, import_node_fs2.createReadStream)(path), (0, import_node_zlib.createGzip)(), (0, import_node_fs2.createWriteStream)(draft, { mode: stats.mode }));
    if ((0, import_node_fs2.existsSync)(path)) {
      (0, import_node_fs2.utimesSync)(draft, stats.atime, stats.mtime);
      (0, import_node_fs2.renameSync)(draft, `${path}.gz`);
      (0, import_node_fs2.rmSync)(path);
    }
  } catch (error) {
    if ((0, import_node_fs2.existsSync)(path))
      throw error;
  } finally {
    (0, import_node_fs2.rmSync)(draft, { force: true });
  }
}

// packages/node/dist/esm/file.js
var RETRY_AFTER = 1e3;
function fileOutput(path, options = {}) {
  if (typeof path !== "string" || path === "")
    refuse("fileOutput", path, "the path of the log file");
  checkOptions("fileOutput", options, ["mode", "rotate"]);
  const { mode = 432, rotate } = options;
  if (!Number.isInteger(mode) || mode < 0 || mode > 4095)
    refuse("fileOutput", mode, "a mode such as 0o640");
  const fullPath = rotate && (0, import_node_fs3.existsSync)(path) && (0, import_node_fs3.statSync)(path).isFile() ? (0, import_node_fs3.realpathSync)(path) : (0, import_node_path3.resolve)(path);
  const rotation = rotate === void 0 ? void 0 : new Rotation(fullPath, rotate);
  let file;
  let isClosed = false;
  let failedAt;
  let usedStderr = false;
  const release = () => {
    const previous = file;
    file = void 0;
    try {
      previous?.close();
    } catch (error) {
      reportFailure(error);
    }
  };
  const open = () => {
    release();
    if (isClosed)
      throw new Error("it was closed");
    file = new AppendFile(fullPath, mode);
    rotation?.tidy();
    return file;
  };
  const fail = (cause) => {
    release();
    const isNew = failedAt === void 0;
    failedAt = Date.now();
    if (isNew)
      reportProblem(`fileOutput cannot write to ${fullPath}, so records go to stderr: ${textOf(cause)}`);
  };
  const reopen = () => {
    try {
      if (!isClosed)
        open();
    } catch (error) {
      fail(error);
    }
  };
  const append = (text) => {
    if (!file && failedAt !== void 0 && Math.abs(Date.now() - failedAt) < RETRY_AFTER)
      return false;
    try {
      const bytes = Buffer.byteLength(text);
      let target = file ?? open();
      if (rotation?.isDue(target, bytes)) {
        release();
        rotation.rotate();
        target = open();
      }
      target.append(text, bytes);
      failedAt = void 0;
      return true;
    } catch (error) {
      fail(error);
      return false;
    }
  };
  const flush2 = () => allFlushed([() => rotation?.pending, () => usedStderr ? flushOutput(process.stderr) : void 0]);
  reopen();
  return {
    write(text) {
      if (append(text))
        return;
      watchOutput(process.stderr);
      usedStderr = true;
      process.stderr.write(text);
    },
    flush: flush2,
    reopen,
    async close() {
      isClosed = true;
      release();
      await flush2();
    }
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  createLogger,
  fileOutput,
  flush,
  flushOnExit,
  getLogger,
  noopLogger,
  runWithContext,
  setLevel,
  setLevels,
  setLoggerFactory
});
