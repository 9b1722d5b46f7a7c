// Each backend at info, writing JSON with a timestamp. Each is loaded only in the process that uses it.
import type { Writable } from "node:stream";
import type { LoggerFactory } from "@logseam/core";
import { counter } from "./task.js";

export const backends = {
  async pino(stream: Writable = counter): Promise<import("pino").Logger> {
    return (await import("pino")).default({}, stream);
  },
  async winston(stream: Writable = counter) {
    const { createLogger, format, transports } = (await import("winston")).default;
    return createLogger({
      format: format.combine(format.timestamp(), format.json()),
      transports: [new transports.Stream({ stream })],
    });
  },
  async bunyan(stream: Writable = counter) {
    const bunyan = (await import("bunyan")).default;
    return bunyan.createLogger({ name: "app", stream, serializers: bunyan.stdSerializers });
  },
};
export type Backend = keyof typeof backends;

export async function logseamFactory(backend: Backend | "json"): Promise<LoggerFactory> {
  if (backend === "json") {
    const { consoleFactory, json } = await import("@logseam/console");
    return consoleFactory({ layout: json(), output: counter });
  }
  return (await import(`@logseam/${backend}`))[`${backend}Factory`](await backends[backend]());
}
