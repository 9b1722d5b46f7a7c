// Suggests the logger name that was probably meant by a rule which matches no logger.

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

/** A name's parents, the shortest first, and then the name. */
const lineageOf = (name: string): string[] => [
  ...[...name.matchAll(/[.:/]/g)].map(({ index }) => name.slice(0, index)),
  name,
];

/**
 * Returns the logger name that is spelt most like `key`. Failing that, returns a name whose last part is `key`, or the
 * name of a logger that was captured from the library `key`.
 */
export function nearestName(key: string, loggers: { name: string; via: string }[]): string | undefined {
  const names = [...new Set(loggers.flatMap(({ name }) => lineageOf(name)))];
  const limit = key.length > 5 ? 2 : 1;
  let best: [name: string, distance: number] | undefined;
  for (const name of names) {
    const edits = Math.abs(name.length - key.length) > limit ? Infinity : distance(key, name.toLowerCase());
    if (edits <= limit && edits < (best?.[1] ?? Infinity)) best = [name, edits];
  }
  const endsInKey = (name: string): boolean => name.toLowerCase().split(/[.:/]/).at(-1) === key;
  return best?.[0] ?? names.find(endsInKey) ?? loggers.find(({ via }) => via === key)?.name;
}
