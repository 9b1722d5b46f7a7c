// A quick filter, since most texts hold no secret. One pass over a text says which rules could apply to it, several
// times faster than a RegExp could.

const TABLE_SIZE = 1 << 15;
const SPACE = 32;

/** A hash of the last three characters, with ASCII letters in lower case. */
const rollHash = (hash: number, code: number): number => ((hash << 5) ^ (code | SPACE)) & (TABLE_SIZE - 1);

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
    return found | (bits[rollHash(hash, SPACE)] as number);
  }

  private add(word: string, bit: number): void {
    if (!/^[ -~]{2,}$/.test(word)) this.always |= bit;
    else if (word.length === 2)
      for (let code = SPACE; code < 127; code++) this.add(word + String.fromCharCode(code), bit);
    else {
      const hash = [0, 1, 2].reduce((sum, index) => rollHash(sum, word.charCodeAt(index)), 0);
      this.bits[hash] = (this.bits[hash] as number) | bit;
    }
  }
}

/** The source of a RegExp that matches any of these words. */
export const anyOf = (words: readonly string[]): string =>
  words.map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")).join("|");
