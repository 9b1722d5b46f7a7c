// Intercepts direct calls: those that the application makes on its own pino logger, not through Logseam. pino's
// children inherit from their parent, so patching the root also reaches children that already exist.

import type { LogRecord } from "@logseam/core";
import { addDetails, isPlain, reportFailure } from "@logseam/core/protocol";
import { displace, Encoder } from "@logseam/encode";
import { countIfClosed } from "@logseam/output/internal";
import { type DirectCalls, replace, undoAll } from "@logseam/runtime";
import { lineKeys } from "./dialect.js";
import { patchLevels } from "./disabled-levels.js";
import { divertedLogger, IS_BELOW_LEVEL, type Logger } from "./diverted-logger.js";
import {
  destinationsOf,
  findSymbols,
  IS_BACKEND,
  parseMembers,
  read,
  readsArguments,
  type Symbols,
} from "./internals.js";
import { isCleanCall, lineMasker, withErrorsMasked } from "./masked-line.js";
import type { PinoLogger } from "./types.js";

type Fields = LogRecord["fields"];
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
    const bindings = read(logger, symbols.chindings);
    for (const key of Object.keys(added)) {
      const value = added[key];
      const target = reserved.has(key) ? displace(key, added) : key;
      if (isBound(bindings, target)) continue;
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
