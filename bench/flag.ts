// Calls that a program already makes, with and without the flag. Its stdout and its records go to one real file.

import { createRequire } from "node:module";
import { join } from "node:path";
import { flat, MESSAGE } from "./cases.js";
import { type Contender, inBursts } from "./loggers.js";
import type { Tasks } from "./task.js";

/** A pino, and how much its destination has not written yet. */
async function pinoTo(path: string | undefined): Promise<Contender> {
  const { default: pino } = await import("pino");
  const log = path ? pino(pino.destination(path)) : pino();
  const stream = Reflect.get(log, pino.symbols.streamSym) as { _len: number };
  return [(n) => log.info(flat(n), MESSAGE), () => stream._len];
}

export const PROGRAMS: Record<string, () => Promise<Contender>> = {
  "A pino that writes to a file": () => pinoTo("./stdout"),
  "A captured pino": () => pinoTo(undefined),
  async "A captured winston"() {
    const { createLogger, format, transports } = (await import("winston")).default;
    const log = createLogger({
      format: format.combine(format.timestamp(), format.json()),
      transports: [new transports.Console()],
    });
    return [(n) => log.info(MESSAGE, flat(n))];
  },
  "A captured `console.log`": async () => [(n) => console.log(MESSAGE, n)],
  "The same, with an object": async () => [(n) => console.log("%s", MESSAGE, { id: n, paid: true })],
};

/** Starts Logseam as the flag does, before any library is loaded. With a `checkout`, it is the one that is built there. */
export function raiseFlag(checkout?: string): void {
  process.env.LOGSEAM_OUTPUT = "stdout";
  createRequire(checkout ? join(checkout, "package.json") : import.meta.url)("logseam/register");
}

export async function tasks(program: string, variant: "plain" | "flag"): Promise<Tasks> {
  if (variant === "flag") raiseFlag();
  return inBursts(await (PROGRAMS[program] as () => Promise<Contender>)());
}
