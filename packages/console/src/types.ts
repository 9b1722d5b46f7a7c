import type { LogRecord } from "@logseam/core";

/** Turns a record into text, with its newline. */
export type Layout = (record: LogRecord) => string;

/** Takes text, one write per record. Any Node stream is one. */
export interface Output {
  write(text: string): unknown;
  flush?(): Promise<void> | void;
}

/** How the factory calls a layout: it also says whether the text goes to a terminal. */
export type TerminalLayout = (record: LogRecord, isTerminal?: unknown) => string;

/** `console`, or anything with its methods. */
export type ConsoleOutput = Record<"debug" | "info" | "warn" | "error", (...args: unknown[]) => unknown>;
