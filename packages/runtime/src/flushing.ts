import type { LoggerFactory } from "@logseam/core";
import { checkLosses, countLoss, isFirstFlushOf } from "@logseam/core/internal";

/**
 * Gives all of a factory's sinks the same `flush`, which runs once per flush however many sinks there are. That flush
 * fails if a write has thrown since the previous one. `checks` are the functions that `shieldOutput` returned, and are
 * called after each record.
 */
export function withFlush(
  factory: LoggerFactory,
  flush: () => Promise<void> | void,
  checks: (() => void)[] = [],
): LoggerFactory {
  const check = (): undefined => checkLosses(factory);
  const flushAll = (): Promise<void> | void =>
    isFirstFlushOf(factory) ? (flush()?.then(check) ?? check()) : undefined;
  // Older copies of the core rely on the `shared` flag to call this function only once per flush.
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
