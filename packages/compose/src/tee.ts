import type { LoggerFactory, LogRecord, Sink } from "@logseam/core";
import { checkFactory, refuse, reportFailure } from "@logseam/core/protocol";
import { allFlushed } from "@logseam/output";

/** Writes each record to every factory whose level allows it. A factory that fails does not stop the others. */
export function tee(...factories: LoggerFactory[]): LoggerFactory {
  if (factories.length === 0) refuse("tee", undefined, "one or more factories");
  for (const factory of factories) checkFactory("tee", factory);

  return (name, level) => {
    const sinks = factories.flatMap((factory) => attempt(() => factory(name, level)) ?? []);
    return {
      enabled(other) {
        for (const sink of sinks) {
          try {
            if (sink.enabled(other)) return true;
          } catch {
            // A sink whose `enabled` throws counts as enabled, so that its `write` can report the failure with the
            // record.
            return true;
          }
        }
        return false;
      },
      write(record) {
        for (const sink of sinks) attempt(() => writeTo(sink, record), record);
      },
      flush: () => allFlushed(sinks.map((sink) => () => sink.flush?.())),
    };
  };
}

function writeTo(sink: Sink, record: LogRecord): void {
  if (!sink.enabled(record.level)) return;
  (sink.write(record) as Promise<void> | undefined)?.catch?.((error) => reportFailure(error, record));
}

function attempt<Result>(body: () => Result, record?: LogRecord): Result | undefined {
  try {
    return body();
  } catch (error) {
    reportFailure(error, record);
    return undefined;
  }
}
