import { Writable } from "node:stream";
import { TextDecoder } from "node:util";
import type { Level, Logger } from "@logseam/core";
import { asHelper, checkLevel, checkLogger, checkOptions, refuse, reportProblem, textOf } from "@logseam/core/protocol";
import { MAX_STRING } from "@logseam/encode";
import { withoutColour } from "../reading/arguments.js";

/** The encoding that a stream's first two bytes announce. UTF-8's own mark is dropped by its decoder. */
function markedEncoding(start: Buffer): string | undefined {
  if (start[0] === 0xff && start[1] === 0xfe) return "utf-16le";
  return start[0] === 0xfe && start[1] === 0xff ? "utf-16be" : undefined;
}

/**
 * A stream that logs each line as one record: for morgan, or a child process's stderr. Blank lines are skipped.
 * Bytes are read as `encoding` (UTF-8 by default), unless a byte-order mark says UTF-16.
 */
export function toWritable(log: Logger, level: Level = "info", options: { encoding?: string } = {}): Writable {
  checkLogger("toWritable", log);
  checkLevel("toWritable", level);
  checkOptions("toWritable", options, ["encoding"]);
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(options.encoding);
  } catch {
    refuse("toWritable", options.encoding, 'an encoding that TextDecoder knows, such as "windows-1252"');
  }

  let start: Buffer | undefined = Buffer.alloc(0);
  const decode = (chunk: Buffer): string => {
    if (!start) return decoder.decode(chunk, { stream: true });
    start = Buffer.concat([start, chunk]);
    if (start.length < 2 && (start[0] ?? 0xff) >= 0xfe) return "";
    const bytes = start;
    start = undefined;
    decoder = new TextDecoder(markedEncoding(bytes) ?? options.encoding);
    return decode(bytes);
  };

  let hasWarned = false;
  const emit = (line: string): void => {
    if (!log.enabled(level)) return;
    if (!hasWarned && line.includes("\ufffd")) {
      hasWarned = true;
      reportProblem(
        `toWritable for "${log.name}" got bytes that are not ${decoder.encoding}. Pass their { encoding }.`,
      );
    }
    const text = withoutColour(line).replace(/^\ufeff/, "");
    if (text.trim()) log.log(level, text);
  };

  let open = "";
  const take = (text: string): void => {
    text.split(/[\r\n]/).forEach((piece, index) => {
      if (index > 0) finish();
      // A line with no end becomes several records, so that it neither fills memory nor loses its tail.
      for (open += piece; open.length > MAX_STRING; ) {
        const cut = (open.codePointAt(MAX_STRING - 1) ?? 0) > 0xffff ? MAX_STRING - 1 : MAX_STRING;
        emit(open.slice(0, cut));
        open = open.slice(cut);
      }
    });
  };
  const finish = (): void => {
    const line = open;
    open = "";
    if (line) emit(line);
  };
  const end = (): void => {
    take(decoder.decode(start));
    start = undefined;
    finish();
  };

  const stream = new Writable({
    write(chunk: Buffer, _encoding, done) {
      take(decode(chunk));
      done();
    },
    final(done) {
      end();
      done();
    },
    destroy(error, done) {
      end();
      done(error);
    },
  });
  // Node would throw anything but text and bytes back at the library.
  const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
  stream.write = asHelper((chunk: unknown, ...rest: unknown[]) =>
    write(chunk instanceof Uint8Array ? chunk : textOf(chunk ?? ""), ...rest),
  );
  return stream;
}
