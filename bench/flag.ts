// Calls that a program already makes, with and without the flag. Its stdout and its records go to one real file.

import { createRequire } from "node:module";
import { resolve } from "node:path";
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

/** A program runs without the flag, with it, or with the flag of the built checkout that `BENCH_AGAINST` names. */
export type Variant = "plain" | "flag" | "other";

/** Starts Logseam as the flag does, before any library is loaded. */
export function raiseFlag(variant: Variant): void {
  if (variant === "plain") return;
  process.env.LOGSEAM_OUTPUT = "stdout";
  const from = variant === "other" ? resolve(process.env.BENCH_AGAINST ?? "", "package.json") : import.meta.url;
  createRequire(from)("logseam/register");
}

export async function tasks(program: string, variant: Variant): Promise<Tasks> {
  raiseFlag(variant);
  return inBursts(await (PROGRAMS[program] as () => Promise<Contender>)());
}
