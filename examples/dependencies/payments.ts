// A dependency that makes its own pino.
import pino from "pino";

// It writes synchronously, so that its lines keep their place among those of the other dependencies.
const log = pino(pino.destination({ dest: 1, sync: true }));

export function charge(cents: number): void {
  log.info({ cents }, "card charged");
}
