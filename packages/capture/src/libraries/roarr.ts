import { levelOf } from "@logseam/core/internal";
import { parseJson } from "@logseam/encode/internal";
import type { LoggerCapture } from "../host.js";
import { asText, type Entry, type Fields } from "../reading/entry.js";
import { entryOfData } from "../reading/structured.js";
import { readPrinted } from "../reading/text.js";

/** `line` is the JSON that roarr made, and `text` what was printed for it. */
function readEntry(line: string, text: string): Entry {
  const printed = parseJson(text);
  const { context, message } = (printed?.context ? printed : parseJson(line)) ?? {};
  const { logLevel, namespace, ...fields } = Object(context) as Fields;
  const known = { level: levelOf(logLevel), name: asText(namespace) };
  return printed?.context ? entryOfData(message, fields, known) : readPrinted(text, known, [message]);
}

export const roarr: LoggerCapture = {
  package: "roarr",
  majors: [],
  start(host) {
    host.watchGlobal("ROARR", (state: { write?(line: string): void }) => {
      host.wrap(state, "write", (write, line) => {
        host.capture(
          () => write.call(state, line),
          (text) => readEntry(line, text),
        );
      });
    });
  },
};
