import { TextDecoder } from "node:util";

/**
 * Detects the encoding from a stream's first bytes: by a byte-order mark or, if the caller chose no encoding, by the
 * NUL bytes of UTF-16. TextDecoder drops the mark from the text.
 */
function detectEncoding(start: Buffer, isChosen: boolean): string | undefined {
  if (start[0] === 0xff && start[1] === 0xfe) return "utf-16le";
  if (start[0] === 0xfe && start[1] === 0xff) return "utf-16be";
  if (start[0] === 0xef && start[1] === 0xbb) return "utf-8";
  return isChosen ? undefined : detectUnmarkedUtf16(start.subarray(0, 256));
}

/**
 * Detects UTF-16 that has no byte-order mark. Each ASCII character then has a NUL byte after it (little-endian) or
 * before it (big-endian). A few stray NULs are not enough: about two thirds of the bytes must be such pairs, or one
 * pair must be a line end.
 */
function detectUnmarkedUtf16(start: Buffer): string | undefined {
  for (const [encoding, nulOffset] of [
    ["utf-16le", 1],
    ["utf-16be", 0],
  ] as const) {
    let ascii = 0;
    let hasLineEnd = false;
    for (let at = 0; at + 1 < start.length; at += 2) {
      if (start[at + nulOffset] !== 0 || start[at + 1 - nulOffset] === 0) continue;
      ascii++;
      // A NUL before a line end may only be padding, so big-endian, which is rare, also needs an earlier ASCII pair.
      hasLineEnd ||= start[at + 1 - nulOffset] === 0x0a && (nulOffset === 1 || ascii > 1);
    }
    if (3 * ascii >= start.length || hasLineEnd) return encoding;
  }
  return undefined;
}

/** Decodes a stream of bytes, whose chunks may split a character. A byte-order mark overrides the chosen encoding. */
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
    this.decoder = new TextDecoder(detectEncoding(bytes, this.isChosen) ?? this.encoding);
    return this.write(bytes);
  }

  end(): string {
    const rest = this.decoder.decode(this.start);
    this.start = undefined;
    return rest;
  }
}
