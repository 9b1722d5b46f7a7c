import { logArguments } from "@logseam/capture/reading";
import type { Level, Logger } from "@logseam/core";
import { addDetails, checkLogger } from "@logseam/core/protocol";
import { guarded } from "@logseam/runtime";

interface KafkaLogEntry {
  namespace?: string | undefined;
  level: number;
  log: object;
}

const LEVELS: Record<number, Level> = { 1: "error", 2: "warn", 4: "info", 5: "debug" };

/** For KafkaJS's `logCreator`. An entry's namespace is added to the logger's name: `kafka.Connection`. */
export function toKafkaJs(log: Logger): () => (entry: KafkaLogEntry) => void {
  checkLogger("toKafkaJs", log);
  return () =>
    guarded((entry) => {
      const logger = entry.namespace ? log.named(entry.namespace) : log;
      const level = LEVELS[entry.level] ?? "info";
      if (!logger.enabled(level)) return;
      const { message = "", timestamp: _time, logger: _name, ...fields } = addDetails({}, entry.log);
      logArguments(logger, level, [message], fields);
    });
}
