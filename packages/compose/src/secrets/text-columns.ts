// Masks texts in which a key stands above its values, not beside them: tables, and SQL's INSERT.
import { REDACTED } from "@logseam/encode";
import type { ValueTest } from "./secret-values.js";
import type { TestForKey } from "./text-pairs.js";
import { BARE_END, matchAt, TextValue } from "./text-values.js";

const COLOUR = /\x1b\[\d\d?m/g;
const contentOf = (cell: string): string => cell.replace(COLOUR, "").trim();
const nameIn = (cell: string): string => contentOf(cell).replace(/^["'`]|["'`]$/g, "");

function isSecret(test: ValueTest | undefined, cell: string): boolean {
  if (!test) return false;
  const content = contentOf(cell);
  return /[^\s:-]/.test(content) && test(new TextValue(content, 0, /$/g).data());
}

/** A text with the secret columns and rows of its tables masked: those of console.table, Markdown and SQL shells. */
export function maskTables(text: string, testFor: TestForKey): string {
  let header: string[] | undefined;
  let columns: (ValueTest | undefined)[] = [];
  const maskLine = (line: string): string => {
    const first = line.trimStart()[0];
    if (first !== "│" && first !== "|") {
      if (first !== "├" && first !== "+") header = undefined;
      return line;
    }
    const cells = line.split(first);
    if (!header) {
      header = cells.map(nameIn);
      columns = header.map((name) => testFor(name));
      return line;
    }
    const byIndex = testFor(nameIn(cells[1] as string));
    // A value that has a bar in it shifts the cells after it. Any of those could then belong to a secret column.
    const extra = Math.max(cells.length - header.length, 0);
    let maskedUntil = -1;
    const maskCell = (cell: string, column: number): string => {
      const isNamed = column > 1 && /^(?:key|name|0)$/i.test(header?.[column - 1] ?? "");
      const test = isNamed ? testFor(nameIn(cells[column - 1] as string)) : undefined;
      if (isSecret(test ?? columns[column], cell)) maskedUntil = column + extra;
      const isMasked = (column <= maskedUntil && cell !== "") || (column > 1 && isSecret(byIndex, cell));
      return isMasked ? ` ${REDACTED} `.padEnd(cell.replace(COLOUR, "").length) : cell;
    };
    return cells.map(maskCell).join(first);
  };
  return text.split("\n").map(maskLine).join("\n");
}

const INSERT = /\(([\w\s,"`[\]]{1,2000})\)\s{0,20}values\s{0,20}(?=\()/gi;
/** What comes before a value of an INSERT: the start of a row, or a comma. */
const BEFORE_VALUE = /(?:(\(|\s{0,20}\)\s{0,20},\s{0,20}\()|\s{0,20},)\s{0,20}/y;
/** A number, a placeholder or a call, such as `now()`. */
const EXPRESSION = /[\w$?:@.+-]{1,80}(?:\([^()]{0,200}\))?/y;

/** Masks the quoted values that an SQL INSERT puts into columns with secret names. */
export function maskInserts(text: string, testFor: TestForKey): string {
  let masked = "";
  let copied = 0;
  let index = 0;
  for (let insert = matchAt(INSERT, text, 0); insert; insert = matchAt(INSERT, text, index)) {
    const tests = (insert[1] as string).split(",").map((name) => testFor(nameIn(name)));
    index = insert.index + insert[0].length;
    let column = 0;
    for (let gap = matchAt(BEFORE_VALUE, text, index); gap; gap = matchAt(BEFORE_VALUE, text, index)) {
      column = gap[1] ? 0 : column + 1;
      index += gap[0].length;
      if (text[index] !== "'" && text[index] !== '"') {
        index += matchAt(EXPRESSION, text, index)?.[0].length ?? 0;
        continue;
      }
      const value = new TextValue(text, index, BARE_END);
      const { start, end } = value.span();
      if (tests[column]?.(value.head)) {
        masked += text.slice(copied, start) + REDACTED;
        copied = end;
      }
      index = end + 1;
    }
  }
  return masked + text.slice(copied);
}
