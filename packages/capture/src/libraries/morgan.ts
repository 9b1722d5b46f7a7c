import { parseJson } from "@logseam/encode/internal";
import type { LoggerCapture } from "../host.js";
import { asText, take } from "../reading/entry.js";
import { entryOfData } from "../reading/structured.js";
import { cleanText } from "../reading/text.js";
import { isTerminal } from "../terminal.js";

interface Options {
  format?: unknown;
  buffer?: unknown;
  stream?: { write(line: string): unknown };
}
type Morgan = (format?: unknown, options?: Options) => unknown;

export const morgan: LoggerCapture = {
  package: "morgan",
  majors: [1],
  file: /^index\.js$/,
  patch: (original: Morgan, host) =>
    host.around(original, (_original, format, options) => {
      const isOptionsFirst = typeof format === "object" && format !== null;
      const given: Options | undefined = isOptionsFirst ? format : options;
      const terminal = given?.stream ?? process.stdout;
      if (!isTerminal(terminal)) return original(format, options);
      const owner = host.owner();
      // Only a format function that calls `stringify` is trusted to make JSON. A format string puts a client's text
      // into the line unescaped, so a client could forge fields.
      const layout = isOptionsFirst ? given?.format : format;
      const mayBeJson = typeof layout === "function" && /stringify\(/i.test(String(layout));
      const log = (line: string): void => {
        const fields = mayBeJson ? parseJson(line) : undefined;
        host.log(
          owner,
          fields
            ? entryOfData(take(fields, ["msg", "message"], asText), fields)
            : { level: "info", message: line, fields: {} },
        );
      };
      const logAll = (text: string): void => {
        for (const line of given?.buffer ? text.split("\n") : [text]) log(cleanText(line));
      };
      const write = (text: string): unknown =>
        host.isActive ? host.redirect(() => terminal.write(text), logAll) : terminal.write(text);
      const captured = { ...given, stream: { write } };
      return isOptionsFirst ? original(captured) : original(format, captured);
    }),
};
