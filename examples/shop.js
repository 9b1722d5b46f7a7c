// The service. It is the same whichever backend is in use.
import { getLogger } from "@logseam/core";
import Fastify from "fastify";
import { reserve } from "./dependencies/inventory.js";
import { priceOf } from "./dependencies/prices.js";
import { sendReceipt } from "./dependencies/receipts.js";

const log = getLogger("shop");

function order(item) {
  try {
    reserve(item);
  } catch (cause) {
    throw new Error("order failed", { cause });
  }
  const cents = priceOf(item);
  sendReceipt(item, cents);
  log.info("order placed", { item, cents });
  return { item, cents };
}

/** Starts the shop on a free port, orders three things from it, and stops it. */
export async function runShop(fastifyOptions) {
  const server = Fastify(fastifyOptions);
  server.post("/orders/:item", async (request) => order(request.params.item));
  const address = await server.listen({ host: "127.0.0.1", port: 0 });

  for (const item of ["tea", "jam", "caviar"]) {
    const response = await fetch(`${address}/orders/${item}`, { method: "POST" });
    await response.arrayBuffer();
  }
  await server.close();
}
