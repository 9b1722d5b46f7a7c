import { runInNewContext } from "node:vm";
import { clip, Encoder, encodeFields, MAX_STRING } from "@logseam/encode";
import { appendFields } from "@logseam/encode/text";
import { expect, test } from "vitest";

const explode = () => {
  throw new Error("boom");
};
const bare = (error) => Object.assign(error, { stack: undefined });
class Point {
  x = 1;
}
class VError extends Error {
  cause() {
    return bare(new Error("inner"));
  }
}
const selfish = { a: 1, toJSON: () => selfish };

const VALUES = [
  ["an instance", new Point(), { x: 1 }],
  ["an object without a prototype", Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
  ["an object with a constructor key", { constructor: 1, a: [undefined] }, { constructor: 1, a: [null] }],
  [
    "values from another realm",
    runInNewContext("({ map: new Map([['a', [1]]]), date: new Date(0) })"),
    { map: { a: [1] }, date: "1970-01-01T00:00:00.000Z" },
  ],
  ["boxed values", [Object("a"), Object(1n), Object(Number.NaN)], ["a", "1", "NaN"]],
  ["objects with nothing to show", [Promise.resolve(), new WeakMap()], ["[Promise]", "[WeakMap]"]],
  ["a query", new URLSearchParams({ a: "b c" }), "a=b+c"],
  ["an anonymous function", [() => {}], ["[Function: anonymous]"]],
  ["an ArrayBuffer", Uint8Array.of(1, 2).buffer, { type: "ArrayBuffer", length: 2, hex: "0102" }],
  [
    "a view of part of a buffer",
    Uint16Array.of(1, 2, 3).subarray(1),
    { type: "Uint16Array", length: 2, hex: "02000300" },
  ],
  ["a toJSON that returns its owner", selfish, { a: 1, toJSON: "[Function: toJSON]" }],
  ["an item that throws", Object.defineProperty([1, 2], 0, { get: explode }), ["[Thrown: boom]", 2]],
  ["a cause that is no Error", bare(new Error("e", { cause: 5n })), { name: "Error", message: "e", cause: "5" }],
  [
    "a cause behind a method",
    bare(new VError("e")),
    { name: "VError", message: "e", cause: { name: "Error", message: "inner" } },
  ],
  [
    "an Error with a toJSON",
    Object.setPrototypeOf(bare(new Error("e")), { __proto__: Error.prototype, toJSON: explode }),
    { name: "Error", message: "e" },
  ],
];

test.each(VALUES)("%s", (_name, value, expected) => {
  expect(new Encoder().encode(value)).toStrictEqual(expected);
});

test("a cut never splits a character", () => {
  expect(clip(`${"x".repeat(MAX_STRING - 1)}🙂`).slice(MAX_STRING - 2)).toBe("x[Truncated]");
});

const wide = Object.fromEntries(Array.from({ length: 100_010 }, (_, index) => [`k${index}`, index]));
const loop = { list: [] };
loop.list.push(loop, undefined, {}, []);

test.each([
  ["odd values", Object.fromEntries(VALUES.map(([name, value]) => [name, { value }]))],
  [
    "a cycle and a getter",
    { loop, getter: Object.defineProperty({}, "a", { enumerable: true, get: explode }), gone: undefined },
  ],
  [
    "text that needs escapes",
    { 'k"\n': 'a"\\\n\x00\x9b\u2028é\ud800', long: `${"x".repeat(40)}\n"`, lines: "x\n".repeat(40) },
  ],
  ["too many keys", wide],
  ["too many nested keys", { wide, after: [1], id: 7 }],
  ["too many items", { list: new Array(100_010).fill("a") }],
  ["too deep", { deep: Array.from({ length: 40 }).reduce((next) => [{ next }], 0) }],
  ["too many characters", { list: new Array(20).fill("x".repeat(MAX_STRING + 1)), ["k".repeat(100)]: "short" }],
])("printing in one pass gives what encoding gives: %s", (_name, fields) => {
  const encoded = JSON.stringify(encodeFields(fields, { keyFor: (key) => key }));
  const printed = `{${appendFields("", fields).slice(1)}}`;
  expect(JSON.stringify(JSON.parse(printed)) === encoded).toBe(true);
});

test("an error's toJSON chooses its properties, and the stack stays", () => {
  const error = Object.assign(new Error("denied"), { token: "hunter2", toJSON: () => ({ status: 403 }) });
  expect(new Encoder().encode(error)).toEqual({ name: "Error", message: "denied", stack: error.stack, status: 403 });
});
