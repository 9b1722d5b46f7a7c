import type { LoggerFactory, LogRecord, Sink } from "@logseam/core";
import { addDetails, checkFactory, LEVELS, refuse } from "@logseam/core/protocol";
import { allFlushed } from "@logseam/output";

/** Passes each record through `change`, which returns the record to write, or undefined to drop it. */
export function transform(factory: LoggerFactory, change: (record: LogRecord) => LogRecord | undefined): LoggerFactory {
  checkFactory("transform", factory);
  if (typeof change !== "function") refuse("transform", change, "a function that returns a record or undefined");

  return (name, level) => {
    const sink = factory(name, level);
    // A sink writes one name's records, so a record that `change` renames needs another sink. The latest such sink is
    // cached.
    let renamed: { name: string; sink: Sink } | undefined;
    const sinkFor = (other: string): Sink => {
      if (other === name) return sink;
      if (renamed?.name !== other) renamed = { name: other, sink: factory(other, level) };
      return renamed.sink;
    };
    return {
      enabled: (other) => sink.enabled(other),
      write(original) {
        // `change` gets a copy, so that assigning to the record does not alter what the next branch of a tee gets.
        const record = change({ ...original, fields: addDetails({}, original.fields) });
        if (!record) return;
        if (!LEVELS.includes(record.level) || typeof record.message !== "string" || !record.fields) {
          refuse("transform", record, "back a whole record, such as { ...record, message }, or undefined");
        }
        const target = sinkFor(record.logger);
        return target.enabled(record.level) ? target.write(record) : undefined;
      },
      flush: () => allFlushed([() => sink.flush?.(), () => renamed?.sink.flush?.()]),
    };
  };
}
