// Small real applications, each with a route that fails, under the flag with no variables.
import { expect, test } from "vitest";
import { recordsOf, run } from "../support/process.js";
import { brief, NODES, PRELOAD, project } from "../support/project.js";

const PACKAGES =
  `@nestjs/common @nestjs/core @nestjs/platform-express reflect-metadata rxjs nest-winston winston @hapi/hapi hapi-pino koa
  express captains-log tslog signale @aws-lambda-powertools/logger @aws-lambda-powertools/metrics`.split(/\s+/);
const ERR = { message: "jammed", stack: expect.stringMatching(/jammed\n +at .*main\.[cm]js/s) };

async function recordsFor(source, main = "main.cjs") {
  const { code, stdout, stderr } = await run(NODES.at(-1)[1], [...PRELOAD, main], {
    cwd: project({ [main]: source }, PACKAGES),
  });
  expect([code, stdout], stderr).toEqual([0, ""]);
  return recordsOf(stderr);
}

const VISIT = `const server = app.listen(0, "127.0.0.1", async () => { await (await fetch("http://127.0.0.1:" + server.address().port)).text(); server.close(); });`;

const nestWith = (logger) => `const { ConsoleLogger, Controller, Get, Logger, Module } = require("@nestjs/common");
  const log = new Logger("Orders");
  class Till { open() { log.warn("low"); log.debug("counted"); log.error("declined", new Error("jammed").stack); throw new Error("jammed"); } }
  class Shop {}
  Get()(Till.prototype, "open", Object.getOwnPropertyDescriptor(Till.prototype, "open"));
  Controller()(Till);
  Module({ controllers: [Till] })(Shop);
  require("@nestjs/core").NestFactory.create(Shop, { ${logger} }).then(async (app) => {
    await app.listen(0, "127.0.0.1");
    await (await fetch(await app.getUrl(), { headers: { "x-request-id": "r1" } })).text();
    await app.close();
  });`;

test.each([
  ["text", ""],
  ["JSON", "logger: new ConsoleLogger({ json: true })"],
])("NestJS, as %s", async (_name, logger) => {
  const records = await recordsFor(nestWith(logger));
  expect(records.map(brief)).toContain("@nestjs/core.NestApplication info Nest application successfully started");
  expect(records.filter(({ requestId }) => requestId === "r1")).toMatchObject([
    { logger: "app.Orders", level: "warn", msg: "low" },
    { logger: "app.Orders", level: "debug", msg: "counted" },
    { logger: "app.Orders", level: "error", msg: "declined", err: ERR },
    { logger: "@nestjs/core.ExceptionsHandler", level: "error", msg: "jammed", err: ERR },
  ]);
});

test("an Error that NestJS prints keeps its code and cause", async () => {
  const source = `new (require("@nestjs/common").Logger)("Orders").error(Object.assign(new Error("jammed", { cause: new Error("inner") }), { code: "E_DB" }));`;
  expect(await recordsFor(source)).toMatchObject([{ err: { ...ERR, code: "E_DB", cause: { message: "inner" } } }]);
});

test("NestJS on nest-winston is named for the application", async () => {
  const logger =
    'logger: require("nest-winston").WinstonModule.createLogger({ transports: [new (require("winston").transports.Console)()] })';
  expect((await recordsFor(nestWith(logger))).map(brief)).toContain("app warn low");
});

test("hapi, with hapi-pino", async () => {
  const records = await recordsFor(`const server = require("@hapi/hapi").server({ host: "127.0.0.1" });
    server.route({ method: "GET", path: "/", handler({ logger }) { logger.warn({ id: 7 }, "low"); throw new TypeError("jammed"); } });
    server.register({ plugin: require("hapi-pino"), options: { logEvents: false } }).then(async () => {
      await server.start(); await (await fetch(server.info.uri)).text(); await server.stop();
    });`);
  expect(records).toMatchObject([
    { logger: "app", level: "warn", msg: "low", id: 7 },
    { logger: "@hapi/hapi", level: "error", err: { name: "TypeError", ...ERR } },
  ]);
});

test.each([
  ["koa", 'const app = new (require("koa"))().use(() => { throw new Error("jammed"); });'],
  ["express", 'const app = require("express")().use(() => { throw new Error("jammed"); });'],
])("%s's own report of a failed route", async (logger, app) => {
  expect(await recordsFor(app + VISIT)).toMatchObject([{ logger, level: "error", msg: "jammed", err: ERR }]);
});

test.each([
  ["Sails' logger", 'import make from "captains-log"; const log = make();'],
  ["signale", 'import log from "signale";'],
  ["tslog's JSON", 'import { Logger } from "tslog"; const log = new Logger({ type: "json" });'],
  ["Powertools' logger", 'import { Logger } from "@aws-lambda-powertools/logger"; const log = new Logger();'],
])("%s has its levels, under the application's name", async (_name, make) => {
  const records = await recordsFor(`${make} log.info("placed"); log.warn("low"); log.error("declined");`, "main.mjs");
  expect(records.map(brief)).toEqual(["app info placed", "app warn low", "app error declined"]);
});
