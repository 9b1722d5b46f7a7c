import type { LogRecord } from "@logseam/core";
import { isError } from "@logseam/core/protocol";
import { displace } from "@logseam/encode";
import { parseMembers, type Redactor, read, type Symbols } from "./internals.js";

type Fields = LogRecord["fields"];

/** The keys that this logger writes itself, and those by which transports and pino-pretty read a line. */
export function ownKeys(logger: object, symbols: Symbols): string[] {
  const starts = [...Object.values(read(logger, symbols.lsCache)), read(logger, symbols.time)()];
  const bindings = parseMembers(read(logger, symbols.chindings));
  return [
    ...["level", "time", "logger", read(logger, symbols.messageKey)],
    ...starts.flatMap((members) => Object.keys(parseMembers(members))),
    ...["pid", "hostname", "name"].filter((key) => Object.hasOwn(bindings, key)),
  ];
}

/** The key for a field that is not one of the logger's own, but that pino may still treat specially. */
export function conditionalKey(key: string, fields: Fields, errorKey: string): string {
  // pino takes anything with these three for an HTTP request, and drops the other fields.
  if (key === "socket") return fields.method && fields.headers && fields.socket ? displace(key, fields) : key;
  if (errorKey === "err" || !isErrorSafely(fields.err)) return key;
  // An Error under `err` goes where the app's own errors go.
  if (key === "err") return errorKey;
  return key === errorKey ? displace(key, fields) : key;
}

function isErrorSafely(value: unknown): boolean {
  try {
    return isError(value);
  } catch {
    return false;
  }
}

/** Applies two redactions in turn. */
export function chain(first: Redactor, second: Redactor | undefined): Redactor {
  if (!second) return first;
  return (value) => {
    const json = first(value);
    return json === undefined ? undefined : second(JSON.parse(json));
  };
}
