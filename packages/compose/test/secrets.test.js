import { createLogger } from "@logseam/core";
import { Encoder } from "@logseam/encode";
import { expect, test } from "vitest";
import { redact, SECRETS } from "../dist/esm/index.js";

const R = "[Redacted]";
const JWT = "eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2lnbmF0dXJl";

/** What a backend behind `redact` would write. */
function through(patterns, message, fields) {
  let written;
  const write = (record) => {
    written = { message: record.message, ...new Encoder().encode(record.fields) };
  };
  createLogger(redact(() => ({ enabled: () => true, write }), patterns)).info(message, fields);
  return written;
}

test.each(
  "api_key X-Api-Key apiKey clientSecret access_token refreshToken password DB_PASSWORD password_confirmation Authorization set-cookie secretAccessKey privateKey cvv".split(
    " ",
  ),
)("the key %s is masked, at any depth", (key) => {
  const fields = {
    [key]: "s",
    list: [{ [key]: { a: 1 } }],
    map: new Map([[key, 5]]),
    err: Object.assign(new Error("x"), { [key]: "s" }),
  };
  const masked = { [key]: R };
  expect(through(SECRETS, "m", fields)).toMatchObject({ ...masked, list: [masked], map: masked, err: masked });
});

test("keys that only resemble a secret's are not masked, nor are flags", () => {
  const fields = {
    tokens: 5,
    tokenCount: 5,
    author: "ada",
    key: "a",
    secretary: "b",
    passwordLength: 8,
    hasToken: true,
    nextToken: null,
  };
  expect(through(SECRETS, "m", fields)).toEqual({ message: "m", ...fields });
});

/** Each text has its secret between « and ». */
const TEXTS = [
  "cannot reach postgres://app:«pw»@host/db now",
  "redis://:«p@ss:w»@host:6379/0",
  "sent Bearer «abc.DEF-123=» to the shop",
  "Authorization: Basic «YTpi»",
  "X-Api-Key: «abc123»\r\nHost: shop",
  "Cookie: «id=1; theme=dark»\r\nHost: shop",
  `session «${JWT}» expired`,
  "GET /a?access_token=«abc»&page=2",
  "GET /a?page=2&X-Amz-Signature=«abc»",
  "login (user=ada, password=«p,w»), then token=«abc», then more",
  "Server=db;Password=«pw»;Database=shop",
  '{"password":"«a \\"b\\" c»","user":"ada"}',
  '{ "client_secret"  :  "«abc»", "cvv": «123», "cardNumber": "«4000»" }',
  '"{\\"password\\":\\"«abc»\\",\\"user\\":\\"ada\\"}"',
  "{ apiKey: '«abc»', user: 'ada' }",
  "-----BEGIN PRIVATE KEY-----\n«MIIE\nabc=»\n-----END PRIVATE KEY-----",
  '"-----BEGIN PRIVATE KEY-----\\n«MIIE\\nabc=\\n»-----END PRIVATE KEY-----"',
  `key «sk_live_${"a".repeat(24)}» and «ghp_${"b".repeat(36)}»`,
];

test.each(TEXTS)("only the secret is masked in %j, wherever the text is", (marked) => {
  const [text, masked] = [marked.replace(/[«»]/g, ""), marked.replace(/«.*?»/gs, R)];
  const fields = { text, deep: { list: [new Set([text])] }, err: new Error("outer", { cause: new Error(text) }) };
  const cause = { message: masked, stack: expect.stringContaining(`Error: ${masked}\n`) };
  expect(through(SECRETS, text, fields)).toMatchObject({
    message: masked,
    text: masked,
    deep: { list: [[masked]] },
    err: { cause },
  });
  expect(through(SECRETS, masked).message).toBe(masked);
});

test.each([
  "GET /search?q=token&page=2&tokens=5 200 3ms",
  "the Bearer token is missing",
  'WWW-Authenticate: Bearer realm="shop"',
  "Unexpected token '<', \"<html>\" is not valid JSON",
  "invalid password: too short",
  "mail to ada@example.com from http://127.0.0.1:3000/users/@ada",
  "git@example.com:shop/app.git and ssh://git@example.com:22/app",
  "at file:///app/node_modules/@scope/token/index.js:10:5",
  '{"tokenCount":5,"author":"ada","password":""}',
  "task_live_updates_are_enabled_for_everyone",
])("%j is left as it is", (text) => {
  expect(through(SECRETS, text, { text })).toEqual({ message: text, text });
});

test("a URL's query and an object's own text are searched", () => {
  const fields = {
    url: new URL("https://host/a?token=abc&page=2"),
    query: new URLSearchParams({ token: "abc" }),
    own: { toJSON: () => JWT },
  };
  expect(through(SECRETS, "m", fields)).toMatchObject({
    url: `https://host/a?token=${R}&page=2`,
    query: `token=${R}`,
    own: R,
  });
});

test.each([[/\d{4}/], [/\d{4}/g], [/\d{4}/y], [/\d{4}|z*/]])("%s masks every match, whatever its flags", (pattern) => {
  const fields = { text: "1234", number: 1234, err: new Error("pin 1234") };
  expect(through([pattern], "a 1234 b 5678", fields)).toMatchObject({
    message: `a ${R} b ${R}`,
    text: R,
    number: 1234,
    err: { message: `pin ${R}`, stack: expect.not.stringContaining("1234") },
  });
  expect([pattern.lastIndex, fields.err.message]).toEqual([0, "pin 1234"]);
});

test("a group named keep stays, and SECRETS takes more patterns", () => {
  const written = through([...SECRETS, "card", /(?<keep>pin )\d+/], "pin 12 token=a", { card: 1, token: 2 });
  expect(written).toEqual({ message: `pin ${R} token=${R}`, card: R, token: R });
});
