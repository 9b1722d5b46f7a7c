import { isWriting, LEVELS, reportFailure } from "@logseam/core/protocol";
import { type Holder, mapLevels, replace, undoAll } from "@logseam/runtime";
import { divertedLogger, IS_BELOW_LEVEL, type Logger } from "./diverted-logger.js";
import { admitRules, IS_BACKEND, methodsOf, read, type Symbols } from "./internals.js";

/**
 * Replaces the no-op methods below the logger's level with ones that hand their lines to the holder, and makes a call
 * at error level or above release the held lines.
 */
export function patchLevels(root: Logger, symbols: Symbols, holder: Holder): () => void {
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
