import { logArguments } from "@logseam/capture/reading";
import type { Level, Logger } from "@logseam/core";
import { addDetails, checkLogger, checkOptions } from "@logseam/core/protocol";
import { guarded } from "@logseam/runtime";

/** Options for `toTypeOrm` and `toKysely`. */
export interface QueryOptions {
  /** Also log each query's parameters, which may hold passwords and personal data. Off by default. */
  parameters?: boolean | undefined;
}

type QueryLog = (level: Level, message: string, sql: unknown, parameters: unknown, more?: object) => void;

function queryLog(where: string, log: Logger, options: QueryOptions): QueryLog {
  checkLogger(where, log);
  checkOptions(where, options, ["parameters"]);
  return (level, message, sql, parameters, more) =>
    log.log(level, message, { sql, parameters: options.parameters === true ? parameters : undefined, ...more });
}

interface TypeOrmBridge {
  logQuery(query: string, parameters?: unknown): void;
  logQueryError(error: unknown, query: string, parameters?: unknown): void;
  logQuerySlow(time: number, query: string, parameters?: unknown): void;
  logSchemaBuild(message: string): void;
  logMigration(message: string): void;
  log(level: string, message: unknown): void;
}

/** For TypeORM's `logger`. Queries are logged at debug, slow ones at warn and failed ones at error. */
export function toTypeOrm(log: Logger, options: QueryOptions = {}): TypeOrmBridge {
  const query = queryLog("toTypeOrm", log, options);
  return {
    logQuery: guarded((sql, parameters) => query("debug", "query", sql, parameters)),
    logQueryError: guarded((err, sql, parameters) => query("error", "query failed", sql, parameters, { err })),
    logQuerySlow: guarded((durationMs, sql, parameters) =>
      query("warn", "slow query", sql, parameters, { durationMs }),
    ),
    logSchemaBuild: guarded((message) => logArguments(log, "debug", [message])),
    logMigration: guarded((message) => logArguments(log, "info", [message])),
    log: guarded((level, message) => logArguments(log, level === "warn" ? "warn" : "info", [message])),
  };
}

interface KyselyEvent {
  level: string;
  query: { sql: string; parameters: unknown };
  queryDurationMillis: number;
  error?: unknown;
}

/** For Kysely's `log`. Queries are logged at debug and failed ones at error. */
export function toKysely(log: Logger, options: QueryOptions = {}): (event: KyselyEvent) => void {
  const query = queryLog("toKysely", log, options);
  return guarded(({ level, query: { sql, parameters }, queryDurationMillis: durationMs, error }) => {
    if (level === "error") query("error", "query failed", sql, parameters, { durationMs, err: error });
    else query("debug", "query", sql, parameters, { durationMs });
  });
}

const MONGO_LEVELS = new Map<unknown, Level>([
  ["trace", "trace"],
  ["debug", "debug"],
  ["warn", "warn"],
  ["error", "error"],
  ["critical", "fatal"],
  ["alert", "fatal"],
  ["emergency", "fatal"],
]);

/** For the MongoDB driver's `mongodbLogPath`. An entry's component is added to the logger's name: `mongodb.command`. */
export function toMongoDb(log: Logger): { write(entry: { s?: string; c?: string }): void } {
  checkLogger("toMongoDb", log);
  return {
    write: guarded((entry) => {
      const logger = entry.c ? log.named(entry.c) : log;
      const level = MONGO_LEVELS.get(entry.s) ?? "info";
      if (!logger.enabled(level)) return;
      const { message = "", t: _time, c: _component, s: _severity, ...fields } = addDetails({}, entry);
      logArguments(logger, level, [message], fields);
    }),
  };
}
