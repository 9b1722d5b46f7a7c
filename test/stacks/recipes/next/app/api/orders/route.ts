import { addContext, getLogger, withRequest } from "logseam";

const log = getLogger("orders");

export const POST = withRequest(
  async (request: Request) => {
    const order = await request.json();
    addContext({ user: order.user });
    log.info("order received");
    return Response.json({ ok: true });
  },
  { log: true },
);
