// npm start [-- console | pino | winston | bunyan | --before]
import { captureConsole, toPino } from "@logseam/bridge";
import { captureDebug } from "@logseam/bridge/node";
import { bunyanFactory } from "@logseam/bunyan";
import { consoleFactory } from "@logseam/console";
import { flush, getLogger, setLevels, setLoggerFactory } from "@logseam/core";
import { pinoFactory } from "@logseam/pino";
import { winstonFactory } from "@logseam/winston";
import bunyan from "bunyan";
import createDebug from "debug";
import pino from "pino";
import winston from "winston";
import { runShop } from "./shop.js";

const backends = {
  console: () => consoleFactory({ output: process.stdout }),
  pino: () => pinoFactory(pino()),
  winston: () =>
    winstonFactory(
      winston.createLogger({
        format: winston.format.combine(winston.format.timestamp(), winston.format.json()),
        transports: [new winston.transports.Console()],
      }),
    ),
  bunyan: () => bunyanFactory(bunyan.createLogger({ name: "shop" })),
};

function wire(backend) {
  // The rules first, so that they also apply to the records that were logged at import time.
  setLevels(process.env.LOG_LEVEL);
  setLoggerFactory(backends[backend]());
  captureConsole();
  captureDebug();
}

function fail(message) {
  console.error(message);
  process.exit(2);
}

async function main(choice) {
  // As DEBUG=prices:* would, so that there is something to see.
  if (!process.env.DEBUG && !process.env.LOG_LEVEL) createDebug.enable("prices:*");
  if (choice === "--before") return runShop({ logger: true });

  if (!Object.hasOwn(backends, choice)) {
    fail(`Unknown backend ${JSON.stringify(choice)}. Use console, pino, winston or bunyan, or --before for no wiring.`);
  }
  try {
    wire(choice);
  } catch (error) {
    fail(error.message);
  }
  await runShop({ loggerInstance: toPino(getLogger("fastify")) });
  await flush();
}

main(process.argv.slice(2).join(" ") || "console");
