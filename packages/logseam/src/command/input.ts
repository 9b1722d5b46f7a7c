// Turns the bytes of a saved log into lines.
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { encodingOf } from "../encoding.js";

/** The most characters of a line that are held, and so the longest record that can be read. */
export const MAX_LINE: number = 2 * 1024 * 1024;

type Bytes = AsyncIterable<Buffer>;

/**
 * Reads the first two bytes or more, which are enough to recognise gzip and each encoding. Returns them, and the whole
 * input with those bytes still at its start.
 */
async function peek(bytes: Bytes): Promise<[start: Buffer, all: Bytes]> {
  const chunks = bytes[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  while (start.length < 2) {
    const { done, value } = await chunks.next();
    if (done) break;
    start = Buffer.concat([start, value]);
  }
  async function* all(): Bytes {
    yield start;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  return [start, all()];
}

/** The text of a log, which may be compressed with gzip, and in UTF-8 or UTF-16. */
export async function* decode(bytes: Bytes): AsyncIterable<string> {
  let [start, all] = await peek(bytes);
  // A failure of the pipeline also ends the loop below, with that error.
  if (start[0] === 0x1f && start[1] === 0x8b) [start, all] = await peek(pipeline(all, createGunzip(), () => {}));
  const encoding = encodingOf(start);
  const decoder = new TextDecoder(encoding);
  // A file that was truncated under its writer, as by logrotate's copytruncate, starts with a run of zero bytes.
  for await (const chunk of all) yield decoder.decode(chunk, { stream: true }).replaceAll("\0", "");
  yield decoder.decode();
}

export interface LineHandlers {
  line(text: string): void;
  /** Gets a line of more than `MAX_LINE` characters, piece by piece. */
  longLine(piece: string, isLast: boolean): void;
}

/** Cuts text into lines at LF, CRLF or CR, and never holds more than `MAX_LINE` characters of one. */
export class LineSplitter {
  private readonly handlers: LineHandlers;
  private held = "";
  private isLong = false;
  /** Whether the last chunk ended in CR. If so, an LF at the start of the next chunk belongs to the same line end. */
  private isAfterReturn = false;
  /** The number of the line that is being read. */
  number = 1;

  constructor(handlers: LineHandlers) {
    this.handlers = handlers;
  }

  push(text: string): void {
    if (text === "") return;
    const rest = this.isAfterReturn && text.startsWith("\n") ? text.slice(1) : text;
    this.isAfterReturn = text.endsWith("\r");
    const pieces = rest.split(rest.includes("\r") ? /\r?\n|\r/ : "\n");
    const open = pieces.pop() as string;
    for (const piece of pieces) this.finish(this.held + piece);
    this.held += open;
    this.isLong ||= this.held.length > MAX_LINE;
    if (!this.isLong) return;
    this.handlers.longLine(this.held, false);
    this.held = "";
  }

  /** Passes on the last line of the input, if it had no line end. */
  end(): void {
    if (this.held || this.isLong) this.finish(this.held);
  }

  private finish(text: string): void {
    if (this.isLong || text.length > MAX_LINE) this.handlers.longLine(text, true);
    else this.handlers.line(text);
    this.held = "";
    this.isLong = false;
    this.number++;
  }
}
