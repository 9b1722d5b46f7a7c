// A quick filter, since most texts hold no secret. One pass over a text says which rules could apply to it, several
// times faster than a RegExp could.

/** Three characters, of five bits each. */
const TABLE_SIZE = 1 << 15;

/**
 * The five bits that stand for each ASCII character. A letter has its own, in either case. Other characters share theirs
 * with the rest of their group here, and those in no group have zero. Since all digits are one, a random id touches few
 * entries of the table, and those stay in the processor's cache.
 */
const CODES = /* @__PURE__ */ (() => {
  const groups = [..."abcdefghijklmnopqrstuvwxyz"].map((letter) => letter + letter.toUpperCase());
  const codes = new Uint8Array(128);
  for (const [index, group] of [...groups, "0123456789", "-_.", ":", "/", "$?&@"].entries())
    for (const character of group) codes[character.charCodeAt(0)] = index + 1;
  return codes;
})();

/** Moves a hash of the last three characters on by one character. */
const rollHash = (hash: number, code: number): number =>
  ((hash << 5) | (CODES[code & 127] as number)) & (TABLE_SIZE - 1);

/**
 * Holds up to 31 lists of words, and tells which lists may have a word in a given text. Only the first three letters of
 * each word are compared, so there can be false positives, but no false negatives.
 */
export class Hints {
  private readonly bits = new Int32Array(TABLE_SIZE);
  /** The bits of the lists that are always reported, because they have a word that is too short or not ASCII. */
  private always = 0;

  constructor(lists: readonly (readonly string[])[]) {
    for (const [index, words] of lists.entries()) for (const word of words) this.add(word, 1 << index);
  }

  /** Returns a bit for each list that may have a word in the text. A list whose bit is clear certainly has none. */
  find(text: string): number {
    const { bits } = this;
    let found = this.always;
    let hash = 0;
    for (let index = 0; index < text.length; index++) {
      hash = rollHash(hash, text.charCodeAt(index));
      found |= bits[hash] as number;
    }
    // A word of two letters may end the text.
    return found | (bits[rollHash(hash, 0)] as number);
  }

  private add(word: string, bit: number): void {
    if (!/^[ -~]{2,}$/.test(word)) {
      this.always |= bit;
      return;
    }
    const start = rollHash(rollHash(0, word.charCodeAt(0)), word.charCodeAt(1));
    // Any character may follow a word of two letters.
    const first = word.length === 2 ? start << 5 : rollHash(start, word.charCodeAt(2));
    const last = word.length === 2 ? first + 31 : first;
    for (let hash = first; hash <= last; hash++) this.bits[hash] = (this.bits[hash] as number) | bit;
  }
}

/** The source of a RegExp that matches any of these words. */
export const anyOf = (words: readonly string[]): string =>
  words.map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")).join("|");
