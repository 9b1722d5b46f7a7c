// Tells text from data among the bytes that a program writes to a standard stream.
import { isUtf8 } from "node:buffer";
import { StringDecoder } from "node:string_decoder";

/** Control characters that mark a chunk as binary data. Colour codes, tabs, bells and line ends do occur in text. */
const BINARY_CHARACTER = /[\0-\x06\x0e-\x1a\x1c-\x1f]/;

/**
 * The first bytes of gzip, zip, zstd, xz, bzip2, PNG, PDF and tar. Such a file comes in many writes, some of which may
 * look like text, so after a match all the stream's later bytes count as binary.
 */
const BINARY_FILE_START = /^(?:\x1f\x8b|PK\x03\x04|\x28\xb5\x2f\xfd|\xfd7zXZ|BZh\d1AY|\x89PNG|%PDF-|.{257}ustar)/s;

/** Decodes one stream's chunks of bytes. */
export class ByteReader {
  private readonly decoder = new StringDecoder();
  private isArchive = false;

  /** The text in a chunk, or undefined if the chunk is data. */
  read(bytes: Buffer): string | undefined {
    this.isArchive ||= BINARY_FILE_START.test(bytes.toString("latin1", 0, 262));
    if (this.isArchive) return undefined;
    const text = this.decoder.write(bytes);
    if (BINARY_CHARACTER.test(text)) return void this.decoder.end();
    if (!text.includes("\ufffd") || isUtf8(bytes)) return text;
    this.decoder.end();
    // The chunk is not UTF-8. Read it as Latin-1 if it looks like text: mostly ASCII, and with a line end.
    const undecodedCount = text.length - text.replaceAll("\ufffd", "").length;
    return 3 * undecodedCount < text.length && text.includes("\n") ? bytes.toString("latin1") : undefined;
  }
}
