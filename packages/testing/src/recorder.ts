import { createLogger, type Logger, type LoggerFactory, type LogRecord } from "@logseam/core";
import { allows, snapshot } from "@logseam/core/protocol";

/** A backend for tests, and the records that it has been given. */
export interface Recorder {
  /** Pass this to `setLoggerFactory` to record every logger. It takes all levels, unless a rule says otherwise. */
  readonly factory: LoggerFactory;
  /** A logger that writes only to this recorder, to pass to the code under test. */
  readonly logger: Logger;
  /**
   * The records so far. Plain objects and arrays in their fields are copies made at the log call. Errors and other
   * class instances are the originals.
   */
  readonly records: LogRecord[];
  clear(): void;
}

/**
 * Creates a backend that keeps records in memory. Recorders share no state, so tests that each have their own can run
 * concurrently.
 */
export function createRecorder(): Recorder {
  const records: LogRecord[] = [];
  const factory: LoggerFactory = (_name, threshold = "trace") => ({
    enabled: (level) => allows(threshold, level),
    write(record) {
      records.push({ ...record, fields: snapshot(record.fields) });
    },
  });
  return {
    factory,
    logger: createLogger(factory),
    records,
    clear() {
      records.length = 0;
    },
  };
}
