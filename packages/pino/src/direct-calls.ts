// Intercepts direct calls: those that the application makes on its own pino logger, not through Logseam. pino's
// children inherit from their parent, so patching the root also reaches children that already exist.

import type { LogRecord } from "@logseam/core";
import { addDetails, isPlain, isWriting, LEVELS, reportFailure } from "@logseam/core/protocol";
import { displace, Encoder } from "@logseam/encode";
import { countIfClosed } from "@logseam/output/internal";
import { type DirectCalls, type Holder, mapLevels, replace, undoAll } from "@logseam/runtime";
import { lineKeys } from "./dialect.js";
import {
  admitRules,
  destinationsOf,
  findSymbols,
  IS_BACKEND,
  type MetadataStream,
  methodsOf,
  NEEDS_METADATA,
  parseMembers,
  read,
  readsArguments,
  type Symbols,
  set,
} from "./internals.js";
import { isCleanCall, lineMasker, withErrorsMasked } from "./masked-line.js";
import type { PinoLogger } from "./types.js";

type Fields = LogRecord["fields"];
type Logger = PinoLogger & Record<string | symbol, unknown>;

/** Marks the view of a logger that is used to build the line for a call below the logger's level. */
const IS_BELOW_LEVEL = Symbol("isBelowLevel");

/**
 * Returns a function that merges Logseam's added fields, such as the request context, into a direct call's object. A
 * key that the call or the logger's bindings already have keeps its value.
 */
function fieldAdder(root: object, symbols: Symbols): (logger: object, given: object, added: Fields) => object {
  const reserved = new Set(read(root, symbols.nestedKey) ? [] : lineKeys(root, symbols));
  // pino 9 takes a key such as "constructor" to have a serializer.
  for (const key of Object.getOwnPropertyNames(Object.prototype)) reserved.add(key);

  // pino keeps bindings as JSON text. Parse the text only if it may hold the key, and cache the latest result.
  let parsed = { text: "", members: {} };
  const isBound = (text: string, key: string): boolean => {
    if (text !== parsed.text) {
      if (!text.includes(key) && !text.includes("\\")) return false;
      parsed = { text, members: parseMembers(text) };
    }
    return Object.hasOwn(parsed.members, key);
  };

  return (logger, given, added) => {
    const all: Record<string, unknown> = {};
    for (const key of Object.keys(added)) {
      const value = added[key];
      const target = reserved.has(key) ? displace(key, added) : key;
      if (isBound(read(logger, symbols.chindings), target)) continue;
      const isRaw = typeof value === "string" || Object.hasOwn(read(logger, symbols.serializers), target);
      all[target] = isRaw ? value : new Encoder("type").encode(value);
    }
    if (isPlain(given)) return addDetails(all, given);
    // Keep the prototype, because the application's `formatters.log` may check the object's class.
    return Object.setPrototypeOf({ ...all, ...given }, Object.getPrototypeOf(given));
  };
}

/**
 * Patches the method that builds pino's lines, to add Logseam's fields and to mask secrets. The fields are added after
 * the application's hooks and mixin have run, and pass through its formatters, serializers and redaction.
 */
function patchLines(root: Logger, symbols: Symbols, calls: DirectCalls): () => void {
  const asJson = read(root, symbols.asJson);
  const addFields = fieldAdder(root, symbols);
  const mask = calls.mask && lineMasker(calls.mask, read(root, symbols.messageKey), read(root, symbols.nestedKey));

  let isActive = true;
  const restore = replace<Logger, symbol>(
    root,
    symbols.asJson,
    function (this: Logger, given: object, message: unknown, level: number, time: string) {
      if (!isActive || this[IS_BACKEND]) return asJson.call(this, given, message, level, time);
      if (calls.mask) given = withErrorsMasked(given, read(this, symbols.serializers), calls.mask);
      const added = calls.fields();
      let line: string;
      let isClean = false;
      if (!added) line = asJson.call(this, given, message, level, time);
      else {
        try {
          const all = addFields(this, given, added);
          line = asJson.call(this, all, message, level, time);
          isClean = !!calls.mask && isCleanCall(this, symbols, all as Fields, message, calls.mask);
        } catch (error) {
          // A serializer may have thrown on an added field, so retry without those. If the call's own fields are at
          // fault, the retry throws to the caller, as pino would without the patch.
          line = asJson.call(this, given, message, level, time);
          reportFailure(error);
        }
      }
      return mask
        ? mask(line, `${read(this, symbols.lsCache)[level]}${time}`, read(this, symbols.chindings), isClean)
        : line;
    },
  );
  return () => {
    isActive = false;
    restore();
  };
}

/**
 * Returns a view of a logger that writes nothing itself. It passes each finished line to `take`, together with a
 * function that writes the line to `stream`.
 */
function divertedLogger(
  logger: Logger,
  symbols: Symbols,
  stream: object,
  take: (line: string, write: () => void) => void,
): Logger {
  const target = stream as MetadataStream;
  const collector: MetadataStream = {
    [NEEDS_METADATA]: true,
    write(line) {
      const { lastLevel, lastTime } = collector;
      take(line, () => {
        if (target[NEEDS_METADATA]) {
          // This stream may read `lastObj` and `lastMsg` instead of the line. Parse both from the finished line, so
          // that they are masked as the line is.
          const { [read(logger, symbols.messageKey)]: lastMsg, ...lastObj } = parseOrEmpty(line);
          Object.assign(target, { lastLevel, lastTime, lastMsg, lastObj, lastLogger: logger });
        }
        target.write(line);
      });
    },
  };
  const view = Object.create(logger);
  set(view, symbols.stream, collector);
  return view;
}

