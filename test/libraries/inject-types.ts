// Compiled, not run: what a library's user may pass to either entry of resolveLogger.

import { getLogger } from "@logseam/core";
import type { AnyLogger as FullLogger } from "@logseam/inject";
import { type AnyLogger, resolveLogger } from "@logseam/inject/light";
import * as logtape from "@logtape/logtape";
import { Logger as NestLogger } from "@nestjs/common";
import bunyan from "bunyan";
import { consola } from "consola";
import Fastify from "fastify";
import log4js from "log4js";
import { ConsoleTransport, type ILogLayer, LogLayer } from "loglayer";
import loglevel from "loglevel";
import { PinoLogger } from "nestjs-pino";
import pino from "pino";
import { Roarr } from "roarr";
import { Logger as Tslog5 } from "tslog";
import { Logger as Tslog4 } from "tslog4";
import winston from "winston";

const layer = new LogLayer({ transport: new ConsoleTransport({ logger: console }) });

export const accepted: AnyLogger[] = [
  getLogger("app"),
  pino(),
  winston.createLogger(),
  winston,
  bunyan.createLogger({ name: "app" }),
  Fastify().log,
  log4js.getLogger(),
  Roarr,
  consola,
  loglevel,
  new Tslog4(),
  new Tslog5(),
  logtape.getLogger("app"),
  layer,
  layer as ILogLayer,
  console,
  { debug() {}, info: (message: string) => message.length, warn() {}, error() {} },
  { info() {}, warn() {}, error() {} },
  { log() {} },
  new NestLogger("app"),
  new PinoLogger({}),
  false,
  null,
  undefined,
];
export const acceptedByBoth: FullLogger[] = accepted;

// @ts-expect-error: true says nothing about where to log
resolveLogger(true, "mylib");
// @ts-expect-error: it has no method to log with
resolveLogger({ write() {} }, "mylib");
// @ts-expect-error: this is the module, not a logger
resolveLogger(pino, "mylib");
