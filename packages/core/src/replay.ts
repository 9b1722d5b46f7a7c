import { addDetails, assign, isError, put } from "./fields.js";
import { MAX_HELD } from "./limits.js";
import { countLoss } from "./losses.js";
import { report, watch } from "./report.js";
import { type Binding, type HeldRecord, slot } from "./slot.js";
import type { Fields, LogRecord } from "./types.js";

/** Whether a value is a stand-in: what `smallCopy` puts in place of a value that it cannot copy exactly. */
const isStandIn = (copy: unknown): boolean => copy === "[Released]" || isError(copy);

const hasStandIn = (copy: unknown): boolean =>
  isStandIn(copy) || (Object(copy) === copy && Object.values(copy as Fields).some(hasStandIn));

/** Puts the caller's own values in place of a copy's stand-ins. The rest of the copy stays as it was at the call. */
function restore(copy: unknown, original: unknown, ancestors = new Map<unknown, unknown>()): unknown {
  if (original === undefined || !hasStandIn(copy)) return copy;
  // `smallCopy` unrolls a cycle until its size budget runs out. Returning the ancestor's copy restores the cycle.
  if (ancestors.has(original)) return ancestors.get(original);
  if (isStandIn(copy)) return original;
  const target = copy as Fields;
  const path = new Map(ancestors).set(original, target);
  try {
    const originals = assign({}, original as Fields);
    for (const key of Object.keys(target)) put(target, key, restore(target[key], originals[key], path));
  } catch {
    // A Proxy may have been revoked since the call.
  }
  return target;
}

/** The record to write for a held one. It has the original values, unless those have been garbage collected. */
function toReplayed({ source, ...copy }: HeldRecord): LogRecord {
  const record = restore(copy, source?.deref()) as LogRecord;
  // If the record had thousands of fields, `fields` as a whole may be the string "[Released]". addDetails makes an
  // object of it again.
  const fields = addDetails({}, record.fields);
  // pino and winston stamp a record with the time at which they see it, so the real time goes in a field.
  if (fields.loggedAt !== undefined) fields["fields.loggedAt"] = fields.loggedAt;
  fields.loggedAt = new Date(record.time).toISOString();
  return { ...record, fields };
}

/** Writes the held records to the first factory. */
export function replay(binding: Binding): void {
  const records = (slot.held ?? []).map(toReplayed);
  const dropped = slot.overflow;
  slot.held = undefined;
  slot.overflow = 0;
  if (dropped > 0) {
    countLoss(slot, dropped);
    const message = `dropped ${dropped} records that came before setLoggerFactory, after the first ${MAX_HELD}`;
    records.push({ time: Date.now(), level: "warn", logger: "logseam", message, fields: { dropped } });
  }

  slot.depth++;
  for (const record of records) {
    try {
      const sink = binding.sink(record.logger);
      if (sink.enabled(record.level)) watch(sink.write(record), binding, record);
    } catch (error) {
      report(binding, error, record);
    }
  }
  slot.depth--;
}
