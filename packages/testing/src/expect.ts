// The conformance suite's assertions. They simply throw on failure, so that any test runner can run the suite.

const canonical = (value: unknown): string | undefined =>
  JSON.stringify(value, (_key, item) =>
    typeof item === "object" && item !== null && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
      : item,
  );

export function check(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new Error(problem);
}

/** Compares as JSON, in any order of keys. */
export function same(actual: unknown, expected: unknown, what: string): void {
  const [got, wanted] = [canonical(actual), canonical(expected)];
  check(got === wanted, `${what}: expected ${wanted?.slice(0, 300)}, got ${got?.slice(0, 300)}`);
}

/** Parses a line, and fails if one of its objects has a key twice, which JSON.parse would hide. */
export function parseLine(line: string): Record<string, unknown> {
  const parsed = JSON.parse(line);
  const objects: Set<string>[] = [];
  for (let at = 0; at < line.length; at++) {
    if (line[at] === "{") objects.push(new Set());
    else if (line[at] === "}") objects.pop();
    else if (line[at] === '"') {
      const start = at;
      for (at++; line[at] !== '"'; at++) if (line[at] === "\\") at++;
      if (!/^\s*:/.test(line.slice(at + 1, at + 9))) continue;
      const key = JSON.parse(line.slice(start, at + 1));
      check(!objects.at(-1)?.has(key), `the key ${JSON.stringify(key)} is written twice`);
      objects.at(-1)?.add(key);
    }
  }
  return parsed;
}
