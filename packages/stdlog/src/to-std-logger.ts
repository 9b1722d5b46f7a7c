import type { Level, Logger } from "@logseam/core";
import { checkLevel, checkLogger, flushNow } from "@logseam/core/protocol";
import { type SeverityOutput, StdLogger } from "./std-logger.js";

/** A StdLogger whose lines become records: at `level`, except that `panic` logs at error and `fatal` at fatal. */
export function toStdLogger(log: Logger, level: Level = "info"): StdLogger {
  checkLogger("toStdLogger", log);
  checkLevel("toStdLogger", level);
  const levels = { print: level, panic: "error", fatal: "fatal" } as const;
  const output: Required<SeverityOutput> = {
    writeAs: (severity, line) => log.log(levels[severity], line.replace(/\n$/, "")),
    write: (line) => output.writeAs("print", line),
    flush: () => flushNow()?.then(() => {}),
  };
  return new StdLogger(output, "", 0);
}
