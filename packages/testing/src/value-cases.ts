// Conformance cases for rules 11 to 20 of the record contract: how values are encoded, and their limits.
import { check, same } from "./expect.js";
import type { Case, Data, Trial } from "./trial.js";

const web = globalThis as unknown as {
  URL: new (url: string) => object;
  Request: new (url: string, init: object) => object;
  Response: new (body: null, init: object) => object;
};

function expectError(trial: Trial, actual: unknown, name: string, message: string): Data {
  const error = Object(actual) as Data;
  same(
    [error[trial.harness.keys?.errorName ?? "name"], error.message],
    [name, message],
    "the error's name and message",
  );
  check(typeof error.stack === "string" && error.stack.includes(message), "the error has no stack");
  return error;
}

function nest(levels: number): unknown {
  let value: unknown = "bottom";
  for (let level = 0; level < levels; level++) value = { next: value };
  return value;
}

const explode = (): never => {
  throw new Error("boom");
};

export const valueCases: Case[] = [
  [
    11,
    "an Error as the details keeps its name, message, stack, properties and cause",
    async (trial) => {
      trial.log.error(
        "failed",
        Object.assign(new TypeError("outer", { cause: new Error("inner") }), { code: "E_DISK" }),
      );
      const { message, fields } = await trial.line();
      same(message, "failed", "the message");
      const error = expectError(trial, fields.err ?? fields.error, "TypeError", "outer");
      same(error.code, "E_DISK", "the error's code");
      expectError(trial, error.cause, "Error", "inner");
    },
  ],
  [
    11,
    "an Error under any key keeps the errors inside it",
    async (trial) => {
      const error = expectError(
        trial,
        await trial.arrival(new AggregateError([new RangeError("first")], "all")),
        "AggregateError",
        "all",
      );
      expectError(trial, (error.errors as unknown[] | undefined)?.[0], "RangeError", "first");
    },
  ],
  [
    11,
    "an Error of a class that sets no name has its class's",
    async (trial) => {
      class QuotaError extends Error {}
      expectError(trial, await trial.arrival(new QuotaError("full")), QuotaError.name, "full");
    },
  ],
  [
    12,
    "BigInt, NaN and Infinity become strings",
    (trial) => trial.expectValues([5n, "5"], [Number.NaN, "NaN"], [-Infinity, "-Infinity"], [1.5, 1.5]),
  ],
  [
    13,
    "a Map becomes an object or pairs, and a Set an array",
    (trial) =>
      trial.expectValues(
        [new Map([["a", 1n]]), { a: "1" }],
        [new Map([[1, "a"]]), [[1, "a"]]],
        [new Set([1, "b"]), [1, "b"]],
      ),
  ],
  [
    14,
    "a Date, URL, RegExp or anything with toJSON takes its usual form",
    (trial) =>
      trial.expectValues(
        [new Date(0), "1970-01-01T00:00:00.000Z"],
        [new Date(Number.NaN), "Invalid Date"],
        [new web.URL("https://example.com/a?b"), "https://example.com/a?b"],
        [/a+/gi, "/a+/gi"],
        [{ hidden: 1, toJSON: () => ({ shown: 2n }) }, { shown: "2" }],
      ),
  ],
  [
    15,
    "undefined is left out, and functions and symbols are named",
    (trial) =>
      trial.expectValues(
        [undefined, undefined],
        [explode, `[Function: ${explode.name}]`],
        [Symbol("id"), "Symbol(id)"],
      ),
  ],
  [
    16,
    "binary data is its type, its length and its first 64 bytes in hex",
    (trial) =>
      trial.expectValues([new Uint8Array(100).fill(171), { type: "Uint8Array", length: 100, hex: "ab".repeat(64) }]),
  ],
  [
    17,
    "an HTTP request or response is its method, URL and status, never its headers",
    (trial) => {
      const headers = { authorization: "Bearer secret" };
      return trial.expectValues(
        [
          new web.Request("https://example.com/a", { method: "PUT", headers }),
          { method: "PUT", url: "https://example.com/a" },
        ],
        [new web.Response(null, { status: 404, headers }), { status: 404 }],
      );
    },
  ],
  [
    18,
    "a cycle is marked, and an object that appears twice is written twice",
    (trial) => {
      const loop: Data = { id: 1 };
      loop.self = loop;
      const shared = { id: 2 };
      return trial.expectValues(
        [loop, { id: 1, self: "[Circular]" }],
        [
          [shared, shared],
          [{ id: 2 }, { id: 2 }],
        ],
      );
    },
  ],
  [
    19,
    "a getter, toJSON or Proxy that throws costs only its own value",
    (trial) =>
      trial.expectValues(
        [Object.defineProperty({ ok: 1 }, "bad", { enumerable: true, get: explode }), { ok: 1, bad: "[Thrown: boom]" }],
        [{ toJSON: explode }, "[Thrown: boom]"],
        [new Proxy({}, { ownKeys: explode }), "[Thrown: boom]"],
      ),
  ],
  [
    20,
    "nesting is whole to 32 levels and truncated past them",
    async (trial) => {
      trial.log.info("m", { whole: nest(32), deep: nest(10_000) });
      const { fields } = await trial.line();
      same(fields.whole, nest(32), "32 levels");
      same(JSON.stringify(fields.deep), JSON.stringify(nest(32)).replace("bottom", "[Truncated]"), "10,000 levels");
    },
  ],
  [
    20,
    "a string is cut after 1,048,576 characters, in the message too",
    async (trial) => {
      const whole = "x".repeat(1_048_576);
      trial.log.info(`${whole}y`, { whole, long: `${whole}y` });
      const { message, fields } = await trial.line();
      same(
        [fields.whole, fields.long, message].map((text) => String(text).slice(1_048_575)),
        ["x", "x[Truncated]", "x[Truncated]"],
        "the ends",
      );
    },
  ],
  [
    20,
    "a record is cut after 100,000 values, and keeps its small fields",
    async (trial) => {
      let graph: unknown = 0;
      for (let level = 0; level < 30; level++) graph = [graph, graph];
      trial.log.info("m", { list: new Array(150_000).fill(1), graph, id: 7 });
      const { fields } = await trial.line();
      const list = fields.list as unknown[];
      same(
        [list.length, list.at(-1), fields.graph, fields.id],
        [100_001, "[Truncated]", "[Truncated]", 7],
        "the fields",
      );
    },
  ],
];
