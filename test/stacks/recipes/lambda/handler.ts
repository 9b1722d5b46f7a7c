import { flush, getLogger, setup } from "logseam";

setup({ output: "stdout" });
const log = getLogger("orders");

export async function handler(event: { id: number }) {
  try {
    log.info("order received", { id: event.id });
    return { statusCode: 200 };
  } finally {
    await flush();
  }
}
