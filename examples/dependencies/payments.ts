// A dependency that makes its own pino.
import pino from "pino";

const log = pino();

export function charge(cents: number): void {
  log.info({ cents }, "card charged");
}
