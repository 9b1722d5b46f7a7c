import type { Level, LoggerFactory, LogRecord, Sink } from "@logseam/core";
import { contextRuleAllowing } from "@logseam/core/internal";
import {
  allows,
  checkFactory,
  checkLevel,
  checkOptions,
  currentScope,
  put,
  refuse,
  reportFailure,
  ruleFor,
  whileWriting,
} from "@logseam/core/protocol";
import { clip, Encoder } from "@logseam/encode";
import { messageOf } from "@logseam/encode/internal";
import { allFlushed } from "@logseam/output";
import { HOLDER } from "@logseam/runtime";
import { inActiveSpan, pipelineState } from "@logseam/runtime/internal";

/** Options for `debugOnError`. */
export interface DebugOnErrorOptions {
  /** The least level to hold. `"debug"` by default. */
  level?: Level | undefined;
  /** How many of its latest records each request holds. 100 by default. */
  keep?: number | undefined;
}

/** The records that are held for one request, oldest first, and their total size. */
interface HeldRecords {
  records: { record: LogRecord; write: Sink["write"]; size: number }[];
  size: number;
}

/** The most characters that one request holds, unless its latest record alone is longer. */
const MAX_SIZE = 1_000_000;

function sizeOf(data: unknown): number {
  if (typeof data !== "object" || data === null) return typeof data === "string" ? data.length : 8;
  let size = 8;
  for (const key of Object.keys(data)) size += key.length + sizeOf((data as Record<string, unknown>)[key]);
  return size;
}

/** A copy of a record, with its values as they are now. It holds none of the caller's objects. */
function detachedCopy(record: LogRecord): LogRecord {
  const fields = {};
  let encoder: Encoder | undefined;
  for (const key of Object.keys(record.fields)) {
    const value = record.fields[key];
    if ((typeof value === "object" && value !== null) || typeof value === "function") {
      encoder ??= new Encoder("instance", "class");
      put(fields, key, encoder.encode(value));
    } else put(fields, key, typeof value === "string" ? clip(value) : value);
  }
  return { time: record.time, level: record.level, logger: record.logger, message: messageOf(record), fields };
}

/**
 * Holds the latest records that the backend's level would drop, for each request or outermost `runWithContext`. If the
 * request logs an error, its held records are written before the error. Otherwise they are discarded when it ends.
 */
export function debugOnError(factory: LoggerFactory, options: DebugOnErrorOptions = {}): LoggerFactory {
  checkFactory("debugOnError", factory);
  checkOptions("debugOnError", options, ["level", "keep"]);
  const { level: least = "debug", keep = 100 } = options;
  checkLevel("debugOnError", least);
  if (!Number.isInteger(keep) || keep < 1) refuse("debugOnError", keep, "a count of records from 1 as keep");

  const owner = {};
  const hold = (original: LogRecord, write: Sink["write"]): void => {
    const scope = currentScope();
    if (!scope) return;
    scope.held ??= new Map();
    const held = (scope.held.get(owner) ?? { records: [], size: 0 }) as HeldRecords;
    scope.held.set(owner, held);
    const record = detachedCopy(original);
    const size = record.message.length + sizeOf(record.fields);
    // A backend or its instrumentation may read the active span as it writes, so the write is bound to the current
    // span.
    held.records.push({ record, write: inActiveSpan(write), size });
    held.size += size;
    while (held.records.length > keep || (held.size > MAX_SIZE && held.records.length > 1))
      held.size -= held.records.shift()?.size ?? 0;
  };
  const release = (): void => {
    const all = currentScope()?.held;
    const held = all?.get(owner) as HeldRecords | undefined;
    all?.delete(owner);
    if (!held) return;
    pipelineState.isReleasing = true;
    for (const { record, write } of held.records) {
      try {
        (write(record) as Promise<void> | undefined)?.catch?.((error) => reportFailure(error, record));
      } catch (error) {
        reportFailure(error, record);
      }
    }
    pipelineState.isReleasing = false;
  };

  const canHold = (level: Level): boolean => {
    const scope = allows(least, level) ? currentScope() : undefined;
    return scope !== undefined && !scope.isOver;
  };

  const holding: LoggerFactory = (name, threshold) => {
    const sink = factory(name, threshold);
    // Nothing is held for a name that has a level rule, since the rule says what is wanted.
    const lowered = ruleFor(name) || threshold === "silent" ? undefined : factory(name, least);
    const holds = (level: Level): boolean =>
      lowered !== undefined && canHold(level) && !contextRuleAllowing(name, level) && lowered.enabled(level);
    return {
      enabled: (level) => sink.enabled(level) || holds(level),
      write(record) {
        if (lowered && !sink.enabled(record.level)) return hold(record, (held) => lowered.write(held));
        if (allows("error", record.level)) release();
        return sink.write(record);
      },
      flush: () => allFlushed([() => sink.flush?.(), () => lowered?.flush?.()]),
    };
  };
  return Object.assign(holding, { [HOLDER]: { holds: canHold, hold, release: () => whileWriting(release) } });
}
