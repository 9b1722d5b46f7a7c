import type { LogRecord } from "@logseam/core";
import { clip } from "@logseam/encode";
import { oneLine } from "@logseam/encode/text";
import type { Layout } from "./types.js";

// Not console.trace, which prints a stack.
const METHODS = { trace: "debug", debug: "debug", info: "info", warn: "warn", error: "error", fatal: "error" } as const;

declare const console: Record<"debug" | "info" | "warn" | "error", (...args: unknown[]) => void>;

/** Writes to the `console` method for the record's level. Without a layout the fields stay live objects, to be unfolded. */
export function writeToConsole(record: LogRecord, layout: Layout | undefined): void {
  const method = METHODS[record.level];
  if (layout) {
    console[method](layout(record).replace(/\n$/, ""));
    return;
  }
  const text = oneLine(clip(record.logger ? `[${record.logger}] ${record.message}` : record.message));
  if (Object.keys(record.fields).length === 0) console[method](text);
  // The console reads its first argument as a format when more follow.
  else if (text.includes("%")) console[method]("%s", text, record.fields);
  else console[method](text, record.fields);
}
