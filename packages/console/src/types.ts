import type { LogRecord } from "@logseam/core";

/** Turns a record into text, with its newline. */
export type Layout = (record: LogRecord) => string;

/** A destination for text, which gets one `write` per record. Any Node stream is an Output. */
export interface Output {
  write(text: string): unknown;
  flush?(): Promise<void> | void;
}

/** A Layout as `consoleFactory` calls it, with a second argument that says whether the text goes to a terminal. */
export type TerminalLayout = (record: LogRecord, isTerminal?: unknown) => string;

/** `console`, or anything with its methods. */
export type ConsoleOutput = Record<"debug" | "info" | "warn" | "error", (...args: unknown[]) => unknown>;
