// For a longer search: SEED=123 RUNS=50000 npx vitest run properties
import { Writable } from "node:stream";
import { inspect } from "node:util";
import { redact } from "@logseam/compose";
import { consoleFactory, logfmt, pretty, syslog, systemd } from "@logseam/console";
import { getLogger } from "@logseam/core";
import { classic } from "@logseam/stdlog";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseLine } from "../../packages/testing/dist/esm/expect.js";
import { backends, useFactory } from "../support/backends.js";
import { runsOf } from "../support/project.js";

const options = { seed: Number(process.env.SEED ?? 20261221), numRuns: runsOf(300) };
const timeout = process.env.RUNS ? 0 : undefined;

const ODD_KEYS =
  `level time timestamp msg message logger name pid hostname v src splat err error exception rejection padding
  label ms stack method headers socket setHeader __proto__ constructor toJSON toString hasOwnProperty then length 0 caller`.split(
    /\s+/,
  );
const text = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(...'%sdj{}"\\\n\r\x1b\x9b\u2028 =a') }),
);
const key = fc.oneof(
  text,
  fc.constantFrom(...ODD_KEYS),
  fc.constantFrom(...ODD_KEYS).map((name) => `fields.${name}`),
);
const explode = () => {
  throw new Error("boom");
};

const odd = fc.oneof(
  fc.constant(explode),
  fc.constant(Symbol("s")),
  fc.constant(new Proxy({}, { get: explode, ownKeys: explode, getPrototypeOf: explode })),
  fc.constant(Object.defineProperty({}, "bad", { enumerable: true, get: explode })),
  fc
    .tuple(text, fc.dictionary(key, fc.jsonValue({ maxDepth: 1 }), { maxKeys: 2 }))
    .map(([message, own]) => Object.defineProperties(new Error(message), Object.getOwnPropertyDescriptors(own))),
  text.map((name) => {
    const loop = { name };
    loop.self = [loop];
    return loop;
  }),
);
const anything = fc.anything({
  key,
  values: [text, fc.double(), fc.boolean(), fc.constant(null), fc.constant(undefined), odd],
  maxDepth: 3,
  maxKeys: 4,
  ...Object.fromEntries(
    ["BigInt", "BoxedValues", "Date", "Map", "Set", "NullPrototype", "SparseArray", "TypedArray"].map((kind) => [
      `with${kind}`,
      true,
    ]),
  ),
});

/** A logger on the process's factory, and a function that takes what it has written since the last time. */
function capture(make) {
  let writes = [];
  const stream = Object.assign(new Writable({ decodeStrings: false }), {
    _write(chunk, _encoding, done) {
      writes.push(chunk);
      done();
    },
  });
  const failures = useFactory(make(stream));
  return () => {
    const taken = writes;
    writes = [];
    expect(failures).toEqual([]);
    expect(taken).toHaveLength(1);
    return taken[0];
  };
}

const log = getLogger("lib");
const describeInput = (input) => inspect(input, { depth: 8, showProxy: true, customInspect: false });
const redacting = {
  ...backends.at(-1),
  name: "redact",
  make: (out) => redact(backends.at(-1).make(out), ["password", "no.such.*"]),
};

describe.each([...backends, redacting])("$name", ({ make, msg, info }) => {
  test("any message and any fields give exactly one valid line, and are left unchanged", { timeout }, () => {
    const take = capture(make);
    const fields = fc.dictionary(key, anything, { maxKeys: 6 });
    fc.assert(
      fc.property(text, fields, fc.oneof(fields, anything), (message, bound, details) => {
        fc.pre(typeof details !== "function");
        const before = describeInput([bound, details]);
        log.child(bound).info(message, details);
        const written = take();
        expect(written.indexOf("\n")).toBe(written.length - 1);
        const line = parseLine(written);
        expect([line.level, line.logger, line[msg]]).toEqual([info, "lib", message]);
        expect(describeInput([bound, details])).toBe(before);
      }),
      options,
    );
  });

  test("plain JSON values come back equal, under their key or under fields.<key>", { timeout }, () => {
    const take = capture(make);
    fc.assert(
      fc.property(fc.dictionary(key, fc.jsonValue({ stringUnit: "binary" }), { maxKeys: 6 }), (fields) => {
        log.info("m", fields);
        const line = new Map(Object.entries(JSON.parse(take())));
        for (const [name, value] of Object.entries(JSON.parse(JSON.stringify(fields)))) {
          let moved = `fields.${name}`;
          while (Object.hasOwn(fields, moved)) moved = `fields.${moved}`;
          const candidates = [name, moved].filter((each) => line.has(each)).map((each) => canonical(line.get(each)));
          expect(candidates).toContain(canonical(value));
        }
      }),
      options,
    );
  });

  test("any arguments at all give one line", { timeout }, () => {
    const take = capture(make);
    const argument = anything.filter((value) => typeof value !== "function");
    fc.assert(
      fc.property(anything, argument, (first, second) => {
        log.info(first, second);
        expect(parseLine(take()).logger).toBe("lib");
      }),
      options,
    );
  });
});

function canonical(value) {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).map(([name, item]) => `${JSON.stringify(name)}:${canonical(item)}`);
  return Array.isArray(value) ? `[${entries}]` : `{${entries.sort()}}`;
}

test.each([
  ["pretty", pretty({ color: false })],
  ["logfmt", logfmt()],
  ["systemd", systemd()],
  ["syslog", syslog()],
  ["classic", classic({ suffix: "|" })],
])(
  "%s: no name, message, key or value can forge a line or send an escape sequence",
  { timeout },
  (layoutName, layout) => {
    const take = capture((output) => consoleFactory({ layout, output }));
    fc.assert(
      fc.property(text, text, fc.dictionary(key, anything, { maxKeys: 6 }), (name, message, fields) => {
        getLogger(name).info(message, fields);
        const [first, ...below] = take().slice(0, -1).split("\n");
        for (const line of [first, ...below]) expect(line).not.toMatch(/[\x00-\x1f\x7f-\x9f\u2028\u2029]/);
        // Only pretty has more lines, for errors, and it indents them.
        expect(below.filter((line) => layoutName !== "pretty" || !line.startsWith("    "))).toEqual([]);
      }),
      options,
    );
  },
);
