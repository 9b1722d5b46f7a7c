// Tells text from data among the bytes that a program writes to a standard stream.
import { isUtf8 } from "node:buffer";
import { StringDecoder } from "node:string_decoder";

/** The control characters that no text has. Colours, tabs, bells and line ends are not among them. */
const CONTROL = /[\0-\x06\x0e-\x1a\x1c-\x1f]/;

/** How gzip, zip, zstd, xz, bzip2, PNG, PDF and tar begin. Such data comes in many writes, and some may look like text. */
const ARCHIVE = /^(?:\x1f\x8b|PK\x03\x04|\x28\xb5\x2f\xfd|\xfd7zXZ|BZh\d1AY|\x89PNG|%PDF-|.{257}ustar)/s;

/** Decodes one stream's chunks of bytes. */
export class ByteReader {
  private readonly decoder = new StringDecoder();
  private isArchive = false;

  /** The text in a chunk, or undefined if the chunk is data. */
  read(bytes: Buffer): string | undefined {
    this.isArchive ||= ARCHIVE.test(bytes.toString("latin1", 0, 262));
    if (this.isArchive) return undefined;
    const text = this.decoder.write(bytes);
    if (CONTROL.test(text)) return void this.decoder.end();
    if (!text.includes("\ufffd") || isUtf8(bytes)) return text;
    this.decoder.end();
    // Text in an older encoding has few bytes that are not ASCII, and comes in lines.
    const foreign = text.length - text.replaceAll("\ufffd", "").length;
    return 3 * foreign < text.length && text.includes("\n") ? bytes.toString("latin1") : undefined;
  }
}
