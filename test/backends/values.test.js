// Web values, errors' classes, live objects and a call's third argument, on every backend.
import { EventEmitter } from "node:events";
import { Agent, createServer } from "node:http";
import { Socket } from "node:net";
import { PassThrough } from "node:stream";
import { runInNewContext } from "node:vm";
import { redact } from "@logseam/compose";
import { withCaller } from "@logseam/node";
import { describe, expect, test } from "vitest";
import { everywhere, written } from "../support/everywhere.js";

class QuotaError extends Error {}
class Cart extends EventEmitter {
  items = 2;
}

function form(...entries) {
  const data = new FormData();
  for (const entry of entries) data.append(...entry);
  return data;
}

/** A DOMException as Jest's sandbox sees it: not an instance of the test's own Error. */
function foreign(exception) {
  const members = Object.getOwnPropertyDescriptors(DOMException.prototype);
  return Object.setPrototypeOf(exception, Object.create(runInNewContext("Error.prototype"), members));
}

const R = "[Redacted]";
const like = (members) => expect.objectContaining(members);
const VALUES = [
  [
    "Headers",
    new Headers({ accept: "*/*", authorization: "a", "set-cookie": "b", "x-csrf-token": "c" }),
    { accept: "*/*", authorization: R, "set-cookie": R, "x-csrf-token": R },
  ],
  [
    "FormData",
    form(["size", "s"], ["size", "m"], ["password", "p"], ["scan", new Blob(["abc"]), "a.txt"]),
    { size: ["s", "m"], password: R, scan: { name: "a.txt", type: "", size: 3 } },
  ],
  ["a Blob", new Blob(["abc"], { type: "text/plain" }), { type: "text/plain", size: 3 }],
  ["an AbortSignal", new AbortController().signal, { aborted: false }],
  ["an AbortController", new AbortController(), { signal: { aborted: false } }],
  [
    "an aborted signal",
    AbortSignal.abort(),
    { aborted: true, reason: like({ code: 20, message: expect.any(String) }) },
  ],
  ["an Event", new Event("open"), like({ type: "open" })],
  ["a CustomEvent", new CustomEvent("paid", { detail: { id: 7 } }), like({ type: "paid", detail: { id: 7 } })],
  ["a MessageEvent", new MessageEvent("message", { data: "hi" }), like({ type: "message", data: "hi" })],
  ["URLSearchParams", new URLSearchParams({ page: 2 }), "page=2"],
  ["a web stream", new ReadableStream(), "[ReadableStream]"],
  ["a URL with a password", new URL("amqp://svc:p%40w@127.0.0.1/jobs"), `amqp://svc:${R}@127.0.0.1/jobs`],
  ["a URL with only a password", new URL("redis://:pw@127.0.0.1:6379"), `redis://:${R}@127.0.0.1:6379`],
  ["a URL with a port and an @", new URL("http://127.0.0.1:80/@ada"), "http://127.0.0.1/@ada"],
  ["a socket", new Socket(), "[Socket]"],
  ["a stream", new PassThrough(), "[PassThrough]"],
  ["a server", createServer(), "[Server]"],
  ["an agent", new Agent(), "[Agent]"],
  ["an emitter that is only data", new Cart(), like({ items: 2 })],
];

describe.each(everywhere)("%s", (_name, make) => {
  const recordOf = (...args) => written(make, (log) => log.error(...args)).record;
  const nameOf = (error) => error.name ?? error.type;

  test("web values show their content, and live objects their name", () => {
    for (const [name, value, expected] of VALUES) {
      const { top, nested } = recordOf("m", { top: value, nested: [{ value }] });
      expect([top, nested], name).toEqual([expected, [{ value: expected }]]);
    }
  });

  test("an error has its class's name, unless it has chosen one", () => {
    const chosen = Object.assign(new QuotaError("x"), { name: "Chosen" });
    const errors = [
      new QuotaError("x"),
      new (class Full extends RangeError {})("x"),
      runInNewContext("new (class Far extends Error {})('x')"),
      chosen,
      new (class extends Error {})("x"),
      new (class Timeout extends DOMException {})("x", "TimeoutError"),
    ];
    const names = ["QuotaError", "Full", "Far", "Chosen", "Error", "TimeoutError"];
    expect(errors.map((error) => nameOf(recordOf("m", error).err))).toEqual(names);
    expect(recordOf("m", new AggregateError(errors)).err.errors.map(nameOf)).toEqual(names);
  });

  test("a DOMException is an error with a code, from another realm too", () => {
    for (const error of [new DOMException("late", "AbortError"), foreign(new DOMException("late", "AbortError"))]) {
      const { err } = recordOf("m", error);
      expect([nameOf(err), err.message, err.code]).toEqual(["AbortError", "late", 20]);
    }
  });

  test("a third argument is kept", () => {
    const [first, second] = [new Error("first"), new Error("second")];
    const err = { message: "first" };
    expect(recordOf("failed", first, { order: 7 })).toMatchObject({ err, order: 7 });
    expect(recordOf("failed", { order: 7 }, first)).toMatchObject({ err, order: 7 });
    expect(recordOf("failed", "bob", first)).toMatchObject({ err, value: "bob" });
    expect(recordOf("failed", undefined, first)).toMatchObject({ err });
    expect(recordOf("failed", first, second)).toMatchObject({ err, more: { message: "second" } });
    expect(recordOf("failed", { a: 1 }, { a: 2, b: 3 })).toMatchObject({ a: 2, b: 3 });
    for (const more of ["text", 0, false, [1]]) expect(recordOf("failed", first, more)).toMatchObject({ err, more });
  });

  test("redact masks a field that withCaller moved, from inside it or outside", () => {
    const fields = { caller: "hunter2", "fields.caller": "hunter2" };
    for (const wrap of [
      (factory) => withCaller(redact(factory, ["caller"])),
      (factory) => redact(withCaller(factory), ["caller"]),
    ]) {
      const { text } = written(
        (out) => wrap(make(out)),
        (log) => log.info("m", fields),
      );
      expect(text).not.toContain("hunter2");
      expect(text).toContain(R);
    }
  });
});

test("OpenTelemetry gets a subclass as exception.type, and no whole number past int64", () => {
  const [, make] = everywhere.find(([name]) => name === "OpenTelemetry");
  const { record } = written(make, (log) => log.error("m", new QuotaError("x"), { wei: 1e21, list: [-(2 ** 64), 5] }));
  expect(record).toMatchObject({ "exception.type": "QuotaError", wei: "1e+21", list: ["-18446744073709552000", 5] });
});
