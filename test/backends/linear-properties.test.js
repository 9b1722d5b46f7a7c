// Nothing is timed here. At this length linear work takes milliseconds, and quadratic work runs into the test's timeout.
// For a longer search: SEED=123 RUNS=5000 npx vitest run linear-properties
import { redact, SECRETS } from "@logseam/compose";
import { createLogger } from "@logseam/core";
import { Encoder } from "@logseam/encode";
import { oneLine, toKey, toValue } from "@logseam/encode/text";
import { createRecorder } from "@logseam/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hostile, stretch } from "../support/hostile-texts.js";
import { runsOf } from "../support/project.js";

const LENGTH = 200_000;
const options = { seed: Number(process.env.SEED ?? 20261224), numRuns: runsOf(60) };
const timeout = process.env.RUNS ? 0 : undefined;

function masks(parts) {
  const text = stretch(parts, LENGTH);
  const { factory, records } = createRecorder();
  createLogger(redact(factory, [...SECRETS, "pin"])).info(`token=Zq9\n${text}`, { [text]: 1, password: text });
  const [{ message }] = records;
  expect(message.slice(0, 17)).toBe("token=[Redacted]\n");
  expect(message.length).toBeLessThan(7 * LENGTH);
}

test("masking a long text ends, and still finds its secret", { timeout }, () => {
  fc.assert(fc.property(hostile, masks), options);
});

test.each(["key=", "key=[", 'key="\n', "pin:[", "password: {\n", "://a:", "curl ", "eyJ-", "(key) values (", "\n│pin"])(
  "so does masking %j again and again",
  (part) => masks(["", part, ""]),
);

test("encoding an error with long texts ends, and so does printing them", { timeout }, () => {
  const property = fc.property(hostile, (parts) => {
    const text = stretch(parts, LENGTH);
    const own = {
      code: "ER_X",
      severity: "ERROR",
      query: text,
      sql: text,
      detail: text,
      config: { headers: {}, method: "GET", url: text },
    };
    const error = new Encoder().encode(Object.assign(new Error(text), own));
    expect(Object.values(error).join()).not.toContain("[Thrown");
    expect(oneLine(text) + toKey(text) + toValue(text)).not.toContain("\n");
  });
  fc.assert(property, options);
});
