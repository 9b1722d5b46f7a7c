// Only compiled, never run.
import "@logseam/bridge/register";
import { SQSClient } from "@aws-sdk/client-sqs";
import * as grpc from "@grpc/grpc-js";
import {
  captureConsole,
  toConsole,
  toFunction,
  toKafkaJs,
  toKysely,
  toMongoDb,
  toNest,
  toPino,
  toTypeOrm,
} from "@logseam/bridge";
import { captureDebug, captureWarnings, toWritable } from "@logseam/bridge/node";
import { bunyanFactory } from "@logseam/bunyan";
import { consoleFactory } from "@logseam/console";
import { getLogger, setLevel, setLoggerFactory } from "@logseam/core";
import { type AnyLogger, resolveLogger } from "@logseam/inject";
import { socketOutput } from "@logseam/node";
import { pinoFactory } from "@logseam/pino";
import { winstonFactory } from "@logseam/winston";
import type { NestApplicationOptions } from "@nestjs/common";
import { DiagLogLevel, diag } from "@opentelemetry/api";
import { WebClient } from "@slack/web-api";
import bunyan from "bunyan";
import type { DrizzleConfig } from "drizzle-orm";
import Fastify from "fastify";
import { createProxyMiddleware } from "http-proxy-middleware";
import { Kafka } from "kafkajs";
import type { Knex } from "knex";
import type { KyselyConfig } from "kysely";
import { MongoClient } from "mongodb";
import morgan from "morgan";
import nodemailer from "nodemailer";
import pino from "pino";
import { pinoHttp } from "pino-http";
import { Sequelize } from "sequelize";
import { DataSource } from "typeorm";
import winston from "winston";

// Bridges
const server = Fastify({ loggerInstance: toPino(getLogger("fastify")) });
pinoHttp({ logger: toPino(getLogger("http")) });
pinoHttp({ logger: toPino(getLogger("http")), useLevel: "debug" });
pinoHttp({
  logger: toPino(getLogger("http")),
  customLogLevel: (_req, res) => (res.statusCode < 500 ? "silent" : "error"),
});
export const asPino: pino.Logger = toPino(getLogger("http"));
nodemailer.createTransport({ host: "", logger: toPino(getLogger("mail")) });
new SQSClient({ logger: toConsole(getLogger("aws")) });
new WebClient("", { logger: toConsole(getLogger("slack")) });
grpc.setLogger(toConsole(getLogger("grpc")));
diag.setLogger(toConsole(getLogger("otel")), DiagLogLevel.ALL);
createProxyMiddleware({ logger: toConsole(getLogger("proxy")) });
new Sequelize({ logging: toFunction(getLogger("sql"), "debug") });
morgan("dev", { stream: toWritable(getLogger("http"), "info") });
new Kafka({ brokers: [], logCreator: toKafkaJs(getLogger("kafka")) });
new DataSource({ type: "sqljs", logger: toTypeOrm(getLogger("orm")) });
new MongoClient("", { mongodbLogPath: toMongoDb(getLogger("mongodb")) });
export const knex: Knex.Config = { log: toConsole(getLogger("knex")) };
export const drizzle: DrizzleConfig = { logger: { logQuery: toFunction(getLogger("sql"), "debug") } };
export const nest: NestApplicationOptions = { logger: toNest(getLogger("nest")) };
export const kysely: Omit<KyselyConfig, "dialect"> = { log: toKysely(getLogger("db")) };
export const undos: (() => void)[] = [captureConsole(), captureDebug(), captureWarnings()];

// Backends
pinoFactory(pino({ customLevels: { notice: 35 } }), { levels: { info: "notice" } });
winstonFactory(winston);
winstonFactory(winston.createLogger().child({}));
bunyanFactory(bunyan.createLogger({ name: "app" }));
consoleFactory({ output: process.stdout });
// @ts-expect-error: a logger is not a factory
setLoggerFactory(pino());
// @ts-expect-error: the module is not a logger
pinoFactory(pino);
// @ts-expect-error: there is no such level
setLevel("raft", "loud");

// Details
interface Order {
  id: number;
}
declare const order: Order;
const log = getLogger("lib");
log.info("m", order);
log.info("m", () => order);
log.child(order).error("m", new Error("disk"));
// @ts-expect-error: the message comes first
log.info(order, "m");

// What a library's user may pass
export const accepted: AnyLogger[] = [
  log,
  pino(),
  winston.createLogger(),
  bunyan.createLogger({ name: "app" }),
  console,
  server.log,
  Fastify().log,
  false,
  undefined,
];
// @ts-expect-error: true says nothing about where to log
resolveLogger(true, "mylib");

// Sockets
socketOutput({ network: "unix", path: "" });
// @ts-expect-error: there is no such network
socketOutput({ network: "sctp", host: "", port: 1 });
// @ts-expect-error: TCP has no path
socketOutput({ network: "tcp", path: "" });
