import { flush, getLogger, runWithContext, setup } from "logseam";

setup({ output: "stdout" });
const log = getLogger("orders");

export function handler(event: { id: number }, context: { awsRequestId: string }) {
  return runWithContext({ requestId: context.awsRequestId }, async () => {
    try {
      log.info("order received", { id: event.id });
      return { statusCode: 200 };
    } finally {
      await flush();
    }
  });
}
