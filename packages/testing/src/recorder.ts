import { createLogger, type Logger, type LoggerFactory, type LogRecord } from "@logseam/core";
import { allows, snapshot } from "@logseam/core/protocol";

/** A backend for tests, and the records that it has been given. */
export interface Recorder {
  /** For `setLoggerFactory`, to record every logger. It takes all levels, unless a rule says otherwise. */
  readonly factory: LoggerFactory;
  /** A logger that writes here and nowhere else, to pass to the code under test. */
  readonly logger: Logger;
  /** Plain objects and arrays in the fields are copies made at the call. Errors and other instances are the originals. */
  readonly records: LogRecord[];
  clear(): void;
}

/** Keeps records in memory. It shares nothing, so tests with one each can run concurrently. */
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
