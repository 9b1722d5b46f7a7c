import type { LogRecord } from "@logseam/core";
import { isError } from "@logseam/core/protocol";
import { type Dialect, displace, Encoder } from "@logseam/encode";
import { isStockErrSerializer } from "@logseam/encode/adapter";
import { parseMembers, type Redactor, read, type Serializer, type Symbols, set } from "./internals.js";

type Fields = LogRecord["fields"];

export interface PinoDialect extends Dialect {
  /** Every key that is not simply copied. */
  readonly keys: readonly string[];
}

/** The keys that this logger writes itself, and those by which transports and pino-pretty read a line. */
function ownKeys(logger: object, symbols: Symbols): string[] {
  const starts = [...Object.values(read(logger, symbols.lsCache)), read(logger, symbols.time)()];
  const bindings = parseMembers(read(logger, symbols.chindings));
  return [
    ...["level", "time", "logger", read(logger, symbols.messageKey)],
    ...starts.flatMap((members) => Object.keys(parseMembers(members))),
    ...["pid", "hostname", "name"].filter((key) => Object.hasOwn(bindings, key)),
  ];
}

/** The key for a field that pino treats specially only in some company. */
function conditionalKey(key: string, fields: Fields, errorKey: string): string {
  // pino takes anything with these three for an HTTP request, and drops the other fields.
  if (key === "socket") return fields.method && fields.headers && fields.socket ? displace(key, fields) : key;
  if (errorKey === "err" || !isError(fields.err)) return key;
  // An Error under `err` goes where the app's own errors go.
  return key === "err" ? errorKey : displace(key, fields);
}

function chain(first: Redactor, second: Redactor | undefined): Redactor {
  if (!second) return first;
  return (value) => {
    const json = first(value);
    return json === undefined ? undefined : second(JSON.parse(json));
  };
}

/** Says where each field goes on this logger, and gives our child of it the serializers and redactors to match. */
export function adoptDialect(child: object, symbols: Symbols): PinoDialect {
  const errorKey = read(child, symbols.errorKey);
  const own = new Set(read(child, symbols.nestedKey) ? [] : ownKeys(child, symbols));

  // Without a prototype: pino 9 would take a field named "constructor" to have a serializer and a redactor.
  const serializers: Record<string, Serializer | undefined> = Object.create(null);
  const redactors = Object.assign(Object.create(null), read(child, symbols.stringifiers));

  // pino calls these with the original values, after the app's hooks and formatters have seen them.
  const identity: Serializer = (value) => value;
  const custom: string[] = [];
  for (const [key, serializer] of Object.entries({ err: identity, ...read(child, symbols.serializers) })) {
    const serialize = isStockErrSerializer(serializer) ? identity : serializer;
    if (serialize !== identity) custom.push(key);
    else if (key === errorKey && key !== "err") continue;
    serializers[key] = (value) => new Encoder("type").call(serialize, value);
  }
  serializers[errorKey] ??= serializers.err;
  set(child, symbols.serializers, serializers as Record<string, Serializer>);
  set(child, symbols.stringifiers, redactors);

  // A field that moves takes the app's serializer and redaction for its key along.
  const moves = new Set<string>();
  const move = (from: string, to: string): string => {
    if (from !== to && (serializers[from] || redactors[from]) && !moves.has(`${from} ${to}`)) {
      moves.add(`${from} ${to}`);
      serializers[to] ??= serializers[from];
      if (redactors[from]) redactors[to] = chain(redactors[from], redactors[to]);
    }
    return to;
  };

  // So does one that was moved before it came here, as withCaller moves a field named `caller`.
  const guarded = [...new Set([...Object.keys(redactors), ...custom])].flatMap((key) => [
    key,
    move(key, displace(key, {})),
  ]);

  return {
    keys: [...own, "socket", ...guarded, ...(errorKey === "err" ? [] : ["err", errorKey])],
    errors: "type",
    keyFor(key, fields) {
      if (own.has(key)) return move(key, displace(key, fields));
      const isConditional = key === "socket" || key === "err" || key === errorKey;
      return isConditional ? move(key, conditionalKey(key, fields, errorKey)) : key;
    },
    valueFor: (key, value, encoder) => (serializers[key] ? value : encoder.encode(value)),
  };
}
