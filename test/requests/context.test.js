// captureRequests, addContext and debugOnError, on every backend.
import { once } from "node:events";
import { createServer } from "node:http";
import { connect, createServer as createTcpServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { toPino } from "@logseam/bridge";
import { debugOnError, redact, SECRETS } from "@logseam/compose";
import { flush, getLogger, setLevel } from "@logseam/core";
import { addContext, captureRequests, runWithContext } from "@logseam/node";
import { createRecorder } from "@logseam/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { backends, memory, useFactory } from "../support/backends.js";
import { range, recordsOf, runScript } from "../support/process.js";
import { PRELOAD } from "../support/project.js";

const log = getLogger("lib");

async function listen(server) {
  onTestFinished(() => server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

/** A server that is listening before the capture starts. Returns a function that asks it, and waits for its end. */
async function serve(handler, options) {
  let closed;
  const server = createServer((request, response) => {
    closed = once(response, "close");
    handler(request, response);
  });
  const port = await listen(server);
  onTestFinished(captureRequests(options));
  return async (path, headers) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { headers: { connection: "close", ...headers } });
    await response.text();
    await closed;
    return response;
  };
}

/** A recorder at info. */
function atInfo(wrap) {
  const { factory, records } = createRecorder();
  useFactory(wrap((name, level = "info") => factory(name, level)));
  return { records, messages: () => records.map(({ message }) => message) };
}

describe.each(backends)("on $name", ({ make, msg }) => {
  test("only a request that fails has its debug records: in order, masked, and with the values and time of the call", async () => {
    const out = memory();
    useFactory(debugOnError(redact(make(out), SECRETS)));
    const ask = await serve(
      async (request, response) => {
        const cart = { items: 1, token: "hunter2" };
        log.trace("too fine");
        log.debug("held", { cart });
        toPino(log).debug({ id: 7 }, "bridged");
        cart.items++;
        await sleep(120);
        addContext({ user: 7 });
        response.writeHead(Number(request.url.slice(1, 4))).end();
      },
      { log: true },
    );
    await ask("/200", { "x-request-id": "good" });
    await ask("/503?key=1", { "x-request-id": "bad" });
    await flush();

    const records = out.records();
    expect(records).toMatchObject([
      { logger: "http", requestId: "good", method: "GET", path: "/200", status: 200, user: 7 },
      { [msg]: "held", requestId: "bad", cart: { items: 1, token: "[Redacted]" } },
      { [msg]: "bridged", requestId: "bad", id: 7 },
      { logger: "http", requestId: "bad", path: "/503", status: 503, user: 7, durationMs: expect.any(Number) },
    ]);
    const [, held, , access] = records.map(({ time, timestamp }) => new Date(time ?? timestamp).getTime());
    expect(access - held).toBeGreaterThan(100);
    expect([records[0].level, records[1].level, records[3].level].join()).toMatch(/^(info,debug,error|30,20,50)$/);
    expect(records[1].user).toBeUndefined();
  });
});

test("header and skip apply, and the response is not changed", async () => {
  const { records } = atInfo((factory) => factory);
  const options = { log: true, header: "CF-Ray", skip: ({ url }) => url === "/health" };
  const ask = await serve((_request, response) => response.end(log.info("served")), options);
  const response = await ask("/health", { "cf-ray": "ray" });
  expect(records).toMatchObject([{ message: "served", fields: { requestId: "ray" } }]);
  expect([...response.headers.keys()].sort()).toEqual(["connection", "content-length", "date"]);
});

test.each([
  ["before an answer has no status", () => {}, undefined],
  ["in the middle of the last write is no completed one", (response) => response.end(Buffer.alloc(50_000_000)), 200],
])("a request whose client leaves %s", async (_name, answer, status) => {
  const { records } = atInfo((factory) => factory);
  onTestFinished(captureRequests({ log: true }));
  const server = createServer();
  const socket = connect(await listen(server), "127.0.0.1");
  socket.write("GET / HTTP/1.1\r\nHost: a\r\n\r\n");
  const [, response] = await once(server, "request");
  answer(response);
  socket.resetAndDestroy();
  await once(response, "close");
  expect(records.map(({ message, fields }) => [message, fields.status, fields.aborted])).toEqual([
    ["request aborted", status, true],
  ]);
});

test("a pooled connection that one request opened does not lend its id to what comes later", async () => {
  const { records } = atInfo((factory) => factory);
  const peer = createTcpServer();
  const port = await listen(peer);
  const accepted = once(peer, "connection");
  let pooled;
  const ask = await serve((_request, response) => {
    pooled = connect(port, "127.0.0.1", () => response.end()).on("data", () => log.info("pushed"));
  });
  await ask("/");
  (await accepted)[0].end("news");
  await once(pooled, "close");
  expect(records.map(({ message, fields }) => [message, fields])).toEqual([["pushed", {}]]);
});

test("addContext lasts to the end of its runWithContext, and does nothing outside one", async () => {
  const { records } = atInfo((factory) => factory);
  const given = { job: 1 };
  addContext({ stray: true });
  await runWithContext(given, async () => {
    await sleep(1).then(() => addContext({ user: 7 }));
    log.info("inside");
  });
  log.info("outside");
  expect([given, ...records.map(({ fields }) => fields)]).toEqual([{ job: 1 }, { job: 1, user: 7 }, {}]);
});

test("debugOnError holds the last `keep` for the outermost context, and writes them once", () => {
  const { messages } = atInfo((factory) => debugOnError(factory, { keep: 3 }));
  runWithContext({ job: 1 }, () => {
    for (const n of range(10)) runWithContext({ n }, () => log.debug(`step ${n}`));
    log.warn("no failure");
    log.error("failed");
    log.fatal("again");
  });
  expect(messages()).toEqual(["no failure", "step 7", "step 8", "step 9", "failed", "again"]);
});

test("debugOnError holds nothing outside a context, or for a name that a rule has set", () => {
  const { messages } = atInfo(debugOnError);
  setLevel("quiet", "info");
  expect(log.enabled("debug")).toBe(false);
  log.debug("outside");
  runWithContext({}, () => {
    getLogger("quiet").debug("ruled out");
    log.error("failed");
  });
  expect(messages()).toEqual(["failed"]);
});

test("one request that logs without end stays within a small heap", async () => {
  const source = `const { runWithContext } = require("logseam");
    runWithContext({}, () => {
      for (let n = 0; n < 3000; n++) getLogger("lib").debug("m", { n, text: Buffer.alloc(400_000, 97).toString() });
      getLogger("lib").error("failed");
    });`;
  const flags = ["--max-old-space-size=32", ...PRELOAD];
  const { code, stderr } = await runScript(source, { flags, env: { LOG_DEBUG_ON_ERROR: "1" } });
  expect([code, recordsOf(stderr).map(({ n }) => n)]).toEqual([0, [2998, 2999, undefined]]);
});

test("under the preload, a dependency's own loggers get the id, and debug's namespaces stay off", async () => {
  const source = `const { createLogger: make, transports } = require("winston");
    const [pino, winston, debug] = [require("pino")(), make({ transports: [new transports.Console()] }), require("debug")("off")];
    const server = require("node:http").createServer((request, response) => request.resume().on("end", () => {
      debug("never"); console.debug("console"); pino.info("pino"); winston.info("winston");
      response.writeHead(500).end();
      server.close();
    })).listen(0, "127.0.0.1", () => fetch("http://127.0.0.1:" + server.address().port, { headers: { "x-request-id": "a", connection: "close" } }));`;
  const options = {
    flags: PRELOAD,
    env: { LOG_REQUESTS: "log", LOG_DEBUG_ON_ERROR: "1" },
    cwd: `${import.meta.dirname}/../libraries`,
  };
  const { stderr } = await runScript(source, options);
  expect(recordsOf(stderr).map(({ msg, requestId }) => `${requestId} ${msg}`)).toEqual([
    "a pino",
    "a winston",
    "a console",
    "a request failed",
  ]);
});
