// The application's own calls on its pino. Children inherit from their parent, so one patch reaches those of any age.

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

/** Marks the view through which a call below its logger's level makes its line. */
const IS_BELOW_LEVEL = Symbol("isBelowLevel");

/** Gives the function that adds fields to a call's object, but for the keys that the call or the bindings have. */
function fieldAdder(root: object, symbols: Symbols): (logger: object, given: object, added: Fields) => object {
  const reserved = new Set(read(root, symbols.nestedKey) ? [] : lineKeys(root, symbols));
  // pino 9 takes a key such as "constructor" to have a serializer.
  for (const key of Object.getOwnPropertyNames(Object.prototype)) reserved.add(key);

  // Bindings are text. They are parsed only if they may hold the key, and once for a run of lines.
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
    // The application's `formatters.log` may go by the object's class.
    return Object.setPrototypeOf({ ...all, ...given }, Object.getPrototypeOf(given));
  };
}

/** Changes each line as it is made: after the application's hooks and mixin, and through its formatters, serializers and redaction. */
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
          // A serializer may not expect the context's value. If the fault is the call's own, this throws as it always did.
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

/** A view of a logger that hands each line to `take`, with the function that writes it. */
function diverted(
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
          // Such a stream may read the call's object in place of the line, so it gets the line's own.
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

/** Hands each line to its destination. One that reads the call's arguments beside the line gets no unmasked value. */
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
      const logger = mask && readsArguments(stream) ? diverted(this, symbols, stream, (_line, send) => send()) : this;
      if (deliver) deliver(() => write.call(logger, given, text, level));
      else write.call(logger, given, text, level);
    },
  );
}

/** Has the methods below the logger's level hand their lines to the holder, and an error release those that it holds. */
function patchLevels(root: Logger, symbols: Symbols, holder: Holder): () => void {
  const { values } = root.levels;
  const names = mapLevels("setup", Object.keys(values));
  const { methods } = methodsOf(root, names);
  let isActive = true;

  const holding = LEVELS.slice(0, 5).map((level) => {
    function method(this: Logger | undefined, ...args: unknown[]): void {
      // A method that is off may be called detached.
      if (!holder.holds(level) || !isActive || !this?.[symbols.stream] || this.levelVal === Infinity) return;
      const stream = admitRules(read(this, symbols.stream), () => this.levelVal);
      const view = diverted(this, symbols, stream, (line, write) =>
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
  /** The root's own methods that have been replaced. */
  const replaced = new Map<string, unknown>();
  const { isLevelEnabled } = root;
  const [lowest] = holding as [(typeof holding)[0]];
  const arm = (logger: Logger): void => {
    // pino makes all of a logger's methods anew at once, so one of them tells for all.
    if (logger[lowest.name] === lowest.method) return;
    for (const { name, method } of holding) {
      if (logger[name] === method || isLevelEnabled.call(logger, name)) continue;
      if (logger === root) replaced.set(name, root[name]);
      logger[name] = method;
    }
  };

  const [error = 0, info = 0] = [values[names.error], values[names.info]];
  const write = read(root, symbols.write);
  const setLevel = read(root, symbols.setLevel);
  arm(root);
  return undoAll([
    replace<Logger, symbol>(root, symbols.setLevel, function (this: Logger, level: unknown) {
      setLevel.call(this, level);
      if (isActive) arm(this);
    }),
    replace<Logger, symbol>(
      root,
      symbols.write,
      function (this: Logger, given: unknown, message: unknown, level: number) {
        if (isActive && !this[IS_BACKEND]) {
          // An older child may have methods of its own, and this is the first that is seen of it.
          arm(this);
          // Custom levels may count down.
          if (error > info ? level >= error : level <= error) holder.release();
        }
        write.call(this, given, message, level);
      },
    ),
    // Programs guard a costly call with this. Logseam's own sinks ask under the mark, and get pino's answer.
    replace<Logger, "isLevelEnabled">(root, "isLevelEnabled", function (this: Logger, name) {
      if (isLevelEnabled.call(this, name)) return true;
      const level = holding.find((each) => each.name === name && this[name] === each.method)?.level;
      return (
        isActive && !isWriting() && level !== undefined && this.levelVal !== Infinity && holder.shows?.(level) === true
      );
    }),
    () => {
      isActive = false;
      for (const { name, method } of holding) if (root[name] === method) root[name] = replaced.get(name);
    },
  ]);
}

/** Gives direct calls on a pino and its children what `setup` gives every other record. Returns how to undo that. */
export function interceptPino(logger: PinoLogger, calls: DirectCalls): () => void {
  const symbols = findSymbols(logger);
  if (!symbols) return () => {};
  const root = logger as Logger;
  const undos = [patchWrites(root, symbols, calls), patchLines(root, symbols, calls)];
  if (calls.holder) undos.unshift(patchLevels(root, symbols, calls.holder));
  return undoAll(undos);
}
