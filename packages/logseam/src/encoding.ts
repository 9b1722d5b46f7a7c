/** Detects the encoding of a text from its first two bytes. UTF-16 occurs because Windows PowerShell's `>` saves it. */
export function encodingOf([first, second]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  // Without a byte order mark, UTF-16 is recognised by the zero byte in an ASCII character.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : "utf-8";
}
