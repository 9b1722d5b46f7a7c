// For a longer search: SEED=123 RUNS=50000 npx vitest run properties
import { redact, SECRETS } from "@logseam/compose";
import fc from "fast-check";
import { expect, test } from "vitest";
import { backends } from "../support/backends.js";
import { written } from "../support/everywhere.js";
import { runsOf } from "../support/project.js";

const options = { seed: Number(process.env.SEED ?? 20261222), numRuns: runsOf(100) };
const timeout = process.env.RUNS ? 0 : undefined;
const R = "[Redacted]";

const secret = fc.stringMatching(/^[A-Za-z0-9_-]{1,40}$/).map((text) => `Zq9${text}`);
const form = fc.constantFrom(
  (value) => `postgres://app:${value}@host/db`,
  (value) => `Bearer ${value}`,
  (value) => `/a?access_token=${value}&page=2`,
  (value) => `{"password":"${value}"}`,
  (value) => `{ apiKey: '${value}' }`,
  (value) => (value === R ? R : `eyJ${value}.${value}.${value}`),
);
const ordinary = fc
  .array(
    fc.constantFrom(
      ..."GET /a?page=2 200 tokens author key=1 a@b.example http://host:80/a 订单 %s {} secretary".split(" "),
    ),
  )
  .map((words) => words.join(" "));
/** The starts of secrets, and the characters that end them. */
const fragments = fc
  .array(
    fc.constantFrom("://", ":", "@", "Bearer ", "eyJ", ".", "token", "=", '"', "'", "\\", " ", "a", "cookie: ", "&"),
    { size: "medium" },
  )
  .map((parts) => parts.join(""));
const nest = fc.array(
  fc.constantFrom(
    (value) => [value],
    (value) => ({ value }),
    (value) => new Map([["a", value]]),
    (cause) => new Error("outer", { cause }),
  ),
  { maxLength: 6 },
);

const guarded = backends.map(({ name, make, msg }) => ({
  name,
  msg,
  make,
  masking: (out) => redact(make(out), SECRETS),
}));

test.each(guarded)(
  "$name: a secret is masked at any depth, and the text around it is kept",
  { timeout },
  ({ masking, msg }) => {
    const property = fc.property(ordinary, form, secret, ordinary, nest, (before, put, value, after, wrappers) => {
      const [text, masked] = [value, R].map((each) => `${before} ${put(each)} ${after}`);
      const deep = wrappers.reduce((inner, wrap) => wrap(inner), new Error(text));
      const line = written(masking, (log) => log.info(text, { text, deep }));
      expect([line.record[msg], line.record.text]).toEqual([masked, masked]);
      expect(line.text).not.toContain("Zq9");
    });
    fc.assert(property, options);
  },
);

test.each(guarded)(
  "$name: an ordinary record is the same with SECRETS as without",
  { timeout },
  ({ make, masking }) => {
    const property = fc.property(
      ordinary,
      fc.dictionary(
        fc.constantFrom("id", "tokens", "author", "url"),
        fc.oneof(ordinary, fc.integer(), fc.array(ordinary)),
      ),
      (text, fields) => {
        const [plain, masked] = [make, masking].map((each) => ({
          ...written(each, (log) => log.info(text, fields)).record,
          time: 0,
          timestamp: 0,
        }));
        expect(masked).toEqual(plain);
      },
    );
    fc.assert(property, options);
  },
);

test("whatever is in a text, masking only takes pieces out of it, and a secret after it is still found", {
  timeout,
}, () => {
  const { masking, msg } = guarded.at(-1);
  const property = fc.property(fragments, secret, (text, value) => {
    const masked = written(masking, (log) => log.info(text)).record[msg];
    let rest = text;
    for (const piece of masked.split(R)) {
      expect(rest).toContain(piece);
      rest = rest.slice(rest.indexOf(piece) + piece.length);
    }
    expect(written(masking, (log) => log.info(`${text}\n/a?token=${value}`)).text).not.toContain("Zq9");
  });
  fc.assert(property, { ...options, numRuns: 5 * options.numRuns });
});
