// A Fastify server that writes its usual two records for each request, to pino directly or through Logseam.
import { toPino } from "@logseam/bridge";
import { getLogger, setLoggerFactory } from "@logseam/core";
import { pinoFactory } from "@logseam/pino";
import Fastify from "fastify";
import pino from "pino";
import { countingStream } from "./timing.js";

const stream = countingStream();
const backend = pino({}, stream);
const isBare = process.argv[2] === "bare";
if (!isBare) setLoggerFactory(pinoFactory(backend));

const server = Fastify({
  loggerInstance: isBare ? backend.child({ logger: "fastify" }) : toPino(getLogger("fastify")),
});
server.get("/", async () => ({ ok: true }));
process.send(await server.listen({ host: "127.0.0.1", port: 0 }));
process.on("message", () => process.send(stream.lines)).on("disconnect", () => process.exit());
