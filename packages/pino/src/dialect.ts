import type { LogRecord } from "@logseam/core";
import { isError } from "@logseam/core/protocol";
import { type Dialect, displace, Encoder, encodeFields, undisplace } from "@logseam/encode";
import { isStockErrSerializer, serializeOnce } from "@logseam/runtime";
import { parseMembers, type Redactor, read, type Serializer, type Symbols, set, wildcardOf } from "./internals.js";

type Fields = LogRecord["fields"];
type Loose = Record<string, unknown>;

/** How fields are handed to one pino logger. */
export interface PinoDialect {
  /** Returns the set of keys whose fields cannot simply be printed as they are, with the keys in `more` added. */
  special(more: string[]): { has(key: string): boolean };
  /**
   * Returns an encoded copy of the fields, under the keys that pino should write. To the app's hooks and formatters, a
   * copied class instance still looks like an instance of its class.
   */
  encode(fields: Fields): Loose;
  /**
   * Turns the class instances that `encode` copied into plain objects. Otherwise pino's `redact` could follow a path
   * through such a copy into the caller's own objects.
   */
  unmask(fields: Loose): Loose;
}

/**
 * Returns the keys that this logger writes itself, and those that transports and pino-pretty rely on to read a line.
 */
export function lineKeys(logger: object, symbols: Symbols): string[] {
  const starts = [...Object.values(read(logger, symbols.lsCache)), read(logger, symbols.time)()];
  const bindings = parseMembers(read(logger, symbols.chindings));
  return [
    ...["level", "time", "logger", read(logger, symbols.messageKey)],
    ...starts.flatMap((members) => Object.keys(parseMembers(members))),
    ...["pid", "hostname", "name"].filter((key) => Object.hasOwn(bindings, key)),
  ];
}

/** Returns the key to write for `socket`, `err` or the app's `errorKey`, which depends on the record's other fields. */
function conditionalKey(key: string, fields: Fields, errorKey: string): string {
  // pino mistakes an object with `socket`, `method` and `headers` for an HTTP request, and drops its other fields.
  if (key === "socket") return fields.method && fields.headers && fields.socket ? displace(key, fields) : key;
  if (errorKey === "err" || !isError(fields.err)) return key;
  // An Error under `err` moves to the app's `errorKey`, and a field that already has that key moves aside.
  return key === "err" ? errorKey : displace(key, fields);
}

function chainRedactors(first: Redactor, second: Redactor | undefined): Redactor {
  if (!second) return first;
  return (value) => {
    const json = first(value);
    return json === undefined ? undefined : second(JSON.parse(json));
  };
}

/**
 * Extends a redactor to the errors nested in an error. The app's `redact` paths are written for pino's form of an
 * error, which omits the properties of a cause and lists `errors` under `aggregateErrors`. So the paths are also
 * applied to `errors` under that name, and to each nested error as if it were the outermost one.
 */
function redactingNestedErrors(redactor: Redactor): Redactor {
  const apply = (value: unknown): unknown => JSON.parse(redactor(value) ?? "null") ?? undefined;
  const inside = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null || !("stack" in value)) return value;
    const error: Loose = { ...value };
    if (error.cause) error.cause = apply(inside(error.cause));
    if (Array.isArray(error.errors)) {
      const masked = apply({ aggregateErrors: error.errors.map((each) => apply(inside(each))) });
      error.errors = (Object(masked) as Loose).aggregateErrors;
    }
    return error;
  };
  return (value) => redactor(inside(value));
}

/** Whether one of pino's stock error serializers is `errWithCause`, found by trying it on an error with a cause. */
const keepsCauses = (serializer: Serializer): boolean =>
  "cause" in Object(serializer(new Error("", { cause: new Error() })));

/** Renames `errors` to `aggregateErrors` throughout an encoded error, as pino's `errWithCause` does. */
function withAggregateErrors(value: unknown): unknown {
  if (typeof value !== "object" || value === null || !("stack" in value)) return value;
  const { errors, ...error } = value as Loose;
  if (!Array.isArray(errors)) Object.assign(error, errors === undefined ? {} : { errors });
  else error.aggregateErrors = errors.map(withAggregateErrors);
  if (error.cause) error.cause = withAggregateErrors(error.cause);
  return error;
}

