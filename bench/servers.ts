// Servers on a free loopback port, with an empty route. The load comes from another process.
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import type { FastifyBaseLogger } from "fastify";
import { backends, logseamFactory } from "./backends.js";
import { counted, counter, cpuTime, heap, type Tasks } from "./task.js";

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

/** What Fastify asks of its logger for one request, without the request: a child and two records. */
async function loggingAlone(variant: string): Promise<Tasks> {
  const request = { method: "GET", url: "/", host: "127.0.0.1", ip: "127.0.0.1", port: 50_000 };
  const serializers = {
    req: ({ method, url, host, ip, port }: typeof request) => ({
      method,
      url,
      host,
      remoteAddress: ip,
      remotePort: port,
    }),
    res: ({ statusCode }: { statusCode: number }) => ({ statusCode }),
  };
  const root = (await fastifyLogger(variant === "bare")).child({}, { serializers });
  const serve = (n: number): void => {
    const log = root.child({ reqId: `req-${n.toString(36)}` }, { level: "" });
    log.info({ req: request }, "incoming request");
    log.info({ res: { statusCode: 200 }, responseTime: n / 7 }, "request completed");
  };
  return { request: counted(serve, 2) };
}

export async function tasks(kind: "Fastify" | "Express" | "alone", variant: string): Promise<Tasks> {
  if (kind === "alone") return loggingAlone(variant);
  const port = await (kind === "Fastify" ? fastify : express)(variant);
  return { port: () => port, cpu: cpuTime, heap, lines: () => counter.lines };
}
