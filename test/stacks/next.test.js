// A Next.js app, built and started as in production.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { freePort, linesOf, recordsOf, run, start } from "../support/process.js";
import { installed, printed, project, SECRET_HEADERS } from "./support.js";

const NEXT = installed("next/dist/bin/next");
// With these Next.js installs nothing, and asks nothing of the network.
const OFFLINE = { CI: "1", NEXT_TELEMETRY_DISABLED: "1", NEXT_IGNORE_INCORRECT_LOCKFILE: "1" };

const REQUESTS = [
  ["page", "/", 200],
  ["orders", "/api/orders", 200, { method: "POST", body: '{"user":3}' }],
  ["edge", "/api/edge", 200],
  ["failing", "/api/failing", 500],
  ["away", "/api/failing?away", 307],
];

async function build(cwd) {
  const { code, stdout, stderr } = await run(process.execPath, [NEXT, "build"], { cwd, env: OFFLINE });
  expect(code, stdout + stderr).toBe(0);
  // Its warnings about a module that the edge runtime lacks name the file.
  expect(stdout + stderr).not.toMatch(/node_modules\/@?logseam/);
}

/** Starts the app, makes each request with its name as its id, and returns what the app wrote to stderr. */
async function visit(cwd, env) {
  const port = await freePort();
  const args = [NEXT, "start", "--hostname", "127.0.0.1", "--port", String(port)];
  const child = start(process.execPath, args, { cwd, env: { ...OFFLINE, ...env } });
  await printed(child, /Ready/);
  // Next.js accepts requests before it has called register(), and those get no id.
  await (await fetch(`http://127.0.0.1:${port}/first`)).text();
  const last = printed(child, /status\W+307/);
  for (const [id, path, status, init] of REQUESTS) {
    const headers = { ...SECRET_HEADERS, "x-request-id": id };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { headers, redirect: "manual", ...init });
    await response.text();
    expect(response.status, path).toBe(status);
  }
  await last;
  child.kill();
  const { stdout, stderr } = await child.ended;
  expect(stdout + stderr).not.toContain("hunter2");
  return stderr;
}

const middleware = { logger: "middleware", msg: "passing", runtime: "edge", req: { method: expect.any(String) } };
const edgeRecords = (consoleName) => [
  middleware,
  { level: "warn", logger: "edge", msg: "hi", user: 7, headers: { cookie: "[Redacted]" } },
  { msg: "bare", value: { method: "GET" } },
  { level: "error", err: { message: "outer", stack: expect.any(String), cause: { name: "TypeError" } } },
  { logger: consoleName, msg: "2 left" },
  { logger: "http", path: "/api/edge", status: 200, user: 7 },
];
const byRequest = (text) => (id) => recordsOf(text).filter(({ requestId }) => requestId === id);

describe("the recipe", () => {
  const folder = project("next");

  test("builds and passes the type check, with no warning about Logseam", () => build(folder), 600_000);

  test("a middleware, a component and the routes of both runtimes make one stream of records", async () => {
    const of = byRequest(await visit(folder));
    expect(of("page")).toMatchObject([
      middleware,
      { logger: "page", msg: "rendering", headers: { cookie: "[Redacted]" } },
      { logger: "app", msg: "from a component" },
    ]);
    expect(of("orders")).toMatchObject([
      middleware,
      { logger: "orders", msg: "order received", user: 3 },
      { logger: "http", method: "POST", path: "/api/orders", status: 200, user: 3 },
    ]);
    expect(of("edge")).toMatchObject(edgeRecords("app"));
    expect(of("failing")).toMatchObject([
      middleware,
      { logger: "failing", req: { method: "GET" } },
      { level: "error", logger: "next", err: { message: "no stock" } },
      { level: "error", logger: "http", status: 500 },
    ]);
    expect(of("away").at(-1)).toMatchObject({ level: "info", logger: "http", status: 307 });
  });

  test.each([
    ["logfmt", /^time=\S+ level=warn logger=edge msg=hi requestId=edge /],
    ["pretty", /^[\d:.]+ WARN +edge\W+hi +requestId=edge /],
  ])("in the format %s too, an edge route's record is not inside another", async (format, line) => {
    const lines = linesOf(await visit(folder, { LOG_FORMAT: format }));
    expect(lines).toContainEqual(expect.stringMatching(line));
  });
});

describe("the separate packages", () => {
  const folder = project("next");
  const instrumentation = `
    import { captureConsole } from "@logseam/bridge";
    import { consoleFactory, json } from "@logseam/console";
    import { setLoggerFactory } from "@logseam/core";
    import { captureRequests, flushOnExit } from "@logseam/node";

    export function register() {
      setLoggerFactory(consoleFactory({ layout: json() }));
      captureConsole();
      captureRequests();
      flushOnExit();
    }`;
  writeFileSync(join(folder, "instrumentation.ts"), instrumentation);

  test("build with no warning about Logseam", () => build(folder), 600_000);

  test("every route answers, and an edge route's records are not inside others", async () => {
    const of = byRequest(await visit(folder));
    expect(of("edge")).toMatchObject(edgeRecords("console"));
    expect(of("orders")).toMatchObject([middleware, { user: 3 }, { logger: "http", status: 200 }]);
  });
});
