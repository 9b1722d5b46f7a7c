// Most texts hold no secret. One pass over a text says which rules could apply to it, several times sooner than a RegExp would.

const SIZE = 1 << 15;
const SPACE = 32;

/** A hash of the last three characters, with ASCII letters in lower case. */
const roll = (hash: number, code: number): number => ((hash << 5) ^ (code | SPACE)) & (SIZE - 1);

/** Up to 31 lists of words, of which it tells by their first three letters which ones a text may have a word of. */
export class Hints {
  private readonly bits = new Int32Array(SIZE);
  /** The lists that have a word which the hash cannot find. */
  private always = 0;

  constructor(lists: readonly (readonly string[])[]) {
    for (const [index, words] of lists.entries()) for (const word of words) this.add(word, 1 << index);
  }

  /** A bit for each list that may have a word in the text. A list without its bit has none. */
  find(text: string): number {
    const { bits } = this;
    let found = this.always;
    let hash = 0;
    for (let index = 0; index < text.length; index++) {
      hash = roll(hash, text.charCodeAt(index));
      found |= bits[hash] as number;
    }
    // A word of two letters may end the text.
    return found | (bits[roll(hash, SPACE)] as number);
  }

  private add(word: string, bit: number): void {
    if (!/^[ -~]{2,}$/.test(word)) this.always |= bit;
    else if (word.length === 2)
      for (let code = SPACE; code < 127; code++) this.add(word + String.fromCharCode(code), bit);
    else {
      const hash = [0, 1, 2].reduce((sum, index) => roll(sum, word.charCodeAt(index)), 0);
      this.bits[hash] = (this.bits[hash] as number) | bit;
    }
  }
}

/** The source of a RegExp that matches any of these words. */
export const anyOf = (words: readonly string[]): string =>
  words.map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")).join("|");
