import { getLogger, setup, withRequest } from "logseam";

setup({ format: "pretty" });

const handler = withRequest(async () => {
  getLogger("shop").info("served");
  return new Response("ok");
});

await handler(new Request("http://localhost/", { headers: { "x-request-id": "r1" } }));
// prints: served  requestId=r1
