import { logArguments } from "@logseam/capture/reading";
import type { Level, Logger } from "@logseam/core";
import { checkLogger } from "@logseam/core/protocol";
import { guarded, type Method } from "@logseam/runtime";

const STACK_FRAME = /\n\s+at .+/;

/** For NestJS's `logger`. A call's context is added to the logger's name: `nest.RouterExplorer`. */
export function toNest(log: Logger): Record<"verbose" | "debug" | "log" | "warn" | "error" | "fatal", Method> {
  checkLogger("toNest", log);
  const isStack = (value: unknown): boolean => typeof value === "string" && STACK_FRAME.test(value);

  // Nest passes (message, ...more, stack?, context?), with undefined for a stack that it does not have.
  const methodFor = (level: Level): Method =>
    guarded((message, ...rest) => {
      const context = typeof rest.at(-1) === "string" && !isStack(rest.at(-1)) ? (rest.pop() as string) : "";
      const fields = isStack(rest.at(-1)) ? { stack: rest.pop() } : {};
      const args = [message, ...rest.filter((value) => value !== undefined)];
      logArguments(context ? log.named(context) : log, level, args, fields);
    });
  return {
    verbose: methodFor("trace"),
    debug: methodFor("debug"),
    log: methodFor("info"),
    warn: methodFor("warn"),
    error: methodFor("error"),
    fatal: methodFor("fatal"),
  };
}
