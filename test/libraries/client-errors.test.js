// Real clients' errors arrive without what their calls carried, wherever they are in a record and on every backend.
import { captureConsole } from "@logseam/bridge";
import { bunyanFactory } from "@logseam/bunyan";
import { pinoFactory } from "@logseam/pino";
import bunyan from "bunyan";
import express from "express";
import pino from "pino";
import { UniqueConstraintError, ValidationErrorItem } from "sequelize";
import { expect, test } from "vitest";
import WebSocket from "ws";
import { z } from "zod";
import { everywhere, written } from "../support/everywhere.js";
import { databaseFailures, httpClients, httpFailure } from "./failures.js";
import { serveHttp, serveTcp } from "./support.js";

const PLACES = {
  "as the details": (error) => error,
  "as a cause": (error) => new Error("outer", { cause: new Error("middle", { cause: error }) }),
  "in an AggregateError": (error) => new AggregateError([error], "all"),
  "deep in the fields": (error) => ({ job: { tries: [new Map([["last", error]])] } }),
};

const CONSOLE_CALLS = {
  "by itself": (error) => [error],
  "after a text": (error) => ["failed", error],
  "after its own message": (error) => [error.message, error],
  "in an object": (error) => ["failed", { error }],
  "at the console's depth limit": (error) => ["failed", { job: { error } }],
  "as a cause": (error) => [new Error("outer", { cause: error })],
  "in an array": (error) => ["failed", [error]],
  "before a Map": (error) => ["failed", error, new Map()],
  "beside a Map": (error) => ["failed", { tries: new Map(), error }],
  "for %o": (error) => ["failed: %o, so we retry", error],
  "for %O": (error) => ["failed: %O", { error }],
  "for %s": (error) => ["failed: %s", error],
};

/** The line that a captured console call gives, with no masks. */
function writtenForConsole(args) {
  return written(everywhere[0][1], (log) => {
    const stop = captureConsole(log);
    console.error(...args);
    stop();
  }).text;
}

const stock = [
  [
    "bunyan with stdSerializers",
    (stream) => bunyanFactory(bunyan.createLogger({ name: "app", stream, serializers: bunyan.stdSerializers })),
  ],
  [
    "pino with errWithCause",
    (out) => pinoFactory(pino({ serializers: { err: pino.stdSerializers.errWithCause } }, out)),
  ],
];

