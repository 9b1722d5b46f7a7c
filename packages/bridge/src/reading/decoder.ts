import { TextDecoder } from "node:util";

/** The encoding that a stream's first bytes show. UTF-8's own mark is dropped by its decoder. */
function shownEncoding(start: Buffer, isChosen: boolean): string | undefined {
  if (start[0] === 0xff && start[1] === 0xfe) return "utf-16le";
  if (start[0] === 0xfe && start[1] === 0xff) return "utf-16be";
  if (start[0] === 0xef && start[1] === 0xbb) return "utf-8";
  // Text has no NUL, but in UTF-16 each ASCII character has one: after it, or in the big-endian form before it.
  const nul = isChosen ? -1 : start.indexOf(0);
  if (nul < 0 || (start.length > 3 && nul > 1 && start.indexOf(0, nul + 1) < 0)) return undefined;
  return nul % 2 === 1 ? "utf-16le" : "utf-16be";
}

/** Turns bytes, which come in any pieces, into text. A byte-order mark beats the encoding that was asked for. */
export class StreamDecoder {
  private decoder: TextDecoder;
  private readonly isChosen: boolean;
  /** The first bytes, until there are enough to tell the encoding by. */
  private start: Buffer | undefined = Buffer.alloc(0);

  /** Throws for an encoding that TextDecoder does not know. */
  constructor(encoding?: string) {
    this.decoder = new TextDecoder(encoding);
    this.isChosen = encoding !== undefined;
  }

  get encoding(): string {
    return this.decoder.encoding;
  }

  write(chunk: Uint8Array): string {
    if (!this.start) return this.decoder.decode(chunk, { stream: true });
    const bytes = Buffer.concat([this.start, chunk]);
    this.start = bytes.length < 2 ? bytes : undefined;
    if (this.start) return "";
    this.decoder = new TextDecoder(shownEncoding(bytes, this.isChosen) ?? this.encoding);
    return this.write(bytes);
  }

  end(): string {
    const rest = this.decoder.decode(this.start);
    this.start = undefined;
    return rest;
  }
}
