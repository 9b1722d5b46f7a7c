// The main job in TypeScript. It is compiled as ESM and as CommonJS, against the installed packages' own types.
import { toPino } from "@logseam/bridge";
import { bunyanFactory } from "@logseam/bunyan";
import { consoleFactory } from "@logseam/console";
import { flush, getLogger, type LoggerFactory, setLevels, setLoggerFactory } from "@logseam/core";
import { pinoFactory } from "@logseam/pino";
import { winstonFactory } from "@logseam/winston";
import bunyan from "bunyan";
import Fastify from "fastify";
import pino from "pino";
import winston from "winston";

getLogger("inventory").info("catalogue loaded");

const backends: Record<string, () => LoggerFactory> = {
  console: () => consoleFactory({ output: process.stdout }),
  pino: () => pinoFactory(pino()),
  winston: () => winstonFactory(winston.createLogger({ transports: [new winston.transports.Console()] })),
  bunyan: () => bunyanFactory(bunyan.createLogger({ name: "shop" })),
};

async function main(backend: string): Promise<void> {
  setLevels(process.env.LOG_LEVEL);
  setLoggerFactory(backends[backend]());
  const server = Fastify({ loggerInstance: toPino(getLogger("fastify")) });
  server.get("/", async () => {
    getLogger("shop").info("order received");
    throw new Error("order failed", { cause: new RangeError("no such item: caviar") });
  });
  await (await fetch(await server.listen({ host: "127.0.0.1", port: 0 }))).text();
  await server.close();
  await flush();
}

main(process.argv[2]);
