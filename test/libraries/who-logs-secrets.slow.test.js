// What the manual says under "Who logs secrets": each of these libraries writes one, and the advice keeps it out.
import { SendMessageCommand, SQSClient } from "@aws-sdk/client-sqs";
import { toConsole, toFunction, toMongoDb, toPino } from "@logseam/bridge";
import { redact, SECRETS } from "@logseam/compose";
import { createLogger } from "@logseam/core";
import { WebClient } from "@slack/web-api";
import Fastify from "fastify";
import { createProxyMiddleware } from "http-proxy-middleware";
import knex from "knex";
import { MongoClient } from "mongodb";
import morgan from "morgan";
import nodemailer from "nodemailer";
import { newDb } from "pg-mem";
import pinoHttp from "pino-http";
import { Sequelize } from "sequelize";
import { expect, test } from "vitest";
import { backends, memory } from "../support/backends.js";
import { runScript } from "../support/process.js";
import { mongoServer } from "./failures.js";
import { ask, here, serveHttp, serveTcp } from "./support.js";

async function textOf(use, patterns = []) {
  const out = memory();
  const factory = redact(backends.at(-1).make(out), patterns);
  await use(createLogger((name) => factory(name, "trace")));
  return out.text();
}

async function visit(middleware, path, headers) {
  await ask((await serveHttp((req, res) => middleware(req, res, () => res.end()))) + path, { headers });
}

const USES = {
  Fastify: (log) => Fastify({ loggerInstance: toPino(log) }).inject("/?token=hunter2"),
  morgan: (log) => visit(morgan("tiny", { stream: { write: toFunction(log) } }), "/?token=hunter2"),
  "pino-http's URL": (log) => visit(pinoHttp({ logger: toPino(log) }), "/?token=hunter2"),
  "pino-http's headers": (log) => visit(pinoHttp({ logger: toPino(log) }), "/", { "x-shop": "hunter2" }),
  async "http-proxy-middleware"(log) {
    const target = await serveHttp((_request, response) => response.end());
    await visit(createProxyMiddleware({ target, logger: toConsole(log) }), "/?token=hunter2");
  },
  async MongoDB(log) {
    const options = { mongodbLogPath: toMongoDb(log), mongodbLogComponentSeverities: { command: "debug" } };
    const client = new MongoClient(await mongoServer({ n: 1 }), options);
    await client.db("shop").collection("cards").insertOne({ number: "hunter2" });
    await client.close();
  },
  async knex(log) {
    const db = knex({
      client: "pg",
      version: "16",
      connection: { host: "127.0.0.1" },
      debug: true,
      log: toConsole(log),
    });
    const { Client } = newDb().adapters.createPg();
    db.client.acquireRawConnection = async () => new Client();
    await db.raw("select ?", ["hunter2"]);
    await db.destroy();
  },
  async "the AWS SDK"(log) {
    const endpoint = await serveHttp((_request, response) => response.end("{}"));
    const credentials = { accessKeyId: "id", secretAccessKey: "key" };
    const client = new SQSClient({
      endpoint,
      credentials,
      region: "eu-north-1",
      defaultsMode: "standard",
      md5: false,
      logger: toConsole(log),
    });
    await client.send(new SendMessageCommand({ QueueUrl: endpoint, MessageBody: "hunter2" }));
  },
  async Slack(log) {
    const slackApiUrl = await serveHttp((_request, response) => response.end('{"ok":true,"access_token":"hunter2"}'));
    await new WebClient(undefined, { slackApiUrl, logger: toConsole(log) }).oauth.v2.access({
      client_id: "id",
      client_secret: "hunter2",
      code: "c",
    });
  },
};

test.each([
  ["Fastify", SECRETS],
  ["morgan", SECRETS],
  ["pino-http's URL", SECRETS],
  ["pino-http's headers", ["req.headers.*"]],
  ["http-proxy-middleware", SECRETS],
  ["MongoDB", ["command", "reply"]],
  ["knex", ["bindings"]],
  ["the AWS SDK", ["input", "output"]],
  ["Slack", SECRETS],
])("%s writes a secret, which redact masks", async (name, patterns) => {
  expect(await textOf(USES[name])).toContain("hunter2");
  const masked = await textOf(USES[name], patterns);
  expect(masked).toContain("[Redacted]");
  expect(masked).not.toContain("hunter2");
});

test("Sequelize writes replacements, but not bound values", async () => {
  const querying = (sql, options) => async (log) => {
    const dialectModule = newDb().adapters.createPg();
    const db = new Sequelize({ host: "127.0.0.1", dialect: "postgres", dialectModule, logging: toFunction(log) });
    await db.query(sql, options);
    await db.close();
  };
  expect(await textOf(querying("select ?", { replacements: ["hunter2"] }), SECRETS)).toContain("hunter2");
  expect(await textOf(querying("select $1", { bind: ["hunter2"] }))).not.toContain("hunter2");
});

test("nodemailer writes the mail only with debug", async () => {
  const port = await serveTcp((socket) => {
    let isBody = false;
    socket.write("220 test\r\n");
    socket.on("data", (data) => {
      if (isBody && !String(data).endsWith(".\r\n")) return;
      isBody = String(data).startsWith("DATA");
      socket.write(isBody ? "354 go on\r\n" : "250 ok\r\n");
    });
  });
  const sending = (debug) => (log) =>
    nodemailer
      .createTransport({ host: "127.0.0.1", port, debug, logger: toPino(log) })
      .sendMail({ from: "a@shop.example", to: "b@shop.example", text: "hunter2" });
  expect(await textOf(sending(true), SECRETS)).toContain("hunter2");
  expect(await textOf(sending(false))).not.toContain("hunter2");
});

test("ioredis writes its AUTH command once its namespace is on, and SECRETS masks the password", async () => {
  const port = await serveTcp((socket) => socket.on("data", () => socket.write("+OK\r\n")));
  const source = `
    import { setup } from "logseam";
    setup({ format: "json" });
    const Redis = require("ioredis");
    const redis = new Redis({ host: "127.0.0.1", port: ${port}, password: "hunter2", enableReadyCheck: false, disableClientInfo: true });
    redis.once("ready", () => redis.disconnect());`;
  const [on, off] = await Promise.all([{ DEBUG: "ioredis:*" }, {}].map((env) => runScript(source, { cwd: here, env })));
  expect(on.stderr).toContain("auth([[Redacted]");
  expect(on.stderr).not.toContain("hunter2");
  expect(off).toMatchObject({ code: 0, stdout: "", stderr: "" });
});
