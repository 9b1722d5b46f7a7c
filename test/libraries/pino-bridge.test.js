// Fastify and pino-http behave on toPino as they do on pino itself.
import { toPino } from "@logseam/bridge";
import { bunyanFactory } from "@logseam/bunyan";
import { redact, SECRETS } from "@logseam/compose";
import { createLogger } from "@logseam/core";
import { pinoFactory } from "@logseam/pino";
import bunyan from "bunyan";
import express from "express";
import Fastify from "fastify";
import morgan from "morgan";
import pino from "pino";
import pinoHttp from "pino-http";
import { describe, expect, test, vi } from "vitest";
import { backends, loggerOn, memory } from "../support/backends.js";
import { ask, serveHttp } from "./support.js";

async function inject(loggerInstance, routes, request = "/") {
  const app = Fastify({ loggerInstance });
  routes(app);
  const { statusCode } = await app.inject(request);
  await app.close();
  return statusCode;
}

describe.each(backends)("on $name", ({ make, msg }) => {
  /** The messages and the chosen fields that `use` writes, which must be the same on pino and on the bridge. */
  async function same(use, ...keys) {
    const [[log, out], direct] = [loggerOn(make), memory()];
    await use(pino({}, direct));
    await use(toPino(log));
    const pick = (records, message) => records.map((record) => [record[message], ...keys.map((key) => record[key])]);
    expect(pick(out.records(), msg)).toEqual(pick(direct.records(), "msg"));
    return pick(out.records(), msg);
  }

  test("the serializers of a plugin and of a route apply once, the nearest winning", async () => {
    const logSerializers = { card: (number) => `ending ${number.slice(-4)}`, till: (id) => `plugin ${id}` };
    const pay = async (request) => request.log.info({ card: "4000123412349876", till: 1 }, "charged") ?? "paid";
    const inner = async (scope) => scope.get("/", { logSerializers: { till: (id) => `route ${id}` } }, pay);
    const routes = (app) => app.register(async (scope) => scope.register(inner), { logSerializers });
    expect(await same((logger) => inject(logger, routes), "card", "till", "req", "res")).toContainEqual([
      "charged",
      "ending 9876",
      "route 1",
      undefined,
      undefined,
    ]);
  });

  test("setBindings tags the request's later records, and no other's", async () => {
    const routes = (app) =>
      app.addHook("onRequest", async (request) => request.log.setBindings({ member: 12 })).get("/", async () => "ok");
    const use = async (logger) => {
      expect(await inject(logger, routes)).toBe(200);
      logger.info("after");
    };
    expect(await same(use, "member")).toEqual([
      ["incoming request", undefined],
      ["request completed", 12],
      ["after", undefined],
    ]);
  });

  test("prefixes add up, and apply to a formatted message", async () => {
    const use = (logger) =>
      logger.child({}, { msgPrefix: "[oven] " }).child({ a: 1 }).child({}, { msgPrefix: "[top] " }).info("%d°", 200);
    expect(await same(use)).toEqual([["[oven] [top] 200°"]]);
  });

  test("a child's custom levels are methods, and its level tells them apart", async () => {
    const use = (logger) => {
      const child = logger.child({}, { customLevels: { audit: 35, notice: 32 }, level: "audit" });
      for (const level of ["info", "notice", "audit", "warn"]) child.child({})[level](level);
    };
    expect(await same(use)).toEqual([["audit"], ["warn"]]);
  });

  test("pino-http's redact, serializers and customProps apply", async () => {
    const use = async (logger) => {
      const serializers = {
        req: ({ method, headers }) => ({ method, shop: headers["x-shop"] }),
        res: ({ raw }) => raw.statusCode,
      };
      const middleware = pinoHttp({ logger, serializers, redact: ["req.shop"], customProps: () => ({ till: 1 }) });
      await ask(await serveHttp((req, res) => middleware(req, res, () => res.end())), {
        headers: { "x-shop": "north" },
      });
    };
    expect(await same(use, "req", "res", "till")).toEqual([
      ["request completed", { method: "GET", shop: "[Redacted]" }, 200, 1],
    ]);
  });
});

test("a library's serializer is called only with what was logged", () => {
  const seen = [];
  function err(value) {
    seen.push(value);
  }
  const error = new Error("real");
  toPino(loggerOn(backends[0].make)[0]).child({}, { serializers: { err } }).error(error);
  expect(seen).toEqual([error]);
});

describe.each([
  ["pino", (serializers, out) => pinoFactory(pino({ serializers }, out))],
  ["bunyan", (serializers, stream) => bunyanFactory(bunyan.createLogger({ name: "app", serializers, stream }))],
])("the app's own serializers on %s", (_name, make) => {
  const serializers = { req: ({ headers, url }) => ({ url, headers }), res: (reply) => reply.getHeader("x-kind") };
  const routes = (app) => app.get("/", (_request, reply) => reply.header("x-kind", "jam").send("ok"));
  async function records(wrap, url) {
    const out = memory();
    const headers = { "x-shop": "north", authorization: "hunter2" };
    await inject(toPino(createLogger(wrap(make(serializers, out)))), routes, { url, headers });
    return out.records();
  }

  test("get Fastify's request and reply, not what its defaults left", async () => {
    expect(await records((factory) => factory, "/")).toMatchObject([
      { req: { headers: { "x-shop": "north" } } },
      { res: "jam" },
    ]);
  });

  test.each([
    ["/", "/"],
    ["/?token=hunter2", "/?token=[Redacted]"],
  ])("do not get around redact, for %s", async (url, masked) => {
    const req = { url: masked, headers: { "x-shop": "north", authorization: "[Redacted]" } };
    expect(await records((factory) => redact(factory, SECRETS), url)).toMatchObject([{ req }, { res: "jam" }]);
  });
});

test("what Fastify, pino-http and morgan log of ordinary requests comes through SECRETS unchanged", async () => {
  const [plain, masked] = [memory(), memory()];
  const { make } = backends.at(-1);
  const sinks = [make(plain)("web"), redact(make(masked), SECRETS)("web")];
  const log = createLogger(() => ({ enabled: () => true, write: (record) => sinks.map((sink) => sink.write(record)) }));
  const fail = () => JSON.parse("<html>");
  const stream = { write: (line) => log.info(line) };
  const app = express()
    .set("env", "test")
    .use(pinoHttp({ logger: toPino(log) }), morgan("combined", { stream }))
    .get("/fail", fail);
  const origin = await serveHttp(app);
  const paths = ["/fail", "/tokens/7?page=2&sort=key", "/users/@ada?author=a@b.example", "/password/reset"];
  for (const path of paths) {
    await inject(toPino(log), (server) => server.get("/fail", fail), path);
    await ask(origin + path, { headers: {} });
  }
  await vi.waitFor(() => expect(plain.lines()).toHaveLength(5 * paths.length));
  expect(masked.text()).toBe(plain.text());
});
