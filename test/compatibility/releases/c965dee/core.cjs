var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// <stdin>
var stdin_exports = {};
__export(stdin_exports, {
  createLogger: () => createLogger,
  fileOutput: () => fileOutput,
  flush: () => flush,
  flushOnExit: () => flushOnExit,
  getLevels: () => getLevels,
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
  if (typeof factory !== "function" || "stdSerializers" in factory || "mustBeCalled" in factory) {
    refuse(where, factory, "a LoggerFactory, such as consoleFactory() or pinoFactory(pino())");
  }
}

// packages/core/dist/esm/slot.js
var SLOT_KEY = /* @__PURE__ */ Symbol.for("logseam");
var slot = globalThis[SLOT_KEY] ??= {
  epoch: 0,
  depth: 0,
  held: [],
  overflow: 0,
  repeats: /* @__PURE__ */ new Map()
};

// packages/core/dist/esm/deadline.js
var host = /* @__PURE__ */ (({ setTimeout, clearTimeout, process: process2 }) => ({ setTimeout, clearTimeout, process: process2 }))(globalThis);
var MAX_DELAY = 2 ** 31 - 1;
function expireFlushes() {
  const { setTimeout } = host;
  for (const expire of slot.flushes ?? [])
    setTimeout(expire, 50);
}
function withDeadline(work, timeout, isAwaited) {
  const { setTimeout, clearTimeout, process: process2 } = host;
  slot.flushes ??= /* @__PURE__ */ new Set();
  const { flushes } = slot;
  return new Promise((resolve2) => {
    const settle = (result) => {
      clearTimeout(timer);
      if (flushes.delete(expire) && flushes.size === 0)
        process2?.off?.("beforeExit", expireFlushes);
      resolve2(result);
    };
    const expire = () => settle(false);
    const timer = setTimeout(expire, Math.min(timeout, MAX_DELAY));
    timer.unref?.();
    if (isAwaited && flushes.add(expire).size === 1)
      process2?.on?.("beforeExit", expireFlushes);
    work.then(settle);
  });
}

// packages/core/dist/esm/fields.js
var owns = {}.hasOwnProperty;
var hasTag = (value, tag) => ({}).toString.call(value) === `[object ${tag}]`;
function isError(value) {
  try {
    return value instanceof Error || hasTag(value, "Error") || hasTag(value, "DOMException");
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
      if (hasTag(json, "Object") && (!("target" in json) || Object.keys(json)[0]))
        assign(fields, json);
      else
        fields.value = details;
    }
  } catch (error) {
    fields.value = thrown(error);
  }
  return fields;
}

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
  if (slot.depth > 1)
    source = {};
  result?.catch?.((error) => report(source, error, record));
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
var FLUSH_TIMEOUT = 5e3;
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
      if (sink.flush?.shared)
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
function startFlush(bindings = slot.bindings ?? [], timeout = FLUSH_TIMEOUT, isAwaited = true) {
  const results = bindings.flatMap((binding) => {
    const pending = [...binding.leaving, ...flushSinks(binding)];
    if (binding.sink !== slot.sink)
      binding.sinks.clear();
    return pending;
  });
  reportRepeats();
  if (results.length === 0)
    return void 0;
  return withDeadline(Promise.all(results).then((all) => all.every(Boolean)), timeout, isAwaited);
}
function flush(options = {}) {
  checkOptions("flush", options, ["timeout"]);
  const { timeout = FLUSH_TIMEOUT } = options;
  if (typeof timeout !== "number" || !(timeout >= 0))
    refuse("flush", timeout, "a timeout in milliseconds");
  return startFlush(slot.bindings, timeout) ?? Promise.resolve(true);
}

// packages/core/dist/esm/limits.js
var MAX_DEPTH = 3;
var MAX_HELD = 256;
var HELD_ROOM = 3e5;
var ENTRY_ROOM = 16;

