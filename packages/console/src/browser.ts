import type { LogRecord } from "@logseam/core";
import { clip, type Dialect, encodeFields } from "@logseam/encode";
import { messageOf } from "@logseam/encode/internal";
import { oneLine } from "@logseam/encode/text";
import { CONSOLE_METHODS } from "@logseam/runtime";
import type { ConsoleOutput, Layout } from "./types.js";

const dialect: Dialect = { errors: "instance", keyFor: (key) => key };

/**
 * Writes a record with one call to the console's method for its level. Without a layout, the fields are passed as an
 * object, which a browser's console can expand.
 */
export function writeToConsole(target: ConsoleOutput, record: LogRecord, layout: Layout | undefined): void {
  const print = (...args: unknown[]): unknown => target[CONSOLE_METHODS[record.level]](...args);
  if (layout) {
    print(layout(record).replace(/\n$/, ""));
    return;
  }
  const text = oneLine(record.logger ? `[${clip(record.logger)}] ${messageOf(record)}` : messageOf(record));
  // Pass an encoded copy. Given the originals, the console would expose a request's headers, and would show an object
  // as it is when the user expands it, not as it was logged.
  const fields = encodeFields(record.fields, dialect);
  if (Object.keys(fields).length === 0) print(text);
  // The console reads its first argument as a format when more follow.
  else if (text.includes("%")) print("%s", text, fields);
  else print(text, fields);
}
