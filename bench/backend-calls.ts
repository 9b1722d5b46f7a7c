// Calls on a pino that is the backend of `setup()`, and the same calls with no Logseam.

import { randomUUID } from "node:crypto";
import { flat, MESSAGE } from "./cases.js";
import { inBursts } from "./loggers.js";
import type { Tasks } from "./task.js";
import { mapValues } from "./task.js";

export async function tasks(kind: "direct" | "getLogger", variant: "plain" | "setup" | "masked"): Promise<Tasks> {
  const { default: pino } = await import("pino");
  const backend = pino();
  const stream = Reflect.get(backend, pino.symbols.streamSym) as { _len: number };
  const logseam = variant === "plain" ? undefined : await import("logseam");
  logseam?.setup({ backend, redact: variant === "masked" && logseam.SECRETS });
  const ours = kind === "getLogger" ? logseam?.getLogger("bench") : undefined;
  const theirs = kind === "getLogger" ? backend.child({ logger: "bench" }) : backend;
  const bursts = inBursts([
    ours ? (n) => ours.info(MESSAGE, flat(n)) : (n) => theirs.info(flat(n), MESSAGE),
    () => stream._len,
  ]);
  if (!logseam || variant !== "masked") return bursts;
  return mapValues(
    bursts,
    (task) => (count: number) => logseam.runWithContext({ requestId: randomUUID() }, () => task(count)),
  );
}
