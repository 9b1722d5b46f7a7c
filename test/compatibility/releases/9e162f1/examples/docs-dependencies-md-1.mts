import { captureConsole, toPino } from "@logseam/bridge";
import { captureDebug, captureWarnings } from "@logseam/bridge/node";
import { consoleFactory } from "@logseam/console";
import { getLogger, setLoggerFactory } from "@logseam/core";
import Fastify from "fastify";

setLoggerFactory(consoleFactory());
captureConsole();
captureDebug();
captureWarnings();

const server = Fastify({ loggerInstance: toPino(getLogger("fastify")) });
server.log.info("through a bridge");
// prints: INFO  fastify      through a bridge
console.warn("%d left", 2, { item: "jam" });
// prints: WARN  console      2 left  item=jam