/** bunyan's stock serializer keeps few of an error's properties, so only `everywhere` is held to `kept`. */
function expectLight(error, kept) {
  for (const [call, argumentsFor] of Object.entries(CONSOLE_CALLS)) {
    const text = writtenForConsole(argumentsFor(error));
    expect(text, `the console, ${call}`).not.toMatch(/hunter2|c3ZjOmh1bnRlcj|\[Thrown/);
    expect(text, `the console, ${call}`).toContain(error.name);
  }
  for (const [backend, make] of [...everywhere, ...stock]) {
    for (const [place, put] of Object.entries(PLACES)) {
      const { text } = written(make, (log) => log.error("failed", put(error)));
      expect(text, `${backend}, ${place}`).not.toMatch(/hunter2|c3ZjOmh1bnRlcj|\[Thrown/);
      if (backend !== stock[0][0]) for (const each of kept) expect(text, `${backend}, ${place}`).toContain(each);
    }
  }
}

/** These clients' errors say less of the call. */
const WITHOUT_METHOD = ["fetch", "node-fetch", "the AWS SDK", "Slack"];
const WITHOUT_URL = ["the AWS SDK", "Slack"];

test.each(httpClients)("%s: a refused call keeps its status, method and URL", async (client) => {
  const { error, url } = await httpFailure(client);
  expectLight(
    error,
    [":402", WITHOUT_METHOD.includes(client) ? [] : "POST", WITHOUT_URL.includes(client) ? [] : url].flat(),
  );
});

test.each(httpClients)("%s: a call that was cut off keeps its code, or its cause's", async (client) => {
  const { error } = await httpFailure(client, "cut");
  expectLight(error, [/fetch$|^ky/.test(client) && client !== "node-fetch" ? "UND_ERR_SOCKET" : "ECONNRESET"]);
});

test.each(Object.entries(databaseFailures))(
  "%s keeps its code and its query's text",
  async (_name, [fail, ...kept]) => {
    expectLight(await fail(), kept);
  },
);

test("the console writes a request, a response and a socket as a logger does", async () => {
  const lines = [];
  const origin = await serveHttp((req, res) => {
    const calls = [["got", { req, res, socket: req.socket }], ["got", req, "just now"], ["got %o", req], [[req]]];
    for (const args of calls) lines.push(JSON.parse(writtenForConsole(args)));
    res.end();
  });
  await fetch(`${origin}/pay`, { headers: { "x-shop-key": "hunter2-header" } });
  const req = { method: "GET", url: "/pay" };
  expect(JSON.stringify(lines)).not.toContain("hunter2");
  expect(lines).toMatchObject([
    { msg: "got", req, res: { ...req, status: 200 }, socket: "[Socket]" },
    { msg: `got ${JSON.stringify(req)} just now` },
    { msg: `got ${JSON.stringify(req)}` },
    { msg: JSON.stringify([req]) },
  ]);
});

test("bunyan's stock serializer still gives the code, the call and the cause", async () => {
  const { error, url } = await httpFailure("axios");
  const { record } = written(stock[0][1], (log) => log.error("failed", new Error("outer", { cause: error })));
  expect(record.err.cause).toMatchObject({ code: "ERR_BAD_REQUEST", response: { method: "POST", url, status: 402 } });
});

test("logging an error leaves all of it to the code that handles it", async () => {
  const { error } = await httpFailure("axios");
  expectLight(error, []);
  expect([error.config.headers.authorization, error.response.data]).toEqual([
    "Bearer hunter2-token",
    { echo: "hunter2-answer" },
  ]);
});

test("Sequelize: a unique constraint names its column, but not the row", () => {
  const row = { email: "hunter2@example.com", hash: "hunter2" };
  const parent = Object.assign(new Error("duplicate key"), {
    severity: "ERROR",
    detail: `Key (email)=(${row.email}) already exists.`,
    sql: "insert into users values ($1, $2)",
    parameters: Object.values(row),
  });
  const errors = [
    new ValidationErrorItem("email must be unique", "unique violation", "email", row.email, row, "not_unique"),
  ];
  const error = new UniqueConstraintError({ parent, errors, fields: { email: row.email } });
  expectLight(error, ["email must be unique", "Key (email)=([Redacted]) already exists."]);
});

test("Express: a body that does not parse is left out", async () => {
  let error;
  const app = express()
    .use(express.json())
    .use((failure, _request, response, _next) => {
      error = failure;
      response.end();
    });
  const body = '{"password":"hunter2","and so on and on":';
  await fetch(await serveHttp(app), { method: "POST", headers: { "content-type": "application/json" }, body });
  expectLight(error, ["entity.parse.failed"]);
});

test.each(everywhere)("%s: a ZodError's long message is not repeated in its stack", (_name, make) => {
  let error;
  try {
    z.array(z.string()).parse(new Array(1000).fill(1));
  } catch (thrown) {
    error = thrown;
  }
  const { err } = written(make, (log) => log.error("invalid", error)).record;
  expect(err.message.length).toBeGreaterThan(100_000);
  expect(err.message).toBe(error.message);
  expect(err.stack).toMatch(/^ZodError: .{0,100}\n {4}at /);
});

test("ws: an event says what happened, as the details and as a field", async () => {
  const port = await serveTcp((socket) => socket.once("data", () => socket.end("HTTP/1.1 403 Forbidden\r\n\r\n")));
  const socket = new WebSocket(`ws://127.0.0.1:${port}/?key=hunter2`);
  const next = (type) => new Promise((resolve) => socket.addEventListener(type, resolve));
  const [failed, closed] = await Promise.all([next("error"), next("close")]);
  const message = "Unexpected server response: 403";
  for (const [backend, make] of everywhere) {
    const { record, text } = written(make, (log) => log.child({ failed, closed }).error("failed", failed));
    const event = { type: "error", message, error: { message } };
    expect(record, backend).toMatchObject({ value: event, failed: event, closed: { code: 1006, wasClean: false } });
    expect(text, backend).not.toContain("hunter2");
  }
});
