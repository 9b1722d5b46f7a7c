import { createServer } from "node:http";
import { addContext, getLogger, setup } from "logseam";

setup({ format: "pretty", requests: "log", debugOnError: true });

const server = createServer((_request, response) => {
  addContext({ user: 7 });
  getLogger("shop").debug("no price");
  response.writeHead(500).end();
});

server.listen(0, "127.0.0.1", async () => {
  const { port } = server.address() as { port: number };
  await fetch(`http://127.0.0.1:${port}/tea`, { headers: { "x-request-id": "r1" } });
  server.close();
});
// prints: no price  requestId=r1 user=7
// prints: request failed  requestId=r1 user=7 method=GET path=/tea status=500
