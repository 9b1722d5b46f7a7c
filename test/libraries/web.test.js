import "reflect-metadata";
import { toConsole, toNest, toPino } from "@logseam/bridge";
import { toWritable } from "@logseam/bridge/node";
import { getLogger } from "@logseam/core";
import { resolveLogger } from "@logseam/inject";
import { Module, Logger as NestLogger } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import express from "express";
import Fastify from "fastify";
import { createProxyMiddleware } from "http-proxy-middleware";
import morgan from "morgan";
import pinoHttp from "pino-http";
import { expect, onTestFinished, test, vi } from "vitest";
import { ask, captureLines, serveHttp } from "./support.js";

async function fastify(routes) {
  const app = Fastify({ loggerInstance: toPino(getLogger("fastify")) });
  routes(app);
  onTestFinished(() => app.close());
  return app.listen({ host: "127.0.0.1", port: 0 });
}

test("fastify: requests and errors arrive with their id and cause, and without headers", async () => {
  const out = captureLines("info");
  const url = await fastify((app) =>
    app.get("/fail", (request) => {
      request.log.child({ req: request }).info("user %s has %d items", "ada", 2);
      request.log.info({ whole: request }, "as a field");
      throw new Error("outer", { cause: new Error("inner") });
    }),
  );
  await ask(`${url}/fail`);

  const req = expect.objectContaining({ method: "GET", url: "/fail", remoteAddress: "127.0.0.1" });
  out.expect({ logger: "fastify", level: "info", msg: "incoming request", reqId: "req-1", req });
  out.expect({ msg: "user ada has 2 items", reqId: "req-1", req });
  out.expect({ msg: "as a field", whole: { method: "GET", url: "/fail" } });
  expect(out.records.find(({ level }) => level === "error")).toMatchObject({
    msg: "outer",
    res: { statusCode: 500 },
    err: { message: "outer", cause: { message: "inner" } },
  });
  expect(out.text).not.toContain("hunter2");
});

test("fastify: a route's logLevel works in both directions, and its serializers apply", async () => {
  const out = captureLines("info");
  const handler = async (request) => {
    request.log.debug({ user: { id: 7, token: "hunter2" } }, request.url);
    return request.log.level;
  };
  const url = await fastify((app) => {
    app.get("/usual", handler);
    app.get("/quiet", { logLevel: "warn" }, handler);
    app.get("/loud", { logLevel: "debug", logSerializers: { user: ({ id }) => id } }, handler);
  });
  expect([await ask(`${url}/usual`), await ask(`${url}/quiet`), await ask(`${url}/loud`)]).toEqual([
    "info",
    "warn",
    "debug",
  ]);
  expect(out.records.filter(({ level }) => level === "debug")).toMatchObject([{ msg: "/loud", user: 7 }]);
  expect(out.records.filter(({ reqId }) => reqId === "req-2")).toEqual([]);
});

test("fastify: a library that is given request.log logs with the request's id", async () => {
  const out = captureLines("info");
  const url = await fastify((app) =>
    app.get("/", async (request) => resolveLogger(request.log, "mylib").info("100%s", { a: 1 }) ?? "ok"),
  );
  await ask(url);
  out.expect({ logger: "fastify.mylib", msg: "100%s", reqId: "req-1", a: 1 });
});

test.each([[undefined], [() => ({ tenant: "north" })]])(
  "pino-http: with customProps %s, and without credentials",
  async (customProps) => {
    const out = captureLines("info");
    const middleware = pinoHttp({ logger: toPino(getLogger("http")), customProps });
    const url = await serveHttp((request, response) => {
      middleware(request, response);
      request.log.info("inside");
      response.setHeader("set-cookie", "id=hunter2").end();
    });
    await ask(`${url}/a`);
    await vi.waitFor(() => expect(out.records).toHaveLength(2));
    const common = {
      logger: "http",
      level: "info",
      req: { id: 1, url: "/a", headers: { authorization: "[Redacted]" } },
      ...customProps?.(),
    };
    expect(out.records).toMatchObject([
      { ...common, msg: "inside" },
      { ...common, msg: "request completed", res: { statusCode: 200 } },
    ]);
    expect(out.text).not.toContain("hunter2");
  },
);

test("morgan: one record per request, without its newline or colours", async () => {
  const out = captureLines();
  const app = express().use(morgan("dev", { stream: toWritable(getLogger("http"), "info") }));
  await ask(`${await serveHttp(app)}/a%20b`);
  await vi.waitFor(() => expect(out.records).toHaveLength(1));
  out.expect({ logger: "http", level: "info", msg: expect.stringMatching(/^GET \/a%20b 404 [\d.]+ ms - \d+$/) });
});

test("http-proxy-middleware: printf is filled, and a raw URL is left alone", async () => {
  const out = captureLines();
  const target = await serveHttp((request, response) =>
    request.url === "/drop" ? request.socket.destroy() : response.end(),
  );
  const url = await serveHttp(createProxyMiddleware({ target, logger: toConsole(getLogger("proxy")) }));
  await ask(`${url}/a%d0%%`);
  await ask(`${url}/drop`);
  out.expect({ logger: "proxy", level: "info", msg: expect.stringMatching(/^\[HPM\] GET \/a%d0%% -> .*\[200\]$/) });
  out.expect({
    level: "error",
    msg: expect.stringMatching(/proxying request 127\.0\.0\.1:\d+\/drop to http.*\[ECONNRESET\]/),
  });
});

test("NestJS: log means info, the context extends the name, and a stack is a field", async () => {
  const out = captureLines();
  class AppModule {}
  Module({})(AppModule);
  const app = await NestFactory.createApplicationContext(AppModule, { logger: toNest(getLogger("nest")) });
  const log = new NestLogger("Orders");
  const { stack } = new Error("e");
  log.error("with a stack", stack);
  log.error("without");
  log.error(new Error("alone"));
  log.verbose("detail", { id: 7 });
  NestLogger.error("no context", stack);
  await app.close();

  out.expect({ logger: "nest.InstanceLoader", level: "info", msg: "AppModule dependencies initialized" });
  expect(out.records.slice(-5)).toMatchObject([
    { logger: "nest.Orders", level: "error", msg: "with a stack", stack },
    { logger: "nest.Orders", msg: "without" },
    { logger: "nest.Orders", msg: "alone", err: { message: "alone" } },
    { level: "trace", msg: "detail", id: 7 },
    { logger: "nest", msg: "no context", stack },
  ]);
});

test("pino-http: its redact option applies", async () => {
  const out = captureLines("info");
  const middleware = pinoHttp({ logger: toPino(getLogger("http")), redact: ['req.headers["x-key"]'] });
  const url = await serveHttp((request, response) => {
    middleware(request, response);
    response.end();
  });
  await ask(url, { headers: { "x-key": "hunter2" } });
  await vi.waitFor(() =>
    expect(out.records).toMatchObject([{ logger: "http", req: { headers: { "x-key": "[Redacted]" } } }]),
  );
});
