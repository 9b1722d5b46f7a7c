// The masker and the JSON layout remember what they saw last, and the masker skips a text that has no hint of a secret.
// None of that may change a line.
import fc from "fast-check";
import { consoleFactory, json, redact, SECRETS } from "logseam";
import { expect, test } from "vitest";
import { runsOf } from "../support/project.js";

const settings = { seed: Number(process.env.SEED ?? 20261225), numRuns: runsOf(100) };

/** The lines that one new backend writes for these records. */
function linesFor(records, patterns) {
  const lines = [];
  const output = { write: (line) => lines.push(line) };
  const factory = redact(consoleFactory({ level: "trace", layout: json(), output }), patterns);
  for (const record of records) factory(record.logger).write({ time: 0, ...record });
  return lines;
}

test("a record's line does not depend on the records before it", () => {
  const text = fc.constantFrom(
    "",
    "tea",
    'say "hi"\n\\',
    "\ud800",
    "token=tulip-9",
    "postgres://shop:tulip@db",
    "x".repeat(300),
    `${"x".repeat(9000)} password=tulip`,
  );
  const key = fc.constantFrom("id", "url", "msg", "password", "iban");
  const record = fc.record({
    logger: fc.constantFrom("shop", "db"),
    level: fc.constantFrom("info", "warn"),
    message: text,
    fields: fc.dictionary(key, fc.oneof(text, fc.dictionary(key, text)), { maxKeys: 3 }),
  });
  // Each record comes up to three times in a row, as it would from a loop.
  const repeated = fc.tuple(record, fc.integer({ min: 1, max: 3 })).map(([each, times]) => Array(times).fill(each));
  const patterns = [...SECRETS, "iban", "url.id"];

  fc.assert(
    fc.property(fc.array(repeated, { minLength: 2, maxLength: 6 }), (runs) => {
      const alone = runs.flatMap((run) => Array(run.length).fill(linesFor([run[0]], patterns)[0]));
      expect(linesFor(runs.flat(), patterns)).toEqual(alone);
    }),
    settings,
  );
});

test("a key of your own is found in a text, whatever it is made of and whatever stands before it", () => {
  const key = fc.stringMatching(/^[a-zé][a-z0-9_]{0,6}[a-z0-9]$/);
  const before = fc.string({ unit: fc.constantFrom(..."aZ09-_./$?&@ é茶") });

  fc.assert(
    fc.property(key, before, fc.boolean(), (name, start, isUpperCase) => {
      const message = `${start} ${isUpperCase ? name.toUpperCase() : name}=tulip-9`;
      const [line] = linesFor([{ logger: "shop", level: "info", message, fields: {} }], [name]);
      expect(JSON.parse(line).msg).toBe(message.replace("tulip-9", "[Redacted]"));
    }),
    settings,
  );
});
