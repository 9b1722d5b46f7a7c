// Real servers under the preload, over loopback.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import http from "node:http";
import http2 from "node:http2";
import https from "node:https";
import { createRequire } from "node:module";
import { connect } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { range, root, run, scratch } from "../support/process.js";
import { allOrSample, NODES, PRELOAD } from "../support/project.js";
import { accessOf, expectOwnIds, serve } from "./support.js";

const load = createRequire(join(root, "test/libraries/package.json"));
const TAGS = range(200).map((n) => `r${n}`);

/** Every third request is an upload, and the others are JSON. Both come in two parts. */
function bodyOf(tag) {
  if (tag.slice(1) % 3) return ["application/json", '{"text":', `"${"x".repeat(20_000)}"}`];
  const head = '--cut\r\nContent-Disposition: form-data; name="f"; filename="f.txt"\r\n\r\n';
  return ["multipart/form-data; boundary=cut", head, `${"x".repeat(200_000)}\r\n--cut--\r\n`];
}

/** Returns a function that makes one request. All share a few connections that are kept alive. */
function clientOf(name, port, ca) {
  const session = name.startsWith("http2") && http2.connect(`http://127.0.0.1:${port}`, { maxSessionMemory: 1000 });
  const client = ca ? https : http;
  const agent = new client.Agent({ keepAlive: true, maxSockets: 50, ca });
  onTestFinished(() => (session ? session.destroy() : agent.destroy()));
  return async (tag, more) => {
    const [type, first, rest] = bodyOf(tag);
    const headers = { "content-type": type, "x-request-id": tag, ...more };
    const path = `/jobs/${tag}`;
    const request = session
      ? session.request({ ...headers, ":path": path, ":method": "POST" })
      : client.request({ host: "127.0.0.1", port, path, method: "POST", headers, agent });
    request.write(first, () => request.end(rest));
    const [response] = await once(request, "response");
    return text(session ? request : response);
  };
}

async function certificate() {
  const folder = scratch();
  const [KEY, CERT] = ["key", "cert"].map((name) => join(folder, `${name}.pem`));
  const args = "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=IP:127.0.0.1".split(" ");
  expect((await run("openssl", [...args, "-keyout", KEY, "-out", CERT])).code).toBe(0);
  return { KEY, CERT };
}

const raw = (tag, headers = `x-request-id: ${tag}`) => `GET /jobs/${tag} HTTP/1.1\r\nhost: a\r\n${headers}\r\n\r\n`;

function socketTo(port) {
  const socket = connect(port, "127.0.0.1").resume();
  onTestFinished(() => socket.destroy());
  return socket;
}

describe.each(NODES)("on Node %i", (major, node) => {
  // https needs the openssl program, which .ci/run makes sure of. Fastify, Hono and NestJS need Node 20.
  const names = ["http", "http2", "http2 streams", "Express 4", "Express 5", "Koa"];
  if (major >= 20) names.push("Fastify", "Hono", "NestJS");
  if (process.env.LOGSEAM_CI) names.push("https");

  const tested = allOrSample(names, (name) => ["http2", "Express 5", "Fastify"].includes(name));

  test.each(tested)("%s: 200 concurrent requests never see each other's id", async (name) => {
    const env = name === "https" ? await certificate() : {};
    const server = await serve(name, { node, env: { ...env, LOG_LEVEL: "lib=debug" } });
    const ask = clientOf(name, server.port, env.CERT && readFileSync(env.CERT));
    expect(await Promise.all(TAGS.map((tag) => ask(tag)))).toEqual(TAGS);
    expectOwnIds(await server.after(200), TAGS);
  });

  test("pipelined requests keep their own ids", async () => {
    const server = await serve("http", { node });
    socketTo(server.port).write(TAGS.map((tag) => raw(tag)).join(""));
    expectOwnIds(await server.after(200), TAGS);
  });

  test("a client that hangs up gives one aborted record for each request, also for one that waited its turn", async () => {
    const server = await serve("http", { node });
    const socket = socketTo(server.port);
    socket.write(raw("hang1") + raw("hang2"));
    await once(server.child.stdout, "data");
    socket.destroy();
    const access = accessOf(await server.after(2));
    expect(access.map(({ requestId, aborted }) => [requestId, aborted]).sort()).toEqual([
      ["hang1", true],
      ["hang2", true],
    ]);
  });

  test("a WebSocket's upgrade is a request, and its messages are not", async () => {
    const server = await serve("http", { node });
    const socket = new (load("ws"))(`ws://127.0.0.1:${server.port}/jobs/ws`, { headers: { "x-request-id": "ws" } });
    onTestFinished(() => socket.terminate());
    await once(socket, "open");
    socket.send("hello");
    await once(socket, "message");
    await clientOf("http", server.port)("r1");
    const records = await server.after(2);
    expect(records.slice(0, 3).map(({ msg, requestId, status }) => [msg, requestId, status])).toEqual([
      ["request completed", "ws", 101],
      ["upgraded", "ws", undefined],
      ["message", undefined, undefined],
    ]);
  });
});

test.each(["before", "after"])("beside OpenTelemetry's HTTP instrumentation, loaded %s Logseam", async (order) => {
  const otel = ["--require", join(import.meta.dirname, "otel.cjs")];
  const flags = order === "before" ? [...otel, ...PRELOAD] : ["--require", "logseam/register", ...otel];
  const server = await serve("Express 5", { flags });
  let spans = "";
  server.child.stdout.on("data", (chunk) => {
    spans += chunk;
  });
  const ask = clientOf("http", server.port);
  await Promise.all(TAGS.map((tag) => ask(tag)));
  expectOwnIds(await server.after(200), TAGS);
  await expect.poll(() => spans.match(/^span POST/gm)?.length, { timeout: 10_000 }).toBe(200);
});

const TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
const NEW_ID = expect.stringMatching(/^[\da-f-]{20,36}$/);

test("what a client sends as an id or a traceparent is checked, and never fails the request", async () => {
  const cases = [
    [`x-request-id: ${"a".repeat(128)}\r\ntraceparent: 00-${TRACE}-00f067aa0ba902b7-01`, "a".repeat(128), TRACE],
    [`x-request-id: ${"a".repeat(129)}`, NEW_ID],
    ["x-request-id: a\r\nx-request-id: b", NEW_ID],
    ["x-request-id: two words", NEW_ID],
    ["x-request-id: café", NEW_ID],
    ["x-request-id:", NEW_ID],
    [`traceparent: 00-${"0".repeat(32)}-00f067aa0ba902b7-01`, NEW_ID],
    [`traceparent: ff-${TRACE}-00f067aa0ba902b7-01`, NEW_ID],
    [`traceparent: 00-${TRACE.toUpperCase()}-00f067aa0ba902b7-01`, NEW_ID],
    [`traceparent: 00-${TRACE}-00f067aa0ba902b7-01-${"a".repeat(8000)}`, NEW_ID],
    [`traceparent: 00-${TRACE}-00f067aa0ba902b7-01\r\ntraceparent: 00-${TRACE}-00f067aa0ba902b7-01`, NEW_ID],
  ];
  const server = await serve("http");
  socketTo(server.port).write(cases.map(([headers]) => raw("a?token=1", headers)).join(""));
  const access = accessOf(await server.after(cases.length));
  expect(access.map(({ requestId, traceId, status, path }) => [requestId, traceId, status, path])).toEqual(
    cases.map(([, id, traceId]) => [id, traceId, 200, "/jobs/a"]),
  );
  expect(new Set(access.map(({ requestId }) => requestId)).size).toBe(cases.length);
});
