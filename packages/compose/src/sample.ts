import type { LoggerFactory, LogRecord, Sink } from "@logseam/core";
import { checkFactory, checkOptions, refuse, reportFailure, whileWriting } from "@logseam/core/protocol";

declare function setTimeout(run: () => void, ms: number): { unref?(): void };
declare function clearTimeout(timer: unknown): void;

/** Options for `sample`. */
export interface SampleOptions {
  /** How many records with one level and message are written in each interval. 100 by default. */
  first?: number | undefined;
  /** After those, one in this many is written; 0 means none. 100 by default. */
  thereafter?: number | undefined;
  /** In milliseconds. 1000 by default. */
  interval?: number | undefined;
}

interface Tally {
  seen: number;
  dropped: number;
  /** The latest record that was dropped, without its fields, and its sink. */
  last?: Omit<LogRecord, "fields"> & { sink: Sink };
}

/** An interval ends early at this many different messages, so that memory stays flat. */
const MAX_MESSAGES = 10_000;

/**
 * Thins out repeats of one level and message. When an interval ends, or at a flush, a record says how many were
 * dropped.
 */
export function sample(factory: LoggerFactory, options: SampleOptions = {}): LoggerFactory {
  checkFactory("sample", factory);
  checkOptions("sample", options, ["first", "thereafter", "interval"]);
  const { first = 100, thereafter = 100, interval = 1000 } = options;
  for (const count of [first, thereafter]) {
    if (!Number.isInteger(count) || count < 0) refuse("sample", count, "whole numbers from 0 as first and thereafter");
  }
  if (typeof interval !== "number" || !(interval > 0)) refuse("sample", interval, "an interval in milliseconds");

  const tallies = new Map<string, Tally>();
  let end = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const announce = (): void => {
    if (!timer) return;
    clearTimeout(timer);
    timer = undefined;
    for (const tally of tallies.values()) {
      const { dropped, last } = tally;
      if (!last || dropped === 0) continue;
      tally.dropped = 0;
      const { sink, level, logger } = last;
      const message = `sampling dropped ${dropped} ${dropped === 1 ? "record" : "records"}`;
      const record = { time: Date.now(), level, logger, message, fields: { dropped, sampled: last.message } };
      try {
        if (sink.enabled(level)) whileWriting(() => sink.write(record));
      } catch (error) {
        reportFailure(error, record);
      }
    }
  };

  const admits = ({ time, level, logger, message }: LogRecord, sink: Sink): boolean => {
    if (time >= end || time < end - interval || tallies.size >= MAX_MESSAGES) {
      announce();
      tallies.clear();
      end = time + interval;
    }
    const key = `${level} ${message}`;
    const tally = tallies.get(key) ?? { seen: 0, dropped: 0 };
    tallies.set(key, tally);
    if (++tally.seen <= first || (tally.seen - first) % thereafter === 0) return true;

    tally.dropped++;
    tally.last = { time, level, logger, message, sink };
    if (!timer) {
      timer = setTimeout(announce, Math.min(end - time, 2 ** 31 - 1));
      timer.unref?.();
    }
    return false;
  };

  return (name, level) => {
    const sink = factory(name, level);
    return {
      enabled: (other) => sink.enabled(other),
      write: (record) => (admits(record, sink) ? sink.write(record) : undefined),
      flush() {
        announce();
        return sink.flush?.();
      },
    };
  };
}
