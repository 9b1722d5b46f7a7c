// The records that the program logs. Each can be made again from its number, so a torn one is known for what it is.
export const SEED = Number(process.env.SEED ?? 1);

/** Most are short. One in sixteen is longer than the 4096 bytes that a pipe takes in one piece. */
export function messageOf(n) {
  const hash = Math.imul(n + Math.imul(SEED, 0x85ebca6b), 0x9e3779b1) >>> 8;
  return `#${n} ${"naïve €😀 ".repeat(hash % 16 === 0 ? 280 + (hash % 97) : hash % 23)}#`;
}

/** The number of the record that a line holds, or undefined if it holds anything but one whole record. */
export function numberIn(line) {
  try {
    const { msg, message = msg } = JSON.parse(line);
    const n = Number.parseInt(message.slice(1), 10);
    return message === messageOf(n) ? n : undefined;
  } catch {
    return undefined;
  }
}
