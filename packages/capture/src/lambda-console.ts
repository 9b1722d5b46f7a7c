// AWS Lambda's runtime replaces the console's methods. The replacements put a layout around the text, and write the
// result to stdout or to a telemetry file descriptor. They still run while the console is captured, so that Lambda's
// log level and any other wrapper apply as they do without Logseam.
import { parseJson } from "@logseam/encode/internal";
import { replace } from "@logseam/runtime";
import { nodeFs, nodeUtil } from "./node-modules.js";
import { offer, printing, type Reader } from "./terminal.js";

const TEXT_LAYOUT = /^\d{4}-\d\d-\d\dT[\d:.]{12}Z\t[^\t\n]{1,80}\t[A-Z]{4,5}\t/;
const JSON_LAYOUT = /^\{"timestamp":"[^"]{24}","level":"[A-Z]{4,5}",/;

/** The text that Node's own console would have printed, or undefined if the line is in neither of Lambda's layouts. */
function withoutLayout(line: string): string | undefined {
  const [head] = TEXT_LAYOUT.exec(line) ?? [];
  // On stdout, the runtime writes a line break as a carriage return.
  if (head) return line.slice(head.length).replace(/\r(?!\n)/g, "\n");
  const data = JSON_LAYOUT.test(line) ? parseJson(line) : undefined;
  if (!data) return undefined;
  // A call's only argument is written as data, and an Error has the lines of its stack under `stackTrace`.
  const { message = "" } = data;
  const { stackTrace } = Object(message);
  if (Array.isArray(stackTrace)) return `${stackTrace.join("\n")}\n`;
  return `${typeof message === "string" ? message : nodeUtil()?.inspect(message)}\n`;
}

/** On the telemetry descriptor, each line follows a 16-byte header, which has the line's length in bytes 4 to 7. */
const isTelemetryHeader = (data: unknown): data is Buffer =>
  data instanceof Buffer && data.length === 16 && data.readUInt16BE(0) === 0xa55a;

/** Offers the current reader each line that is written to the telemetry descriptor. Returns how to stop. */
function tapTelemetry(): () => void {
  const fs = nodeFs();
  if (!fs) return () => {};
  const { writeSync } = fs;
  let header: Buffer | undefined;
  return replace(fs, "writeSync", (fd, data, ...rest) => {
    if (isTelemetryHeader(data)) {
      header = Buffer.from(data);
      return data.length;
    }
    const frame = header;
    header = undefined;
    if (!frame) return writeSync(fd, data, ...rest);

    const taken = offer(fs, String(data));
    if (taken !== true) {
      const line = Buffer.from(taken || (data as Buffer));
      frame.writeInt32BE(line.length, 4);
      writeSync(fd, Buffer.concat([frame, line]));
    }
    return (data as Buffer).length;
  });
}

/** Like `printing`, for a method of Lambda's console: the reader also gets lines bound for the telemetry descriptor. */
export function printingOnLambda<Result>(reader: Reader, print: () => Result): Result {
  const untap = tapTelemetry();
  try {
    return printing(reader, print);
  } finally {
    untap();
  }
}

/** A reader that takes the runtime's layout off each line first. */
export const behindLambdaLayout =
  (reader: Reader): Reader =>
  (line) =>
    reader(withoutLayout(line) ?? line);