function parseOrEmpty(line: string): Record<string, unknown> {
  try {
    return JSON.parse(line);
  } catch {
    return {};
  }
}

/**
 * Patches pino's write method, to count direct calls and to keep captures from taking their output. A destination that
 * reads the call's arguments as well as the line is given masked ones.
 */
function patchWrites(root: Logger, symbols: Symbols, { mask, deliver, count }: DirectCalls): () => void {
  const write = read(root, symbols.write);
  return replace<Logger, symbol>(
    root,
    symbols.write,
    function (this: Logger, given: unknown, text: unknown, level: number) {
      if (this[IS_BACKEND]) return write.call(this, given, text, level);
      const stream = read(this, symbols.stream);
      if (count && !this[IS_BELOW_LEVEL]) count();
      if (!("_bufs" in stream)) destinationsOf(stream).forEach(countIfClosed);
      const logger =
        mask && readsArguments(stream) ? divertedLogger(this, symbols, stream, (_line, send) => send()) : this;
      if (deliver) deliver(() => write.call(logger, given, text, level));
      else write.call(logger, given, text, level);
    },
  );
}

/**
 * Replaces the no-op methods below the logger's level with ones that hand their lines to the holder, and makes a call
 * at error level or above release the held lines.
 */
function patchLevels(root: Logger, symbols: Symbols, holder: Holder): () => void {
  const { values } = root.levels;
  const names = mapLevels("setup", Object.keys(values));
  const { methods } = methodsOf(root, names);
  let isActive = true;

  const holdingMethods = LEVELS.slice(0, 5).map((level) => {
    function method(this: Logger | undefined, ...args: unknown[]): void {
      // pino's no-op for a disabled level can be called without `this`, so its replacement has to allow that too.
      if (!holder.holds(level) || !isActive || !this?.[symbols.stream] || this.levelVal === Infinity) return;
      const stream = admitRules(read(this, symbols.stream), () => this.levelVal);
      const view = divertedLogger(this, symbols, stream, (line, write) =>
        holder.hold({ time: 0, level, logger: "", message: line, fields: {} }, write),
      );
      view[IS_BELOW_LEVEL] = true;
      try {
        Reflect.apply(methods[level], view, args);
      } catch (error) {
        reportFailure(error);
      }
    }
    return { level, name: names[level], method };
  });
  /** The root logger's original methods by name, kept so that they can be restored. */
  const replaced = new Map<string, unknown>();
  const { isLevelEnabled } = root;
  const [lowest] = holdingMethods as [(typeof holdingMethods)[0]];
  const installHoldingMethods = (logger: Logger): void => {
    // pino resets all of a logger's level methods together, so if the lowest is still ours, the others are too.
    if (logger[lowest.name] === lowest.method) return;
    for (const { name, method } of holdingMethods) {
      if (logger[name] === method || isLevelEnabled.call(logger, name)) continue;
      if (logger === root) replaced.set(name, root[name]);
      logger[name] = method;
    }
  };

  const [error = 0, info = 0] = [values[names.error], values[names.info]];
  const write = read(root, symbols.write);
  const setLevel = read(root, symbols.setLevel);
  installHoldingMethods(root);
  return undoAll([
    replace<Logger, symbol>(root, symbols.setLevel, function (this: Logger, level: unknown) {
      setLevel.call(this, level);
      if (isActive) installHoldingMethods(this);
    }),
    replace<Logger, symbol>(
      root,
      symbols.write,
      function (this: Logger, given: unknown, message: unknown, level: number) {
        if (isActive && !this[IS_BACKEND]) {
          // A child created before the patch may have its own no-op methods, and a write is the first chance to find
          // it.
          installHoldingMethods(this);
          // With custom levels, a lower number may be the more severe.
          if (error > info ? level >= error : level <= error) holder.release();
        }
        write.call(this, given, message, level);
      },
    ),
    // Programs guard costly calls with isLevelEnabled, so it must also say yes to a level that a rule for `app`
    // enables. Logseam's own sinks ask while `isWriting()` is true, and get pino's unchanged answer.
    replace<Logger, "isLevelEnabled">(root, "isLevelEnabled", function (this: Logger, name) {
      if (isLevelEnabled.call(this, name)) return true;
      const level = holdingMethods.find((each) => each.name === name && this[name] === each.method)?.level;
      return (
        isActive && !isWriting() && level !== undefined && this.levelVal !== Infinity && holder.shows?.(level) === true
      );
    }),
    () => {
      isActive = false;
      for (const { name, method } of holdingMethods) if (root[name] === method) root[name] = replaced.get(name);
    },
  ]);
}

/**
 * Applies the fields, masking and holding that `setup` gives other records to direct calls on a pino logger and its
 * children. Returns a function that undoes the patches.
 */
export function interceptPino(logger: PinoLogger, calls: DirectCalls): () => void {
  const symbols = findSymbols(logger);
  if (!symbols) return () => {};
  const root = logger as Logger;
  const undos = [patchWrites(root, symbols, calls), patchLines(root, symbols, calls)];
  if (calls.holder) undos.unshift(patchLevels(root, symbols, calls.holder));
  return undoAll(undos);
}
