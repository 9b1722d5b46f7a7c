import { Writable } from "node:stream";
import { LineSplitter, readLine, StackJoiner } from "@logseam/capture/reading";
import type { Level, Logger } from "@logseam/core";
import { asHelper, checkLevel, checkLogger, checkOptions, refuse, reportProblem, textOf } from "@logseam/core/protocol";
import { StreamDecoder } from "./decoder.js";

interface WritableOptions {
  /**
   * The encoding of the bytes. UTF-8 by default. A byte-order mark overrides this option. Without the option, UTF-16 is
   * also recognised when it has no mark.
   */
  encoding?: string | undefined;
  /**
   * Parses each line: JSON or logfmt becomes a record again, a level word at the start of any other line sets the
   * level, and a stack trace is joined to the line before it. Off by default.
   */
  parse?: boolean | undefined;
}

/** A stream that logs each line as one record: for morgan, or a child process's stderr. Blank lines are skipped. */
export function toWritable(log: Logger, level: Level = "info", options: WritableOptions = {}): Writable {
  checkLogger("toWritable", log);
  checkLevel("toWritable", level);
  checkOptions("toWritable", options, ["encoding", "parse"]);
  const { encoding, parse = false } = options;
  if (typeof parse !== "boolean") refuse("toWritable", parse, "true or false as parse");
  let decoder: StreamDecoder;
  try {
    decoder = new StreamDecoder(encoding);
  } catch {
    refuse("toWritable", encoding, 'an encoding that TextDecoder knows, such as "windows-1252"');
  }

  const logParsed = (text: string): void => {
    const entry = readLine(text);
    (entry.name ? log.named(entry.name) : log).log(entry.level ?? level, entry.message, entry.fields);
  };
  let hasWarned = false;
  const stacks = new StackJoiner();
  const lines = new LineSplitter((line) => {
    if (!parse && !log.enabled(level)) return;
    if (!hasWarned && /[\0\ufffd]/.test(line)) {
      hasWarned = true;
      reportProblem(
        `toWritable for "${log.name}" got bytes that are not ${decoder.encoding}. Pass their { encoding }.`,
      );
    }
    if (parse) stacks.add(line, logParsed);
    else log.log(level, line);
  });
  const end = (): void => {
    lines.write(decoder.end());
    lines.end();
    stacks.release();
  };

  const stream = new Writable({
    // A string is text already, whatever the encoding of the bytes.
    decodeStrings: false,
    write(chunk: Buffer | string, chunkEncoding, done) {
      const isText = typeof chunk === "string" && chunkEncoding !== "hex" && chunkEncoding !== "base64";
      lines.write(
        isText ? chunk : decoder.write(typeof chunk === "string" ? Buffer.from(chunk, chunkEncoding) : chunk),
      );
      stacks.releaseSoon();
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
  // Node's `write` throws at a chunk that is neither text nor bytes, so any other value is turned into text first.
  const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
  stream.write = asHelper((chunk: unknown, ...rest: unknown[]) =>
    write(chunk instanceof Uint8Array ? chunk : textOf(chunk ?? ""), ...rest),
  );
  return stream;
}
