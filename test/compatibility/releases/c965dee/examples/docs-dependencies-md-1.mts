import Fastify from "fastify";
import { getLogger, setup, toPino } from "logseam";

setup({ format: "pretty" });

const server = Fastify({ loggerInstance: toPino(getLogger("fastify")) });
server.log.info("through a bridge");
// prints: INFO  fastify      through a bridge
