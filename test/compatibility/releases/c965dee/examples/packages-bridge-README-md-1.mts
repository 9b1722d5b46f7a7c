import { toPino } from "@logseam/bridge";
import { getLogger } from "@logseam/core";
import Fastify from "fastify";

export const server = Fastify({ loggerInstance: toPino(getLogger("fastify")) });
