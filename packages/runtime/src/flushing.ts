import type { LoggerFactory } from "@logseam/core";
import { checkLosses, countLoss, isFirstFlushOf } from "@logseam/core/internal";

/**
 * Gives all of a factory's sinks one `flush`, which is called once for them all. It fails if a write has thrown since
 * the last one. `checks`, which are what `shieldOutput` returned, are called after each record.
 */
export function withFlush(
  factory: LoggerFactory,
  flush: () => Promise<void> | void,
  checks: (() => void)[] = [],
): LoggerFactory {
  const check = (): undefined => checkLosses(factory);
  const flushAll = (): Promise<void> | void =>
    isFirstFlushOf(factory) ? (flush()?.then(check) ?? check()) : undefined;
  // An older core calls a flush once if it is marked so.
  const shared = Object.assign(flushAll, { shared: true });
  return (name, level) => {
    const sink = Object.assign(factory(name, level), { flush: shared });
    const { write } = sink;
    sink.write = (record) => {
      try {
        const result = write.call(sink, record);
        for (const check of checks) check();
        return result;
      } catch (error) {
        countLoss(factory);
        throw error;
      }
    };
    return sink;
  };
}
