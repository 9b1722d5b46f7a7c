// Servers on a free loopback port. The load comes from another process.

import { once } from "node:events";
import { openSync, readSync } from "node:fs";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import type { FastifyBaseLogger, RouteHandlerMethod } from "fastify";
import { backends, logseamFactory } from "./backends.js";
import { raiseFlag, type Variant } from "./flag.js";
import { counter, cpuTime, heap, type Tasks } from "./task.js";

async function fastifyLogger(isBare: boolean): Promise<FastifyBaseLogger> {
  if (isBare) return (await backends.pino()).child({ logger: "fastify" }) as FastifyBaseLogger;
  const [{ toPino }, { getLogger, setLoggerFactory }] = await Promise.all([
    import("@logseam/bridge"),
    import("@logseam/core"),
  ]);
  setLoggerFactory(await logseamFactory("pino"));
  return toPino(getLogger("fastify")) as FastifyBaseLogger;
}

async function fastify(variant: string): Promise<number> {
  const server = (await import("fastify")).default({ loggerInstance: await fastifyLogger(variant === "bare") });
  await server.get("/", async () => ({ ok: true })).listen({ host: "127.0.0.1", port: 0 });
  return (server.server.address() as AddressInfo).port;
}

/** Express, which logs one record for each request. With `debugOnError` it also makes five debug calls. */
async function express(variant: string): Promise<number> {
  const { consoleFactory, getLogger, json, setup } = await import("logseam");
  const debugOnError = variant === "debugOnError";
  const backend = consoleFactory({ layout: json(), output: counter });
  setup({ backend, capture: "loggers", requests: variant === "bare" ? "off" : "context", debugOnError });
  const log = getLogger("shop");
  const app = (await import("express")).default().get("/", async (_request, response) => {
    if (debugOnError) for (let step = 0; step < 5; step++) log.debug("step", { step, item: "tea" });
    log.info("served");
    response.json({ ok: true });
  });
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  return (server.address() as AddressInfo).port;
}

/** Fastify as people start it. Its lines go to stdout, which is a real file. */
async function unchanged(
  variant: string,
  route: () => Promise<RouteHandlerMethod> = async () => async () => ({ ok: true }),
): Promise<number> {
  raiseFlag(variant as Variant);
  const server = (await import("fastify")).default({ logger: true });
  await server.get("/", await route()).listen({ host: "127.0.0.1", port: 0 });
  return (server.server.address() as AddressInfo).port;
}

interface Database {
  exec(sql: string): void;
  prepare(sql: string): { all(...values: number[]): object[]; run(...values: (number | string)[]): unknown };
}

/** A route that does some work: a query of SQLite over a customer's 200 orders, and three records. It needs Node 22. */
async function workingRoute(): Promise<RouteHandlerMethod> {
  process.removeAllListeners("warning");
  const database: Database = new (createRequire(import.meta.url)("node:sqlite").DatabaseSync)(":memory:");
  database.exec("create table orders (customer, item, cents); create index by_customer on orders (customer)");
  const insert = database.prepare("insert into orders values (?, ?, ?)");
  for (let order = 0; order < 20_000; order++) insert.run(order % 100, `item ${order % 7}`, order % 900);
  const totals = database.prepare("select item, sum(cents) as cents from orders where customer = ? group by item");
  let served = 0;
  return async ({ log }) => {
    const customer = served++ % 100;
    log.info({ customer }, "loading totals");
    const rows = totals.all(customer);
    log.info({ customer, rows: rows.length }, "totals loaded");
    log.info({ customer, first: rows[0] }, "answering");
    return { ok: true };
  };
}

/** How many lines stdout has got, once the writes that are under way have ended. */
function linesOnStdout(): () => Promise<number> {
  const fd = openSync("stdout", "r");
  const buffer = Buffer.alloc(1 << 20);
  let lines = 0;
  return async () => {
    // After a long run, a bare pino may have megabytes still to write. So read until the file has stopped growing.
    for (let before = -1; lines > before; ) {
      before = lines;
      await sleep(20);
      for (let length = readSync(fd, buffer); length > 0; length = readSync(fd, buffer))
        for (let at = buffer.indexOf(10); at >= 0 && at < length; at = buffer.indexOf(10, at + 1)) lines++;
    }
    return lines;
  };
}

const SERVERS = {
  Fastify: fastify,
  Express: express,
  unchanged,
  working: (variant: string) => unchanged(variant, workingRoute),
};

export async function tasks(kind: keyof typeof SERVERS, variant: string): Promise<Tasks> {
  const port = await SERVERS[kind](variant);
  const lines = kind === "unchanged" || kind === "working" ? linesOnStdout() : () => counter.lines;
  return { port: () => port, cpu: cpuTime, heap, lines, peak: () => 1024 * process.resourceUsage().maxRSS };
}
