// Finds the word that a misspelt one was meant to be.

/** How many letters have to be added, dropped, changed or swapped to make one text into the other. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  const at = (row: number, column: number): number => rows[row]?.[column] ?? Infinity;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const changed = at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, changed, swapped));
    }
  }
  return at(a.length, b.length);
}

/** Returns the name that is spelt most like `typed`, or undefined if none is close. Letter case is ignored. */
export function nearestSpelling(typed: string, names: readonly string[]): string | undefined {
  const key = typed.toLowerCase();
  const limit = key.length > 5 ? 2 : 1;
  let best: [name: string, distance: number] | undefined;
  for (const name of names) {
    const edits = Math.abs(name.length - key.length) > limit ? Infinity : distance(key, name.toLowerCase());
    if (edits <= limit && edits < (best?.[1] ?? Infinity)) best = [name, edits];
  }
  return best?.[0];
}
