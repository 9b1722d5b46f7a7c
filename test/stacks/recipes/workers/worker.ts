import { getLogger, setup, withRequest } from "logseam";

setup();
const log = getLogger("shop");

export default {
  fetch: withRequest(
    async (request: Request) => {
      log.info("order received", { order: await request.json() });
      return new Response("ok");
    },
    { log: true },
  ),
};
