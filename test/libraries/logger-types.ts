// Only compiled, never run.
import { type Details, getLogger, type Level, type Logger } from "@logseam/core";
import { expectTypeOf, type Mock, type Mocked, vi } from "vitest";

const log = getLogger("lib");
declare const lines: [string, Details | undefined][];

// Whatever was caught, and a lone Error, at every level
declare const caught: unknown;
declare const error: RangeError;
declare const level: Level;
for (const method of [log.trace, log.debug, log.info, log.warn, log.error, log.fatal, log[level]]) {
  method("failed", caught);
  method(error);
  method(error, { id: 7 });
}
log.log(level, "failed", caught);
log.log(level, error);
// @ts-expect-error: what was caught may be no Error, and then needs a message
log.error(caught);

// Code from before a method took an Error or a caught value. It must go on compiling.
const keep = (message: string, details?: Details): void => void lines.push([message, details]);
export const literal: Logger = {
  name: "",
  trace: keep,
  debug() {},
  info: (message, details) => keep(message, details),
  warn(message, details) {
    lines.push([message.toUpperCase(), details]);
  },
  error: (message, details) =>
    console.error(message.length, typeof details === "function" ? details() : { ...details }),
  fatal: (...args) => keep(...args),
  log(level, message, details) {
    this[level](message, details);
  },
  enabled: () => true,
  child: () => literal,
  named: () => literal,
};

export class Own implements Logger {
  readonly name = "";
  trace = keep;
  debug: Logger["debug"] = (message, details) => keep(message, details);
  info(message: string, details?: Details): void {
    this.log("info", message, details);
  }
  warn(message: string, details?: Record<string, unknown>): void {
    keep(message, details);
  }
  error(...args: Parameters<Logger["error"]>): void {
    log.error(...args);
  }
  fatal(message: string): void {
    keep(message);
  }
  log(_level: Level, message: string, details?: Details): void {
    keep(message, details);
  }
  enabled(): boolean {
    return true;
  }
  child(): Logger {
    return this;
  }
  named(): Logger {
    return new Own();
  }
}

export const prefixed = (...[message, details]: Parameters<Logger["info"]>) => keep(message.trim(), details);
export const spread = (...args: Parameters<Logger["info"]>) => keep(...args);
export const spreadLog = (...args: Parameters<Logger["log"]>) => new Own().log(...args);
export const made: Parameters<Logger["info"]> = ["m", { id: 1 }];
expectTypeOf<Parameters<Logger["info"]>[0]>().toEqualTypeOf<string>();
expectTypeOf<Parameters<Logger["info"]>[1]>().toEqualTypeOf<Details | undefined>();
export const detached: (message: string, details?: Details) => void = log.info;
export const assigned: Logger["info"] = keep;
export const narrower: { info(message: string): void; error(message: string, error: Error): void } = log;
export const wrapped: Logger = { ...log, info: (message, details) => log.info(`> ${message}`, details) };
export const table: Record<Level, (message: string, details?: Details) => void> = log;
export const byLevel = (each: Level) => log[each]("m", { id: 1 });
export const either = (other: Logger | Console | Own) => other.info("m", { id: 1 });
export const withConsole: Pick<Logger, "info" | "warn"> = console;
log.info.call(undefined, "m", { id: 1 });
log.info.apply(log, ["m"]);
log.info.bind(log, "m")({ id: 1 });
Promise.reject().catch(log.error);
Promise.resolve("done").then(log.info);
log.info("m", { format: (id: number) => id });
export interface Audited extends Logger {
  info(message: string, details?: Details): void;
  audit: Logger["info"];
}

export const double: Logger = { ...log, info: vi.fn(), warn: vi.fn(keep), error: vi.fn<Logger["error"]>() };
export const typed: Mock<Logger["info"]> = vi.fn((message) => void message.length);
export const first: string | undefined = typed.mock.calls[0]?.[0];
export const mocked: Mocked<Logger> = vi.mocked(log);
export const back: Logger = mocked;
vi.spyOn(log, "info").mockImplementation((message, details) => keep(message, details));
vi.mocked(log.warn).mockImplementation(keep);
