// The benchmark's cases, written once for each API. Each is a function that makes one call.
import type { ILogLayer } from "loglayer";
import type { Call } from "./task.js";

export type Cases = Record<string, Call>;
type Fields = Record<string, unknown>;

const error = Object.assign(new Error("disk full"), { code: "ENOSPC" });
// Values change from call to call, so that no cache can flatter anyone. Only the long-lived child repeats its own.
const users = ["ada", "grace", "alan"];
export const flat = (n: number): Fields => ({ id: n, user: users[n % 3], paid: true });
const nested = (n: number): Fields => ({
  order: { id: n, lines: [{ sku: "tea", count: 2 }], address: { city: "Oslo", zip: "0150" } },
});
const requests = ["req-1f3a", "req-77c0", "req-9b21"];
const bound = (n = 0): Fields => ({ requestId: requests[n % 3], tenant: users[n % 3] });
export const MESSAGE = "order placed";

export const WRITTEN = ["message", "flat fields", "nested object", "child", "child per call", "Error"];

/** Many call sites: 50 loggers and 20 shapes of fields, as in a real program. */
function many<Log>(makeLogger: (name: string) => Log, call: (log: Log, fields: Fields) => unknown): Call {
  const loggers = Array.from({ length: 50 }, (_, index) => makeLogger(`part${index}`));
  const shapes = Array.from(
    { length: 20 },
    (_, index) =>
      new Function("n", `return { id${index}: n, user${index % 7}: n % 3 ? "ada" : "alan", paid${index % 3}: true }`),
  );
  return (n) => call(loggers[n % 50] as Log, shapes[n % 20]?.(n));
}

type MessageFirst = Record<"debug" | "info" | "error", (message: string, fields?: Fields) => unknown>;

/** Logseam, LogTape and bare winston: the message first. `named` makes the logger for a name. */
export function messageFirst<Log extends MessageFirst>(
  named: (name: string) => Log,
  child: (log: Log, fields: Fields) => Log,
): Cases {
  const log = named("bench");
  const longLived = child(log, bound());
  return {
    message: () => log.info(MESSAGE),
    "flat fields": (n) => log.info(MESSAGE, flat(n)),
    "nested object": (n) => log.info(MESSAGE, nested(n)),
    child: (n) => longLived.info(MESSAGE, { id: n }),
    "child per call": (n) => child(log, bound(n)).info(MESSAGE, { id: n }),
    Error: () => log.error(MESSAGE, { err: error }),
    disabled: (n) => log.debug(MESSAGE, { id: n }),
    "many call sites": many(named, (each, fields) => each.info(MESSAGE, fields)),
  };
}

/** Bare winston writes an Error under a key as {}, so it gets its own way of logging one, which keeps the stack. */
export function bareWinston(named: (name: string) => import("winston").Logger): Cases {
  const log = named("bench");
  return { ...messageFirst(named, (each, fields) => each.child(fields)), Error: () => log.error(MESSAGE, error) };
}

export interface FieldsFirst
  extends Record<"debug" | "info" | "error", (first: Fields | string, message?: string) => unknown> {
  child(fields: Fields): FieldsFirst;
}

/** Bare pino and bunyan: the fields first. */
export function fieldsFirst(named: (name: string) => FieldsFirst): Cases {
  const log = named("bench");
  const longLived = log.child(bound());
  return {
    message: () => log.info(MESSAGE),
    "flat fields": (n) => log.info(flat(n), MESSAGE),
    "nested object": (n) => log.info(nested(n), MESSAGE),
    child: (n) => longLived.info({ id: n }, MESSAGE),
    "child per call": (n) => log.child(bound(n)).info({ id: n }, MESSAGE),
    Error: () => log.error({ err: error }, MESSAGE),
    disabled: (n) => log.debug({ id: n }, MESSAGE),
    "many call sites": many(named, (each, fields) => each.info(fields, MESSAGE)),
  };
}

export function logLayer(named: (name: string) => ILogLayer): Cases {
  const log = named("bench");
  const longLived = log.child().withContext(bound());
  return {
    message: () => log.info(MESSAGE),
    "flat fields": (n) => log.withMetadata(flat(n)).info(MESSAGE),
    "nested object": (n) => log.withMetadata(nested(n)).info(MESSAGE),
    child: (n) => longLived.withMetadata({ id: n }).info(MESSAGE),
    "child per call": (n) => log.child().withContext(bound(n)).withMetadata({ id: n }).info(MESSAGE),
    Error: () => log.withError(error).error(MESSAGE),
    disabled: (n) => log.withMetadata({ id: n }).debug(MESSAGE),
    "many call sites": many(named, (each, fields) => each.withMetadata(fields).info(MESSAGE)),
  };
}
