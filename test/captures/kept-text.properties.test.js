// A captured line whose fields go on as text gives the very record that it gives when it is read in full.
import fc from "fast-check";
import { expect, test } from "vitest";
import { linesOf, run } from "../support/process.js";
import { project } from "../support/project.js";

const seed = Number(process.env.SEED ?? 36);
const SHAPES = Math.ceil(Number(process.env.RUNS ?? 300) / 15);

const key = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom("id", "user", "url", "till", "order", "paid", "reqId", "host-name") },
  fc.constantFrom(
    "password",
    "apiKey",
    "iban",
    "name",
    "value",
    "time",
    "level",
    "logger",
    "msg",
    "message",
    "timestamp",
  ),
  fc.constantFrom("requestId", "service", "err", "stack", "pid", "label", "constructor", "a.b", "7", "é"),
);
const text = fc.oneof(
  { weight: 10, arbitrary: fc.constantFrom("tea", "", "/cart?page=2", "café 茶", "a,b}", "Cookie") },
  fc.constantFrom("token=tulip-9", "postgres://shop:tulip@db", "Bearer 7tulip7tulip", "iban=NO93"),
  fc.constantFrom(
    'say "hi"',
    "a\nb",
    "\\",
    "\x1b[31mred",
    "\u2028",
    "\x85",
    "😀",
    "\ud800",
    "x".repeat(3000),
    "y".repeat(9000),
  ),
);
const number = fc.constantFrom(0, -1, 1.5, 0.1 + 0.2, 1e21, 1e-7, 2 ** 53, true, null);

/** Each shape is an arbitrary itself, which gives many calls with the same keys and other values. */
const { fields: shape } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constant(text),
    fc.constant(text),
    fc.constant(number),
    fc.constant(number),
    tie("fields"),
    fc.constant(fc.array(text)),
  ),
  fields: fc
    .dictionary(key, tie("value"), { maxKeys: 3, noNullPrototype: true })
    .map((model) => fc.record(model, { noNullPrototype: true })),
}));
const calls = fc
  .sample(fc.tuple(shape, shape, fc.constantFrom("info", "warn")), { seed, numRuns: SHAPES })
  .flatMap(([bound, own, level], index) =>
    fc.sample(fc.record({ level: fc.constant(level), message: text, bound, own, isInRequest: fc.boolean() }), {
      seed: seed + index,
      numRuns: 40,
    }),
  );

const LOGGERS = {
  pino: ['require("pino")()', "child[level](own, message)"],
  "pino with a name": ['require("pino")({ name: "store", messageKey: "message" })', "child[level](own, message)"],
  winston: [
    `(({ createLogger, format, transports }) => createLogger({ transports: [new transports.Console()],
      format: format.combine(format.timestamp(), format.json()) }))(require("winston"))`,
    "child[level](message, own)",
  ],
};

test.each(Object.entries(LOGGERS))("%s", async (_name, [make, call]) => {
  // Each shape has a new logger, which has yet to learn it. debugOnError holds nothing here, but keeps no text either.
  const main = `const { runWithContext, SECRETS, setup } = require("logseam"), calls = require("./calls.json");
    setup({ debugOnError: process.argv[2] === "full", redact: [...SECRETS, "iban", "order.id"], fields: { service: "shop" } });
    const { parse } = JSON; let parsed = 0, log;
    JSON.parse = (...args) => { parsed++; return parse(...args); };
    calls.forEach(({ level, message, bound, own, isInRequest }, index) => {
      if (index % 40 === 0) log = ${make};
      const before = parsed, child = log.child(bound), say = () => ${call};
      if (isInRequest) runWithContext({ requestId: "r1" }, say); else say();
      if (parsed === before) require("node:fs").writeSync(1, "kept\\n");
    });`;
  const cwd = project({ "main.cjs": main, "calls.json": JSON.stringify(calls) }, ["pino", "winston"]);
  const [quick, full] = await Promise.all(
    ["quick", "full"].map((path) => run(process.execPath, ["main.cjs", path], { cwd })),
  );
  const withoutTimes = ({ stderr }) =>
    linesOf(stderr).map((line) => line.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z|\b\d{13}\b|"pid":\d+/g, ""));

  expect([quick.code, linesOf(quick.stdout).length - linesOf(full.stdout).length > SHAPES]).toEqual([0, true]);
  expect(withoutTimes(quick)).toEqual(withoutTimes(full));
});

test("a direct call on pino is masked alike inside a request, where its line need not be parsed, and outside one", async () => {
  const main = `const { runWithContext, SECRETS, setup } = require("logseam"), backend = require("pino")({ base: null, timestamp: false });
    setup({ backend, redact: [...SECRETS, "iban", "order.id"] });
    const inRequest = process.argv[2] ? (say) => runWithContext({ job: 1 }, say) : (say) => say();
    for (const { level, message, bound, own } of require("./calls.json")) inRequest(() => backend.child(bound)[level](own, message));`;
  const cwd = project({ "main.cjs": main, "calls.json": JSON.stringify(calls) }, ["pino"]);
  const [inside, outside] = await Promise.all(
    [["in"], []].map((args) => run(process.execPath, ["main.cjs", ...args], { cwd })),
  );
  expect(linesOf(inside.stdout)).toHaveLength(calls.length);
  expect(linesOf(inside.stdout.replaceAll(',"job":1', ""))).toEqual(linesOf(outside.stdout));
});