// packages/core/dist/esm/replay.js
var isStandIn = (copy) => copy === "[Released]" || isError(copy);
var hasStandIn = (copy) => isStandIn(copy) || Object(copy) === copy && Object.values(copy).some(hasStandIn);
function restore(copy, original, ancestors = /* @__PURE__ */ new Map()) {
  if (original === void 0 || !hasStandIn(copy))
    return copy;
  if (ancestors.has(original))
    return ancestors.get(original);
  if (isStandIn(copy))
    return original;
  const target = copy;
  const path = new Map(ancestors).set(original, target);
  try {
    const originals = assign({}, original);
    for (const key of Object.keys(target))
      put(target, key, restore(target[key], originals[key], path));
  } catch {
  }
  return target;
}
function toReplayed({ source, ...copy }) {
  const record = restore(copy, source?.deref());
  const fields = addDetails({}, record.fields);
  if (fields.loggedAt !== void 0)
    fields["fields.loggedAt"] = fields.loggedAt;
  fields.loggedAt = new Date(record.time).toISOString();
  return { ...record, fields };
}
function replay(binding) {
  const records = (slot.held ?? []).map(toReplayed);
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
  all: "trace",
  silly: "trace",
  verbose: "debug",
  warning: "warn",
  err: "error",
  critical: "fatal",
  off: "silent",
  none: "silent"
};
var keyOf = (name) => name.toLowerCase().replace(/[.:/]?\*$|[.:/]$/, "");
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
  slot.rules = new Map(parseRules(rules ?? ""));
  slot.epoch++;
}
function getLevels() {
  const entries = [...slot.rules ?? []].sort(([a], [b]) => a < b ? -1 : 1).filter(([name]) => canSpell(name));
  return entries.map(([name, level]) => name ? `${name}=${level}` : level).join();
}
function canSpell(name) {
  try {
    return parseRules(`${name}=info`)[0]?.[0] === name;
  } catch {
    return false;
  }
}
function parseRules(rules) {
  const text = rules.normalize("NFKC").replace(/["'`‘’“”\u200b]/g, "");
  const entries = text.split(/[,;\r\n]/).map((entry) => entry.trim());
  return entries.filter(Boolean).map(parseRule);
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
function setBindings(bindings) {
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
  setBindings([...slot.bindings ?? [], binding]);
  replay(binding);
  return async () => {
    setBindings((slot.bindings ?? []).filter((other) => other !== binding));
    await startFlush([binding]);
  };
}

// packages/core/dist/esm/debug-variable.js
function isDebugged(name) {
  const { process: process2, Deno } = globalThis;
  let isNamed = false;
  try {
    if (Deno && Deno.permissions.querySync({ name: "env", variable: "DEBUG" }).state !== "granted")
      return false;
    for (const [, minus, pattern] of (process2?.env.DEBUG ?? "").matchAll(/(-?)([^\s,]+)/g)) {
      if (!name.match(`^${pattern.replace(/\W/g, "\\$&").replace(/\\\*/g, ".*")}$`))
        continue;
      if (minus)
        return false;
      isNamed = true;
    }
    return isNamed;
  } catch {
    return false;
  }
}

// packages/core/dist/esm/hold.js
function smallCopy(value, room) {
  try {
    if (typeof value === "string")
      return value.length < room ? [...value].join("") : "[Released]";
    if (Object(value) !== value)
      return value;
    const target = Array.isArray(value) ? [] : isError(value) ? (
      // Not `new Error`, whose stack would keep the callers' closures alive.
      {
        __proto__: Object.getPrototypeOf(value),
        name: value.name,
        message: value.message,
        stack: value.stack,
        cause: value.cause
      }
    ) : isPlain(value) && {};
    if (target) {
      room /= 2 + (Array.isArray(value) ? value : Object.keys(value)).length;
      if (room > ENTRY_ROOM) {
        for (const key of Object.keys(assign(target, value)))
          target[key] = smallCopy(target[key], room);
        return target;
      }
    }
  } catch {
  }
  return "[Released]";
}
function holdingSink(name) {
  const isPrinted = isDebugged(name);
  const isHeld = (level) => !!slot.held && level !== "trace" && level !== "debug";
  return {
    enabled: (level) => isPrinted || isHeld(level),
    write(record) {
      if (isPrinted)
        console.error("%s", name, record.level, record.message, ...Object.keys(record.fields).length ? [record.fields] : []);
      if (!isHeld(record.level))
        return;
      if (slot.held.length < MAX_HELD) {
        slot.held.push({
          // Workers with an old compatibility date have no WeakRef.
          source: globalThis.WeakRef && new WeakRef(record),
          ...smallCopy(record, HELD_ROOM)
        });
      } else
        slot.overflow++;
    }
  };
}

// packages/core/dist/esm/logger.js
function routeTo(source, name, level) {
  return { name, level, source, epoch: -1 };
}
function rebind(route) {
  try {
    if (slot.depth++ > MAX_DEPTH)
      throw Error("a log call loops");
    route.sink = (route.source.sink ?? holdingSink)(route.name, route.level);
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
function write(route, level, message, details, more, bound, entry) {
  if (slot.depth > MAX_DEPTH)
    return;
  const outer = slot.entry;
  const fields = {};
  const record = { time: Date.now(), level, logger: route.name, message: "", fields };
  try {
    slot.depth++;
    assign(fields, slot.context?.getStore());
    assign(fields, bound);
    if (typeof details === "number" && more?.[details] === message)
      details = more = null;
    if (typeof message === "string")
      record.message = message;
    else if (Object(message) !== message)
      record.message = textOf(message);
    else {
      addDetails(fields, message);
      if (typeof details === "string") {
        record.message = details;
        details = null;
      } else if (isError(fields.err))
        record.message = textOf(fields.err);
    }
    if (slot.depth > MAX_DEPTH)
      throw Error("a log call loops");
    try {
      if (typeof details === "function")
        details = watch(details(), route.source, record);
    } catch (error) {
      report(route.source, error, record);
      details = thrown(error);
    }
    if (details != null)
      addDetails(fields, details);
    if (more != null)
      addDetails(fields, isPlain(more) || isError(more) && !fields.err ? more : { more });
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
    trace: function method(message, details, more) {
      if (isEnabled(route, "trace"))
        write(route, "trace", message, details, more, bound, method);
    },
    debug: function method(message, details, more) {
      if (isEnabled(route, "debug"))
        write(route, "debug", message, details, more, bound, method);
    },
    info: function method(message, details, more) {
      if (isEnabled(route, "info"))
        write(route, "info", message, details, more, bound, method);
    },
    warn: function method(message, details, more) {
      if (isEnabled(route, "warn"))
        write(route, "warn", message, details, more, bound, method);
    },
    error: function method(message, details, more) {
      if (isEnabled(route, "error"))
        write(route, "error", message, details, more, bound, method);
    },
    fatal: function method(message, details, more) {
      if (isEnabled(route, "fatal"))
        write(route, "fatal", message, details, more, bound, method);
    },
    log: function method(level, message, details, more) {
      level = LEVELS.includes(level) ? level : "info";
      if (isEnabled(route, level))
        write(route, level, message, details, more, bound, method);
    },
    enabled: (level) => LEVELS.includes(level) && isEnabled(route, level),
    child: (fields, level, key) => makeLogger(
      // Only withLevel sets a level, and it passes the symbol. In older copies of the core it calls child({}, level).
      // That very call is still obeyed, but only to turn a level on, so no stray argument can hide a record.
      key === SLOT_KEY || LEVELS.includes(level) && !isEnabled(route, level) && !Object.keys(Object(fields)).length ? routeTo(route.source, route.name, level) : route,
      addDetails(assign({}, bound), fields)
    ),
    named: (name) => makeLogger(routeTo(route.source, [route.name, textOf(name)].filter((part) => part).join("."), route.level), bound)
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

// packages/core/dist/esm/context.js
var SCOPE = /* @__PURE__ */ Symbol.for("logseam.scope");
function contextStore(create2) {
  slot.context ??= create2();
  return slot.context;
}
function currentScope() {
  const context = slot.context?.getStore();
  if (context)
    context[SCOPE] ??= {};
  return context?.[SCOPE];
}

// packages/core/dist/esm/protocol.js
function reportFailure(error, record) {
  report(slot, error, record);
}
function reportProblem(message) {
  const error = new Error(message);
  error.stack = `Error: ${message}`;
  report(slot, error);
}
function flushNow(timeout) {
  return startFlush(slot.bindings, timeout, false);
}
function whileWriting(write2) {
  slot.depth++;
  try {
    return write2();
  } finally {
    slot.depth--;
  }
}

// packages/output/dist/esm/files/file.js
var import_node_fs5 = require("node:fs");
var import_node_path4 = require("node:path");

// packages/runtime/dist/esm/shared-state.js
var STATE = /* @__PURE__ */ Symbol.for("logseam.state");
function sharedState(name, create2) {
  const globals = globalThis;
  globals[STATE] ??= {};
  globals[STATE][name] ??= create2();
  return globals[STATE][name];
}

// packages/runtime/dist/esm/host.js
function host2() {
  const { process: process2 = {}, Deno } = globalThis;
  if (!Deno)
    return process2;
  const get = (_target, variable) => {
    if (Deno.permissions.querySync({ name: "env", variable }).state === "granted")
      return process2.env?.[variable];
    return variable === "NO_COLOR" && Deno.noColor ? "1" : void 0;
  };
  return new Proxy(process2, {
    get: (_target, key) => key === "env" ? new Proxy({}, { get }) : Reflect.get(process2, key)
  });
}
function ifAllowed(read) {
  try {
    return read();
  } catch {
    return void 0;
  }
}
var { setTimeout: start, clearTimeout: stop } = globalThis;
var MAX_DELAY2 = 2 ** 31 - 1;
function later(run, ms, holds = false) {
  const timer = start(run, Math.min(ms, MAX_DELAY2));
  if (!holds)
    timer.unref?.();
  return () => stop(timer);
}
var exit = /* @__PURE__ */ sharedState("exit", () => {
  const listeners = /* @__PURE__ */ new Set();
  const onExit = () => {
    for (const run of listeners)
      run();
  };
  return { listeners, onExit, isSignalled: false };
});
function atExit(run) {
  if (exit.listeners.size === 0)
    host2().on?.("exit", exit.onExit);
  exit.listeners.add(run);
  return () => {
    if (exit.listeners.delete(run) && exit.listeners.size === 0)
      host2().off?.("exit", exit.onExit);
  };
}
function exitBySignal(last) {
  exit.isSignalled = true;
  try {
    last();
    exit.onExit();
  } finally {
    exit.isSignalled = false;
  }
}
var running;
function isExiting() {
  running ??= host2();
  return running._exiting === true || exit.isSignalled;
}
var crash = /* @__PURE__ */ sharedState("crash", () => ({ isCrashing: false }));
function whileCrashing(flush2) {
  crash.isCrashing = true;
  try {
    return flush2();
  } finally {
    crash.isCrashing = false;
  }
}
var isClosedPipe = (error) => error?.code === "EPIPE";

// packages/runtime/dist/esm/patches.js
function replace(owner, key, value) {
  const original = owner[key];
  const wasOwn = Object.hasOwn(owner, key);
  ifAllowed(() => Reflect.set(owner, key, value));
  return () => {
    if (owner[key] !== value)
      return;
    if (wasOwn)
      ifAllowed(() => Reflect.set(owner, key, original));
    else
      Reflect.deleteProperty(owner, key);
  };
}
function undoAll(undos) {
  return () => {
    for (const undo of undos.splice(0))
      undo();
  };
}

// packages/runtime/dist/esm/settings.js
function cleanSetting(text) {
  const bare = text.replace(/[\u200b-\u200d\u2060\ufeff]/g, "").trim();
  return /^["'`‘“].*["'`’”]$/s.test(bare) ? bare.slice(1, -1).trim() : bare;
}

// packages/runtime/dist/esm/shared-flags.js
function markReported(error) {
  return Object.assign(error, { reported: true });
}

// packages/output/dist/esm/streams/backlog.js
var MAX_STREAM = 64 * 1024 * 1024;
var Backlog = class {
  constructor(stream, outage) {
    this.lengths = [];
    this.stream = stream;
    this.outage = outage;
  }
  /** Whether a record may join the `held` characters that wait already. If not, it is counted. */
  admits(record, held) {
    if (held === 0) {
      if (this.cancel)
        this.settle();
    } else if (held > MAX_STREAM) {
      this.outage.drop(1, "its buffer was full");
      return false;
    } else if (typeof record === "string") {
      record.charCodeAt(0);
    }
    return true;
  }
  /** Notes a record that was written when the stream had `held` characters. */
  add(held) {
    const length = (this.stream.writableLength ?? 0) - held;
    if (length <= 0)
      return;
    if (this.lengths.push(length) % 5e5 === 0)
      this.lengths = this.lengths.slice(-this.count());
    this.cancel ??= atExit(() => this.count() > 0 && this.outage.drop(this.count(), "the process exited first"));
  }
  /** Ends the backlog, once the stream has caught up. */
  settle() {
    this.lengths = [];
    this.cancel?.();
    this.cancel = void 0;
    this.outage.end("forget");
  }
  count() {
    let count = 0;
    for (let left = this.stream.writableLength ?? 0; left > 0 && count < this.lengths.length; count++)
      left -= this.lengths.at(-1 - count);
    return count;
  }
};

// packages/output/dist/esm/streams/outage.js
var FIRST_REPORT = 1500;
var LATER_REPORTS = 5e3;
var Outage = class {
  constructor(output, isStderr = output === "stderr") {
    this.isAnnounced = false;
    this.isGathering = false;
    this.untold = 0;
    this.total = 0;
    this.sinceFlush = 0;
    this.due = 0;
    this.cancels = [];
    this.announced = 0;
    this.isStderr = isStderr;
    this.output = output;
  }
  /** Notes that the output cannot deliver. An outage that is brief and drops nothing need not be reported. */
  begin(cause) {
    if (this.cause !== void 0)
      return;
    this.cause = cause;
    this.schedule(FIRST_REPORT);
  }
  drop(count, cause) {
    this.begin(cause);
    this.untold += count;
    this.total += count;
    this.sinceFlush += count;
    if (!this.isGathering && (isExiting() || Date.now() >= this.due))
      this.tell();
  }
  /** Counts the drops of many records as one. At exit each would be told at once, as no later moment is sure to come. */
  together(run) {
    const { isGathering } = this;
    this.isGathering = true;
    run();
    this.isGathering = isGathering;
    if (this.untold > 0)
      this.drop(0, "");
  }
  /** The output delivers again, or is given up. With `ifHarmless`, an outage that nobody has noticed is forgotten. */
  end(ifHarmless = "report") {
    const { cause, untold, isAnnounced } = this;
    if (cause === void 0)
      return;
    this.cancel();
    this.cause = void 0;
    this.isAnnounced = false;
    if (untold > 0 || !isExiting() && (ifHarmless === "report" || isAnnounced))
      this.report(`had an outage (${cause}${isAnnounced ? this.serial : ""}) and`);
  }
  /** For a flush: throws if records were dropped since the last one, and says how many unless that has been said. */
  checkFlush() {
    const dropped = this.sinceFlush;
    this.sinceFlush = 0;
    if (this.untold > 0)
      this.tell();
    if (dropped > 0)
      throw markReported(new Error(`${this.output} dropped ${dropped} records`));
  }
  tell() {
    if (this.cause === void 0 || this.isStderr && !isExiting())
      return;
    const isNews = this.untold > 0 || !this.isAnnounced;
    if (!this.isAnnounced)
      this.announced++;
    this.isAnnounced = true;
    this.schedule(LATER_REPORTS);
    if (this.untold > 0)
      this.report(`cannot deliver (${this.cause}${this.serial}) and`);
    else if (isNews)
      reportProblem(`${this.output} cannot deliver (${this.cause}${this.serial})`);
  }
  /** Sets a later outage apart from the first, as a message that repeats is not printed. */
  get serial() {
    return this.announced > 1 ? `; outage ${this.announced}` : "";
  }
  report(start2) {
    const { untold, total } = this;
    this.untold = 0;
    reportProblem(`${this.output} ${start2} dropped ${untold} records${total > untold ? `, ${total} in all` : ""}`);
  }
  schedule(delay) {
    this.cancel();
    this.due = Date.now() + delay;
    this.cancels = [later(() => this.tell(), delay), atExit(() => this.untold > 0 && this.end())];
  }
  cancel() {
    for (const cancel of this.cancels.splice(0))
      cancel();
  }
};

// packages/output/dist/esm/streams/shield.js
var shields = /* @__PURE__ */ new WeakMap();
function checkShielded(stream) {
  shields.get(stream)?.checkFlush();
}

// packages/output/dist/esm/streams/drain.js
var MAX_IDLE_POLLS = 50;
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
        else
          later(poll, stalls < MAX_IDLE_POLLS ? 1 : 20, stalls < MAX_IDLE_POLLS);
      } catch (error) {
        reject(error);
      }
    };
    later(poll, 1, true);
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
    if (isClosedPipe(parts.errored))
      throw markReported(new Error("the reader has left"));
    if (parts.errored)
      throw parts.errored;
    if (length > 0 && parts.destroyed)
      throw new Error("a log stream was destroyed before it had written everything");
    return length;
  };
  return inOrder([
    () => drained(() => checked(parts.writableLength ?? parts._writableState?.length)),
    () => drained(() => checked(pipes().length > 0 ? parts._readableState?.length : 0)),
    () => checkShielded(stream),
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

// packages/output/dist/esm/streams/descriptor.js
var FILE_SYSTEM = /* @__PURE__ */ Symbol.for("logseam.fs");
var STALL_TIMEOUT = 1e4;
var STALL_TIMEOUT_WHEN_FULL = 500;
var STALL_TIMEOUT_AT_EXIT = 3e3;
var Descriptor = class _Descriptor {
  /** node:fs, which a package that also runs in browsers cannot import. Before Node 20.16, only `@logseam/node` can lend it. */
  static fileSystem() {
    if ("Deno" in globalThis || "Bun" in globalThis)
      return void 0;
    return ifAllowed(() => host2().getBuiltinModule?.("node:fs")) ?? Reflect.get(globalThis, FILE_SYSTEM);
  }
  static lend(fs) {
    if (!host2().getBuiltinModule)
      Reflect.set(globalThis, FILE_SYSTEM, fs);
  }
  /** The same text for two descriptors that lead to the same file, pipe or terminal. */
  static identityOf(fd, fs) {
    const stats = ifAllowed(() => fs.fstatSync(fd, { bigint: true }));
    return stats ? `${stats.dev}.${stats.ino}` : `${fd}`;
  }
  /** With a `maxBuffer` of 0, each write waits for the reader. */
  constructor(fd, fs, maxBuffer) {
    this.queue = [];
    this.head = 0;
    this.size = 0;
    this.lastProgress = 0;
    this.lastTry = 0;
    this.isClosed = false;
    this.isHealthy = true;
    this.isTorn = false;
    this.cancels = [];
    this.fd = fd;
    this.writeSync = fs.writeSync;
    this.maxBuffer = maxBuffer;
    const name = fd === 1 ? "stdout" : fd === 2 ? "stderr" : "the log file";
    this.outage = new Outage(name, _Descriptor.identityOf(fd, fs) === _Descriptor.identityOf(2, fs));
  }
  /** Whether records are waiting. */
  get isBehind() {
    return this.head < this.queue.length;
  }
  write(text) {
    if (this.isBehind)
      this.enqueue(text);
    else if (!this.isClosed) {
      const rest = this.attempt(text);
      if (rest === void 0)
        return;
      if (this.isHealthy || rest !== text)
        this.lastProgress = Date.now();
      this.push(rest);
    }
  }
  /** Writes many records, with one message for all that are dropped. */
  writeAll(records) {
    this.outage.together(() => {
      for (const record of records)
        this.write(record);
    });
  }
  /** Has the next record start with a newline, since someone else has left a line open. */
  startNewLine() {
    this.isTorn = true;
  }
  flush() {
    const check = () => {
      if (this.isClosed)
        throw markReported(new Error("the reader has left"));
      this.outage.checkFlush();
    };
    return drained(() => this.drain(0))?.then(check) ?? check();
  }
  enqueue(text) {
    if (Date.now() !== this.lastTry)
      this.drain(0);
    const fits = () => !this.isBehind || this.size + text.length <= this.maxBuffer;
    const hasStalled = this.lastTry - this.lastProgress >= STALL_TIMEOUT_WHEN_FULL;
    if (!fits() && !hasStalled)
      this.drain(STALL_TIMEOUT_WHEN_FULL, this.maxBuffer / 2);
    if (!this.isBehind)
      this.write(text);
    else if (fits())
      this.push(text);
    else
      this.drop(1, "its reader has stalled");
  }
  push(data) {
    if (typeof data === "string")
      Buffer.byteLength(data);
    this.queue.push(data);
    this.size += data.length;
    if (this.maxBuffer === 0)
      this.drain(STALL_TIMEOUT);
    if (isExiting())
      this.finish();
    else if (this.cancels.length === 0)
      this.watch();
  }
  /** Keeps trying, and keeps the process alive, until the reader has caught up or stalled. */
  watch() {
    for (const cancel of this.cancels.splice(0))
      cancel();
    if (this.drain(0) === 0)
      return;
    const waited = Date.now() - this.lastProgress;
    if (waited > STALL_TIMEOUT_WHEN_FULL)
      this.drop(0, "its reader has stalled");
    this.cancels = [
      later(() => this.watch(), waited < 100 ? 1 : 20, waited < STALL_TIMEOUT),
      atExit(() => this.finish())
    ];
  }
  finish() {
    this.outage.together(() => this.drain(STALL_TIMEOUT_AT_EXIT));
    const left = this.queue.length - this.head;
    if (left > 0 && this.queue[this.head] === this.rest)
      this.isTorn = true;
    this.clear();
    if (left > 0)
      this.drop(left, "its reader has stalled");
  }
  /** Writes until at most `goal` is left, or the reader has taken nothing for `timeout` ms. Returns what is left. */
  drain(timeout, goal = 0) {
    for (let data = this.queue[this.head]; data !== void 0; data = this.queue[this.head]) {
      if (timeout === 0 || this.size > goal)
        this.lastTry = Date.now();
      else
        break;
      const rest = this.attempt(data);
      if (this.isClosed)
        break;
      this.size -= data.length - (rest?.length ?? 0);
      if (rest !== data)
        this.lastProgress = this.lastTry;
      this.queue[this.head] = rest ?? "";
      if (rest === void 0)
        this.head++;
      else if (this.lastTry - this.lastProgress >= timeout)
        break;
      else
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
    if (this.isClosed || !this.isBehind)
      this.clear();
    else if (this.head > 1e4 && 2 * this.head > this.queue.length)
      [this.queue, this.head] = [this.queue.slice(this.head), 0];
    return this.size;
  }
  /** One system call. Returns what is left to write. */
  attempt(data) {
    try {
      if (this.isTorn)
        this.isTorn = this.writeSync(this.fd, "\n") === 0;
      const written = this.writeSync(this.fd, data);
      if (written < (typeof data === "string" ? Buffer.byteLength(data) : data.length)) {
        this.rest = (typeof data === "string" ? Buffer.from(data) : data).subarray(written);
        return this.rest;
      }
      if (!this.isHealthy && !this.isBehind)
        this.recover();
    } catch (error) {
      const { code } = error;
      if (code === "EAGAIN")
        return data;
      if (data === this.rest)
        this.isTorn = true;
      if (isClosedPipe(error) || code === "ECONNRESET")
        this.isClosed = true;
      else
        this.drop(1, textOf(error));
    }
    return void 0;
  }
  recover() {
    this.isHealthy = true;
    this.outage.end("forget");
  }
  drop(count, cause) {
    this.isHealthy = false;
    this.outage.drop(count, cause);
  }
  clear() {
    const hasCaughtUp = this.head > 0 && !this.isBehind && !this.isTorn;
    [this.queue, this.head, this.size] = [[], 0, 0];
    if (hasCaughtUp || this.isClosed)
      this.recover();
  }
};

// packages/output/dist/esm/streams/outputs.js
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
    if (!isClosedPipe(error) && cause !== reported)
      reportFailure(error);
    reported = cause;
  });
}
var MAX_STDIO = 8 * 1024 * 1024;
var bounds = /* @__PURE__ */ new WeakMap();
function bounded(output) {
  watchOutput(output);
  const stream = output;
  if (typeof stream.writableLength !== "number" || stream.writableObjectMode)
    return output;
  if (!bounds.has(stream))
    bounds.set(stream, boundStream(stream));
  return bounds.get(stream);
}
function boundStream(stream) {
  const { fd } = stream;
  const isStdio = fd === 1 && stream === host2().stdout || fd === 2 && stream === host2().stderr;
  const outage = new Outage(isStdio ? fd === 1 ? "stdout" : "stderr" : "the log stream");
  const fs = isStdio && !stream.isTTY ? Descriptor.fileSystem() : void 0;
  const direct = fs ? new Descriptor(fd, fs, MAX_STDIO) : void 0;
  const backlog = new Backlog(stream, outage);
  let hasFailed = false;
  if (isStdio)
    stream.on?.("error", () => hasFailed = true);
  return {
    write(text) {
      const held = stream.writableLength ?? 0;
      if (direct && (direct.isBehind || held === 0 && !Object.hasOwn(stream, "write")))
        direct.write(text);
      else if (backlog.admits(text, held)) {
        stream.write(text);
        backlog.add(held);
      }
    },
    flush() {
      const finish = () => {
        if (!stream.writableLength)
          backlog.settle();
        const isSound = !hasFailed;
        hasFailed = false;
        outage.checkFlush();
        if (!isSound)
          throw markReported(new Error("a log stream has failed"));
      };
      const viaStream = () => flushOutput(stream)?.then(finish) ?? finish();
      return direct?.flush()?.then(viaStream) ?? viaStream();
    }
  };
}

// packages/output/dist/esm/files/append-file.js
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var FLAGS = import_node_fs.constants.O_WRONLY | import_node_fs.constants.O_APPEND | import_node_fs.constants.O_CREAT | (import_node_fs.constants.O_NONBLOCK ?? 0);
var pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
var AppendFile = class {
  constructor(path, mode) {
    this.unchecked = { records: 0, bytes: 0, since: Date.now() };
    makeFolder((0, import_node_path.dirname)(path));
    this.path = path;
    this.fd = (0, import_node_fs.openSync)(path, FLAGS, mode);
    const stats = (0, import_node_fs.fstatSync)(this.fd);
    this.size = stats.size;
    this.modified = stats.mtimeMs;
    this.isRegular = stats.isFile();
    if (!this.isRegular)
      (0, import_node_fs.statSync)((0, import_node_path.dirname)(path));
    this.identity = `${stats.dev} ${stats.ino}`;
    try {
      if (this.isRegular && endsInMidLine(path, this.size, this.fd))
        this.size += (0, import_node_fs.writeSync)(this.fd, "\n");
    } catch (error) {
      this.close();
      throw error;
    }
  }
  /** Writes one record. It throws if the reader of a pipe takes nothing for `timeout` milliseconds. */
  append(text, bytes, timeout) {
    const written = this.isRegular ? (0, import_node_fs.writeSync)(this.fd, text) : 0;
    if (written < bytes)
      this.writeAll(Buffer.from(text).subarray(written), timeout);
    this.size += bytes;
    this.unchecked.records++;
    this.unchecked.bytes += bytes;
  }
  writeAll(bytes, timeout) {
    for (let written = 0, lastProgress = Date.now(); written < bytes.length; ) {
      try {
        written += (0, import_node_fs.writeSync)(this.fd, bytes, written);
        lastProgress = Date.now();
      } catch (error) {
        if (error.code !== "EAGAIN")
          throw error;
        if (Date.now() - lastProgress >= timeout)
          throw new Error("its reader has stalled");
        pause(1);
      }
    }
  }
  /** Whether the path still names this file. If so, `size` is updated with what other processes have written. */
  isAtPath() {
    const stats = this.isRegular ? (0, import_node_fs.statSync)(this.path, { throwIfNoEntry: false }) : void 0;
    if (this.isRegular && `${stats?.dev} ${stats?.ino}` !== this.identity)
      return false;
    this.size = stats?.size ?? this.size;
    this.unchecked = { records: 0, bytes: 0, since: Date.now() };
    return true;
  }
  /** How many records may have gone into this file after it was deleted. */
  lost() {
    if (!this.isRegular)
      return 0;
    const { nlink, mtimeMs, ctimeMs } = (0, import_node_fs.fstatSync)(this.fd);
    return nlink === 0 && mtimeMs >= ctimeMs ? this.unchecked.records : 0;
  }
  close() {
    (0, import_node_fs.closeSync)(this.fd);
  }
};
function makeFolder(folder) {
  if ((0, import_node_fs.existsSync)(folder) || folder === (0, import_node_path.dirname)(folder))
    return;
  makeFolder((0, import_node_path.dirname)(folder));
  try {
    (0, import_node_fs.mkdirSync)(folder);
  } catch (error) {
    if (error.code !== "EEXIST")
      throw error;
  }
}
function endsInMidLine(path, size, appending) {
  if (size === 0)
    return false;
  let fd;
  try {
    fd = (0, import_node_fs.openSync)(path, "r");
    const last = Buffer.alloc(1);
    if ((0, import_node_fs.fstatSync)(fd).ino !== (0, import_node_fs.fstatSync)(appending).ino)
      return false;
    (0, import_node_fs.readSync)(fd, last, 0, 1, size - 1);
    if (last[0] === 10)
      return false;
    pause(20);
    return (0, import_node_fs.fstatSync)(fd).size === size;
  } catch {
    return false;
  } finally {
    if (fd !== void 0)
      (0, import_node_fs.closeSync)(fd);
  }
}

// packages/output/dist/esm/files/compress.js
var import_node_fs2 = require("node:fs");
var CHECK_INTERVAL = 100;
var GRACE = 4 * CHECK_INTERVAL;
var statOf = (path) => (0, import_node_fs2.statSync)(path, { throwIfNoEntry: false });
function isBeingWritten(temporary) {
  const pid = Number(/\.gz\.(\d+)-\w+\.tmp$/.exec(temporary)?.[1]);
  try {
    return pid > 0 && Date.now() - (statOf(temporary)?.mtimeMs ?? 0) < 1e4 && process.kill(pid, 0);
  } catch {
    return false;
  }
}
async function compress(path) {
  const [{ pipeline }, { createGzip }] = await Promise.all([import("node:stream/promises"), import("node:zlib")]);
  const temporary = `${path}.gz.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  try {
    for (let stats = statOf(path); stats; stats = statOf(path)) {
      const { ctimeMs, size, mode, atime, mtime } = stats;
      const age = Date.now() - ctimeMs;
      if (age < GRACE)
        await new Promise((resolve2) => later(resolve2, Math.min(GRACE - age, GRACE), true));
      const isUnchanged = () => {
        const now = statOf(path);
        return now?.ctimeMs === ctimeMs && now.size === size;
      };
      if (!isUnchanged())
        continue;
      if (size === 0)
        return;
      await pipeline((0, import_node_fs2.createReadStream)(path), createGzip(), (0, import_node_fs2.createWriteStream)(temporary, { mode }));
      if (!isUnchanged())
        continue;
      (0, import_node_fs2.utimesSync)(temporary, atime, mtime);
      (0, import_node_fs2.renameSync)(temporary, `${path}.gz`);
      (0, import_node_fs2.rmSync)(path, { force: true });
    }
  } catch (error) {
    if (error.code !== "ENOENT")
      throw error;
  } finally {
    (0, import_node_fs2.rmSync)(temporary, { force: true });
  }
}

// packages/output/dist/esm/files/rotation.js
var import_node_fs3 = require("node:fs");
var import_node_path2 = require("node:path");
var SUFFIX = /^\.(\d{4})(\d\d)(\d\dT\d\d)(\d\d)(\d\d\.\d{3}Z)(\.gz|\.gz(?:\.\d+-\w+)?\.tmp)?$/;
var ABANDONED = 6e4;
var Rotation = class {
  constructor(path, options) {
    this.latest = 0;
    this.needsCompressing = false;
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
    this.bytesPerCheck = (size ?? Infinity) / 32;
    this.options = { ...options };
  }
  isDue(file, bytes, now) {
    const { size = Infinity, interval } = this.options;
    if (file.size === 0 || !file.isRegular)
      return false;
    return file.size + bytes > size || !!interval && Math.floor(now / interval) > Math.floor(file.modified / interval);
  }
  /** Moves the current file aside. */
  rotate() {
    const target = this.reserveName();
    try {
      (0, import_node_fs3.renameSync)(this.path, target);
    } catch (error) {
      (0, import_node_fs3.rmSync)(target, { force: true });
      if (error.code !== "ENOENT")
        throw error;
    }
  }
  /** Reserves a name by creating an empty file, which only one process can do. A bare rename could overwrite another's file. */
  reserveName() {
    for (; ; ) {
      this.latest = Math.max(Date.now(), this.latest + 1);
      const target = `${this.path}.${new Date(this.latest).toISOString().replace(/[-:]/g, "")}`;
      try {
        (0, import_node_fs3.closeSync)((0, import_node_fs3.openSync)(target, "wx"));
        if (!(0, import_node_fs3.existsSync)(`${target}.gz`))
          return target;
        (0, import_node_fs3.rmSync)(target, { force: true });
      } catch (error) {
        if (error.code !== "EEXIST")
          throw error;
      }
    }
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
    this.needsCompressing = true;
    if (compress2)
      this.pending ??= this.compressAll();
  }
  /** The old files, oldest first: each by its path without `.gz`, with its unfinished archives. */
  list() {
    const name = (0, import_node_path2.basename)(this.path);
    const stems = /* @__PURE__ */ new Map();
    for (const entry of (0, import_node_fs3.readdirSync)((0, import_node_path2.dirname)(this.path)).sort()) {
      const match = entry.startsWith(name) && SUFFIX.exec(entry.slice(name.length));
      if (!match)
        continue;
      const [, year, month, dayAndHour, minute, second, extension = ""] = match;
      this.latest = Math.max(this.latest, Date.parse(`${year}-${month}-${dayAndHour}:${minute}:${second}`) || 0);
      const stem = (0, import_node_path2.join)((0, import_node_path2.dirname)(this.path), entry.slice(0, entry.length - extension.length));
      stems.set(stem, [...stems.get(stem) ?? [], ...extension.endsWith(".tmp") ? [stem + extension] : []]);
    }
    return stems;
  }
  prune() {
    const { keep = Infinity, maxAge = Infinity } = this.options;
    let count = 0;
    for (const [stem, temporaries] of [...this.list()].reverse()) {
      const stats = statOf(stem) ?? statOf(`${stem}.gz`);
      const age = Date.now() - (stats?.mtimeMs ?? Infinity);
      const isPruned = stats?.size ? ++count > keep || age > maxAge : age > ABANDONED;
      if (isPruned)
        for (const path of [stem, `${stem}.gz`, ...temporaries])
          (0, import_node_fs3.rmSync)(path, { force: true });
    }
  }
  async compressAll() {
    try {
      while (this.needsCompressing) {
        await Promise.resolve();
        this.needsCompressing = false;
        for (const [stem, temporaries] of this.list()) {
          for (const temporary of temporaries)
            if (!isBeingWritten(temporary))
              (0, import_node_fs3.rmSync)(temporary, { force: true });
          if (!temporaries.some(isBeingWritten) && (0, import_node_fs3.existsSync)(stem))
            await compress(stem);
        }
      }
    } catch (error) {
      if ((0, import_node_fs3.existsSync)((0, import_node_path2.dirname)(this.path)))
        this.report("compress", error);
    }
    this.pending = void 0;
  }
  report(action, cause) {
    reportProblem(`fileOutput could not ${action} the old files of ${this.path}: ${textOf(cause)}`);
  }
};

// packages/output/dist/esm/files/settings.js
var import_node_fs4 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path3 = require("node:path");
var withHome = (path) => path.replace(/^~(?=[\\/])/, () => (0, import_node_os.homedir)());
function cleanPath(typed) {
  const path = withHome(cleanSetting(typed) || typed);
  if (path.includes("\uFFFD"))
    reportProblem(`fileOutput was given ${path}, which was read in the wrong encoding. Save it as UTF-8.`);
  if (!/[\\/]$/.test(path) || ifAllowed(() => (0, import_node_fs4.statSync)(path.replace(/[\\/]+$/, "")).isFile()))
    return path;
  reportProblem(`fileOutput was given the folder ${path}, so it writes to app.log there. Pass the path of a file.`);
  return (0, import_node_path3.join)(path, "app.log");
}
function cleanMode(mode) {
  return /^[67][0-7][0-7]$/.test(String(mode)) ? Number.parseInt(String(mode), 8) : mode;
}

// packages/output/dist/esm/files/file.js
var RETRY_AFTER = 1e3;
var PIPE_TIMEOUT = 1e4;
function fileOutput(path, options = {}) {
  if (typeof path !== "string" || path === "")
    refuse("fileOutput", path, "the path of the log file");
  checkOptions("fileOutput", options, ["mode", "rotate"]);
  const { mode = 432, rotate } = options;
  if (!Number.isInteger(mode) || mode < 0 || mode > 4095)
    refuse("fileOutput", mode, "a mode such as 0o640");
  const cleaned = cleanPath(path);
  const fullPath = rotate && ifAllowed(() => (0, import_node_fs5.statSync)(cleaned).isFile() && (0, import_node_fs5.realpathSync)(cleaned)) || (0, import_node_path4.resolve)(cleaned);
  const rotation = rotate === void 0 ? void 0 : new Rotation(fullPath, rotate);
  const outage = new Outage(`fileOutput to ${fullPath}`);
  let file;
  let isClosed = false;
  let failedAt;
  let failures = 0;
  let stderr;
  let cancelCheck;
  const release = () => {
    const previous = file;
    file = void 0;
    try {
      const lost = previous?.lost();
      previous?.close();
      if (lost)
        outage.drop(lost, "the file was deleted");
      outage.end();
    } catch (error) {
      reportFailure(error);
    }
  };
  const open = () => {
    release();
    if (isClosed)
      throw new Error("it was closed");
    const opened = new AppendFile(fullPath, cleanMode(mode));
    file = opened;
    rotation?.tidy();
    return opened;
  };
  const serial = () => failures > 1 ? ` (outage ${failures})` : "";
  const fail = (cause) => {
    release();
    const isNew = failedAt === void 0;
    failedAt = Date.now();
    if (!isNew)
      return;
    failures++;
    reportProblem(`fileOutput cannot write to ${fullPath}, so records go to stderr: ${textOf(cause)}${serial()}`);
  };
  const recover = () => {
    failedAt = void 0;
    reportProblem(`fileOutput writes to ${fullPath} again${serial()}`);
  };
  const reopen = () => {
    try {
      if (!isClosed)
        open();
    } catch (error) {
      fail(error);
    }
  };
  const check = () => {
    for (const cancel of cancelCheck ?? [])
      cancel();
    cancelCheck = void 0;
    try {
      if (file?.unchecked.records && !file.isAtPath())
        release();
    } catch (error) {
      fail(error);
    }
  };
  const target = (bytes, now) => {
    let current = file ?? open();
    const { since, bytes: written } = current.unchecked;
    const isStale = Math.abs(now - since) >= CHECK_INTERVAL || rotation && (written > rotation.bytesPerCheck || rotation.isDue(current, bytes, now));
    if (isStale && !current.isAtPath())
      current = open();
    if (!rotation?.isDue(current, bytes, now))
      return current;
    release();
    rotation.rotate();
    return open();
  };
  const append = (text) => {
    const now = Date.now();
    if (!file && failedAt !== void 0 && Math.abs(now - failedAt) < RETRY_AFTER)
      return false;
    try {
      const bytes = Buffer.byteLength(text);
      const current = target(bytes, now);
      current.append(text, bytes, failedAt === void 0 ? PIPE_TIMEOUT : 0);
      if (rotate?.compress && Date.now() - now >= CHECK_INTERVAL && current.lost()) {
        current.unchecked.records = 0;
        release();
        return append(text);
      }
      current.modified = now;
      if (failedAt !== void 0)
        recover();
      cancelCheck ??= [later(check, CHECK_INTERVAL), atExit(check)];
      return true;
    } catch (error) {
      fail(error);
      return false;
    }
  };
  const settled = () => allFlushed([check, () => rotation?.pending, () => stderr && flushOutput(stderr)]);
  reopen();
  return {
    write(text) {
      if (append(text))
        return;
      stderr ??= bounded(process.stderr);
      stderr.write(text);
    },
    flush: () => allFlushed([settled, () => outage.checkFlush()]),
    reopen,
    async close() {
      isClosed = true;
      release();
      await settled();
    }
  };
}

// packages/node/dist/esm/context/context.js
var import_node_async_hooks = require("node:async_hooks");
var store = () => contextStore(create);
var create = () => new import_node_async_hooks.AsyncLocalStorage();
var NO_OPTIONS = {};
function runWithContext(fields, body, options = NO_OPTIONS) {
  if (typeof fields !== "object" || fields === null)
    refuse("runWithContext", fields, "fields first, such as { requestId }");
  if (typeof body !== "function")
    refuse("runWithContext", body, "the function to run as the second argument");
  if (options !== NO_OPTIONS)
    checkOptions("runWithContext", options, ["inherit"]);
  const { inherit = true } = options;
  if (typeof inherit !== "boolean")
    refuse("runWithContext", inherit, "true or false as inherit");
  const outer = inherit ? store().getStore() : void 0;
  const context = addDetails(addDetails({}, outer), fields);
  if (outer)
    context[SCOPE] = currentScope();
  return store().run(context, body);
}

// packages/node/dist/esm/process/exit.js
var import_node_worker_threads = require("node:worker_threads");

// packages/node/dist/esm/process/crashes.js
var import_node_util = require("node:util");

// packages/node/dist/esm/process/last-flush.js
function lastFlush(timeout) {
  let isLate = false;
  const cancel = later(() => isLate = true, timeout);
  const pending = flushNow(timeout);
  if (!pending)
    return void cancel();
  const release = later(() => {
  }, 2 * timeout, true);
  return pending.then((isFlushed) => isFlushed && (flushNow(timeout) ?? true)).then((isFlushed) => {
    release();
    if (isLate && !isFlushed)
      reportProblem(`the last flush took over ${timeout} ms, so records may be lost`);
  });
}

// packages/node/dist/esm/process/crashes.js
var hasHandler = () => process.listenerCount("uncaughtException") > 0;
var mayBeCaught = () => process.hasUncaughtExceptionCaptureCallback() || "addUncaughtExceptionCaptureCallback" in process && process.moduleLoadList?.includes("NativeModule repl") === true;
function watchCrashes(timeout) {
  let isPostponed = false;
  const postpone = (error, flushed) => {
    isPostponed = true;
    const ignore = () => {
    };
    const onExit = () => {
      process.exitCode = 1;
      whileWriting(() => process.stderr.write(`${(0, import_node_util.inspect)(error)}
`));
    };
    process.on("uncaughtException", ignore).prependListener("exit", onExit);
    flushed.then(() => process.nextTick(() => {
      process.off("uncaughtException", ignore).off("exit", onExit);
      process.removeAllListeners("uncaughtExceptionMonitor");
      throw error;
    }));
  };
  const onUncaught = (error, origin) => {
    if (isPostponed)
      return;
    const log = () => getLogger("process").fatal(origin === "unhandledRejection" ? "unhandled rejection" : "uncaught exception", {
      err: error
    });
    if (mayBeCaught() && !isExiting() && (process.hasUncaughtExceptionCaptureCallback() || !hasHandler())) {
      process.prependOnceListener("exit", log).nextTick(() => process.off("exit", log));
      return;
    }
    log();
    if (hasHandler() || isExiting())
      return void flushNow(timeout());
    const flushed = whileCrashing(() => lastFlush(timeout()));
    if (flushed)
      postpone(error, flushed);
  };
  process.on("uncaughtExceptionMonitor", onUncaught);
  return () => process.off("uncaughtExceptionMonitor", onUncaught);
}

// packages/node/dist/esm/process/signals.js
var import_node_os2 = require("node:os");
function passiveListeners() {
  const version3 = process.__signal_exit_emitter__;
  const version4 = Reflect.get(globalThis, /* @__PURE__ */ Symbol.for("signal-exit emitter"));
  return (version3?.count ?? 0) + (version4?.count ?? 0);
}
function watchSignal(signal, timeout) {
  let isWatching = true;
  let isFlushing = false;
  const listen = () => isWatching && process.prependListener(signal, onSignal);
  const raise = () => {
    if (!isWatching)
      return;
    isWatching = false;
    exitBySignal(() => whileCrashing(() => flushNow(0)));
    process.off(signal, onSignal).kill(process.pid, signal);
    later(() => {
    }, 100, true);
  };
  const flushAndRaise = () => lastFlush(timeout())?.then(raise) ?? raise();
  function onSignal() {
    if (process.listenerCount(signal) - passiveListeners() > 1) {
      process.off(signal, onSignal).nextTick(listen);
      flushNow(timeout());
    } else if (isFlushing)
      raise();
    else {
      isFlushing = true;
      process.nextTick(flushAndRaise);
    }
  }
  listen();
  const { kill } = process;
  const restore2 = replace(process, "kill", function(...args) {
    const [pid, given = "SIGTERM"] = args;
    const isOwnEnd = Number(pid) === process.pid && (given === signal || given === import_node_os2.constants.signals[signal]);
    const isAlone = process.listenerCount(signal) === 1 && process.listeners(signal)[0] === onSignal;
    if (!isOwnEnd || !isAlone)
      return kill.apply(this, args);
    isFlushing = true;
    flushAndRaise();
    return true;
  });
  return () => {
    isWatching = false;
    restore2();
    process.off(signal, onSignal);
  };
}
var watchSignals = (timeout) => undoAll([watchSignal("SIGTERM", timeout), watchSignal("SIGINT", timeout)].reverse());

// packages/node/dist/esm/process/exit.js
var INSTALLED = /* @__PURE__ */ Symbol.for("logseam.flushOnExit");
function flushOnExit(options = {}) {
  checkOptions("flushOnExit", options, ["timeout", "signals"]);
  const { timeout = FLUSH_TIMEOUT, signals = true } = options;
  if (typeof timeout !== "number" || !(timeout >= 0))
    refuse("flushOnExit", timeout, "a timeout in milliseconds");
  if (typeof signals !== "boolean")
    refuse("flushOnExit", signals, "true or false as signals");
  const globals = globalThis;
  globals[INSTALLED] ??= install();
  const installed = globals[INSTALLED];
  installed.count++;
  const given = { timeout };
  if (options.timeout !== void 0)
    installed.timeouts?.add(given);
  if (signals)
    installed.countSignals?.(1);
  let isUndone = false;
  return () => {
    if (isUndone)
      return;
    isUndone = true;
    installed.timeouts?.delete(given);
    if (signals)
      installed.countSignals?.(-1);
    if (--installed.count > 0)
      return;
    delete globals[INSTALLED];
    installed.uninstall();
  };
}
function install() {
  const timeouts = /* @__PURE__ */ new Set();
  const timeout = () => [...timeouts].at(-1)?.timeout ?? FLUSH_TIMEOUT;
  let hasFlushed = false;
  const flushAtEnd = () => {
    if (!hasFlushed)
      flushNow(timeout())?.then((isFlushed) => isFlushed && flushNow(timeout()));
    hasFlushed = true;
  };
  const onBeforeExit = () => process.nextTick(flushAtEnd);
  process.on("beforeExit", onBeforeExit);
  const stopCrashes = import_node_worker_threads.isMainThread ? watchCrashes(timeout) : void 0;
  let signalUsers = 0;
  let stopSignals;
  return {
    count: 0,
    timeouts,
    countSignals(change) {
      signalUsers += change;
      if (signalUsers > 0)
        stopSignals ??= watchSignals(timeout);
      else
        stopSignals = void stopSignals?.();
    },
    uninstall() {
      stopCrashes?.();
      process.off("beforeExit", onBeforeExit);
    }
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  createLogger,
  fileOutput,
  flush,
  flushOnExit,
  getLevels,
  getLogger,
  noopLogger,
  runWithContext,
  setLevel,
  setLevels,
  setLoggerFactory
});
