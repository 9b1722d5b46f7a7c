// The suite can fail: each of these backends has one fault, and exactly the cases for that fault catch it.
import { consoleFactory, json } from "@logseam/console";
import { conformanceCases } from "@logseam/testing";
import { expect, test } from "vitest";
import { memory } from "../support/backends.js";
import { brokenStream } from "../support/suite.js";

/** The rules that a backend breaks. `line` garbles its lines, `sink` its sink, and `record` its records. */
async function brokenRules({ line = (text) => text, sink = () => ({}), record = (same) => same, slow }) {
  const on = (output) => (name, level) => {
    const layout = json();
    const good = consoleFactory({ output, layout: (each) => line(layout(record(each)), each) });
    return { ...good(name, level), ...sink(good(name, level), good) };
  };
  const cases = conformanceCases({
    start() {
      const output = memory({ slow });
      return { factory: on(output), lines: output.lines };
    },
    startBroken: () => on(brokenStream),
  });
  const rules = new Set();
  for (const { name, run } of cases) await run().catch(() => rules.add(Number(/\d+/.exec(name))));
  return [...rules];
}

const replacing = (from, to) => ({ line: (text) => text.replaceAll(from, to) });

test.each([
  ["no fault", {}, []],
  ["repeating a key", replacing('"id":3', '"id":2,"id":3'), [1]],
  ["a stopped clock", { record: (record) => ({ ...record, time: 0 }) }, [2]],
  ["interpolating the message", replacing("%%", "%"), [3]],
  ["writing fatal as error", replacing('"level":"fatal"', '"level":"error"'), [4]],
  ["ignoring the rule", { sink: (_sink, factory) => factory("suite") }, [4, 6]],
  ["always being enabled", { sink: () => ({ enabled: () => true }) }, [6]],
  ["letting the child win", replacing('"b":"call"', '"b":"child"'), [7]],
  ["not moving its own keys", replacing('"fields.level"', '"level"'), [8]],
  [
    "marking the caller's objects",
    { record: (record) => ({ ...record, seen: record.fields.nested?.b?.push(0) }) },
    [9],
  ],
  [
    "copying with Object.assign",
    { record: (record) => ({ ...record, fields: Object.assign({}, record.fields) }) },
    [10],
  ],
  ["dropping the cause", replacing('"cause":{"name"', '"reason":{"name"'), [11, 25]],
  ["NaN as null", replacing('"NaN"', "null"), [12]],
  ["a Set as {}", replacing('[1,"b"]', "{}"), [13]],
  ["an invalid date as null", replacing('"Invalid Date"', "null"), [14]],
  ["a symbol as null", replacing('"Symbol(id)"', "null"), [15]],
  ["all the bytes", replacing('"hex":"', '"hex":"ab'), [16]],
  ["a request's headers", replacing('"method":"PUT"', '"method":"PUT","headers":{}'), [17]],
  ["a repeat as a cycle", replacing('{"id":2},{"id":2}', '{"id":2},"[Circular]"'), [18]],
  ["hiding a throw", replacing('"[Thrown: boom]"', "null"), [19]],
  ["not marking a cut", replacing("[Truncated]", ""), [20]],
  ["raw line breaks", replacing("\\r\\n{", "\n{"), [21]],
  [
    "swallowing failures",
    {
      sink: (sink) => ({
        write(record) {
          try {
            sink.write(record);
          } catch {}
        },
      }),
    },
    [23],
  ],
  [
    "reading values later",
    {
      sink: (sink) => ({
        write: (record) => void queueMicrotask(() => record.message === "lost" || sink.write(record)),
      }),
    },
    [9, 23],
  ],
  ["an error's baggage", replacing('"parameters":"[Redacted]"', '"parameters":["hunter2"]'), [25]],
  ["opening a client", replacing('"[Connection]"', '{"password":"hunter2"}'), [26]],
  ["a URL's password", replacing("svc:[Redacted]", "svc:hunter2"), [27]],
  ["a Blob as {}", replacing('{"type":"text/plain","size":3}', "{}"), [28]],
  ["a subclass as Error", replacing('"name":"QuotaError"', '"name":"Error"'), [11]],
  ["dropping under load", { line: (text, record) => (record.fields.n === 1500 ? "" : text) }, [24]],
])("%s", async (_name, fault, rules) => {
  expect(await brokenRules(fault)).toEqual(rules);
});

test("a flush that does not wait", async () => {
  expect(await brokenRules({ slow: true, sink: () => ({ flush() {} }) })).toContain(22);
});

test("a backend that ignores the app's configuration", async () => {
  const start = () => {
    const output = memory();
    return { factory: consoleFactory({ output, layout: json() }), lines: output.lines };
  };
  const [configuration] = conformanceCases({ start, startConfigured: start }).filter(({ name }) =>
    name.startsWith("rule 5:"),
  );
  await expect(configuration.run()).rejects.toThrow("user");
});

test.each([
  ["plain copies", (fields) => structuredClone(fields), "can tell a value's class"],
  ["the caller's own objects", (fields) => fields, "does not change the caller's"],
])("a backend that shows the app's code %s", async (_name, shown, sentence) => {
  const startObserved = (look) => {
    const output = memory();
    const layout = (record) => {
      const line = json()(record);
      look(shown(record.fields));
      return line;
    };
    return { factory: consoleFactory({ output, layout }), lines: output.lines };
  };
  const failed = [];
  for (const { name, run } of conformanceCases({ start() {}, startObserved }))
    if (name.startsWith("rule 29:")) await run().catch(() => failed.push(name));
  expect(failed).toEqual([expect.stringContaining(sentence)]);
});

test("every rule has a case", () => {
  const cases = conformanceCases({ start() {}, startConfigured() {}, startBroken() {}, startObserved() {} });
  expect(new Set(cases.map(({ name }) => /\d+/.exec(name)[0])).size).toBe(29);
});