/**
 * Builds the dialect that decides which key each field is written under, and installs matching serializers and
 * redactors on `child`, the adapter's own child logger.
 */
export function adoptDialect(child: object, symbols: Symbols): PinoDialect {
  const errorKey = read(child, symbols.errorKey);
  const reservedKeys = new Set(read(child, symbols.nestedKey) ? [] : lineKeys(child, symbols));

  // Without a prototype: pino 9 would take a field named "constructor" to have a serializer and a redactor.
  const serializers: Record<string, Serializer | undefined> = Object.create(null);
  const redactors = Object.assign(Object.create(null), read(child, symbols.stringifiers));
  const wildcard = wildcardOf(redactors);

  // pino calls serializers with the original values, after the app's hooks and formatters have seen those values.
  const customSerializerKeys: string[] = [];
  for (const [key, serializer] of Object.entries({ err: undefined, ...read(child, symbols.serializers) })) {
    if (serializer && !isStockErrSerializer(serializer)) {
      customSerializerKeys.push(key);
      serializers[key] = (value) => new Encoder("type").call(() => serializeOnce(serializer, key, value));
    } else if (serializer && keepsCauses(serializer)) {
      customSerializerKeys.push(key);
      serializers[key] = (value) => withAggregateErrors(new Encoder("type").encode(value));
    } else if (key !== errorKey || key === "err") serializers[key] = (value) => new Encoder("type").encode(value);
  }
  serializers[errorKey] ??= serializers.err;
  for (const key of Object.keys(serializers))
    if (redactors[key] ?? wildcard) redactors[key] = redactingNestedErrors(redactors[key] ?? wildcard);
  set(child, symbols.serializers, serializers as Record<string, Serializer>);
  set(child, symbols.stringifiers, redactors);

  // A field that is written under another key still gets the app's serializer and redaction for its original key.
  const moves = new Set<string>();
  const move = (from: string, to: string): string => {
    if (from !== to && (serializers[from] || redactors[from]) && !moves.has(`${from} ${to}`)) {
      moves.add(`${from} ${to}`);
      serializers[to] ??= serializers[from];
      if (redactors[from]) redactors[to] = chainRedactors(redactors[from], redactors[to]);
    }
    return to;
  };
  // So does a field that was renamed before it reached the adapter, as withCaller renames `caller` to `fields.caller`.
  const guardedKeys = new Set([...Object.keys(redactors), ...customSerializerKeys]);
  const isMoved = (key: string): boolean => key.startsWith("fields.") && guardedKeys.has(undisplace(key));

  let likened: object[] = [];
  const dialect: Dialect = {
    errors: "type",
    likeness: "view",
    keyFor(key, fields) {
      if (reservedKeys.has(key)) return move(key, displace(key, fields));
      const isConditional = key === "socket" || key === "err" || key === errorKey;
      return isConditional ? move(key, conditionalKey(key, fields, errorKey)) : key;
    },
    valueFor(key, value, encoder) {
      if (isMoved(key)) move(undisplace(key), key);
      if (serializers[key]) return value;
      const copy = encoder.encode(value);
      if (encoder.likened) likened = encoder.likened;
      return copy;
    },
  };
  const hasRedactors = wildcard !== undefined || Object.keys(redactors).length > 0;

  return {
    special(more) {
      const keys = new Set([
        ...reservedKeys,
        "socket",
        "setHeader",
        ...guardedKeys,
        ...(errorKey === "err" ? [] : ["err", errorKey]),
        ...more,
      ]);
      return guardedKeys.size === 0 ? keys : { has: (key) => keys.has(key) || isMoved(key) };
    },
    encode: (fields) => encodeFields(fields, dialect),
    unmask(fields) {
      if (hasRedactors) for (const copy of likened) Object.setPrototypeOf(copy, Object.prototype);
      if (likened.length > 0) likened = [];
      return fields;
    },
  };
}
