import type { LogRecord } from "@logseam/core";
import { addDetails } from "@logseam/core/protocol";
import { clip, type Dialect, displace, Encoder, encodeFields } from "@logseam/encode";
import type { LevelNames } from "@logseam/encode/adapter";
import type { PinoLogger, Writer } from "./factory.js";
import { admitRules, isStockSerializer, parseMembers, read, type Serializer, type Symbols, set } from "./internals.js";
import { chain, conditionalKey, ownKeys } from "./keys.js";

export type Methods = Record<string, ((fields: object, message: string) => void) | undefined>;
type Loose = Record<string, unknown>;

/** Writes to pino through one child of our own, so that the app's logger stays as it is. */
export function nodeWriter(logger: PinoLogger, names: LevelNames, symbols: Symbols): Writer {
  // Every level is on in this child, since `enabled` has decided by now. The app's listeners need not hear of that.
  const quiet: PinoLogger = Object.create(logger, { emit: { value: () => false } });
  const child = quiet.child({}, { level: names.trace }) as PinoLogger & Methods;
  set(
    child,
    symbols.stream,
    admitRules(read(logger, symbols.stream), () => logger.levelVal),
  );

  const isNested = Boolean(read(logger, symbols.nestedKey));
  const dialect = makeDialect(logger, child, symbols, isNested);

  // pino repeats a key that is both bound and passed, so a record's bindings leave out what its fields replace.
  let appBindings: string | undefined;
  let defaults: [key: string, member: string][] = [];
  let nameBinding = "";
  const bind = (fields: Loose): void => {
    if (appBindings !== read(logger, symbols.chindings)) {
      appBindings = read(logger, symbols.chindings);
      defaults = Object.entries(parseMembers(appBindings))
        .filter(([key]) => key !== "logger")
        .map(([key, value]) => [key, `,${JSON.stringify(key)}:${JSON.stringify(value)}`]);
    }
    let members = "";
    for (const [key, member] of defaults) if (isNested || !Object.hasOwn(fields, key)) members += member;
    set(child, symbols.chindings, members + nameBinding);
  };

  if (read(logger, symbols.mixin)) {
    // The stock merge writes into the mixin's object and loses __proto__.
    const merge =
      read(logger, symbols.mixinMergeStrategy) ?? ((fields, mixin) => addDetails(addDetails({}, mixin), fields));
    set(child, symbols.mixinMergeStrategy, (fields, mixin) => {
      const merged = merge(fields, mixin);
      if (!isNested) delete merged.logger;
      bind(merged);
      return merged;
    });
  }

  return (name) => {
    const member = `,"logger":${JSON.stringify(clip(name))}`;
    return (record: LogRecord) => {
      const fields = encodeFields(record.fields, dialect);
      // One of the app's hooks may be logging from inside another record's write.
      const outerName = nameBinding;
      const outerBindings = read(child, symbols.chindings);
      nameBinding = member;
      try {
        bind(fields);
        // Two arguments: with a third, even undefined, pino would interpolate the message.
        child[names[record.level]]?.(fields, clip(record.message));
      } finally {
        nameBinding = outerName;
        set(child, symbols.chindings, outerBindings);
      }
    };
  };
}

function makeDialect(logger: PinoLogger, child: object, symbols: Symbols, isNested: boolean): Dialect {
  const errorKey = read(logger, symbols.errorKey);
  const own = new Set(isNested ? [] : ownKeys(logger, symbols));

  // Without a prototype: pino 9 would take a field named "constructor" to have a serializer and a redactor.
  const serializers: Record<string, Serializer | undefined> = Object.create(null);
  const redactors = Object.assign(Object.create(null), read(logger, symbols.stringifiers));
  set(child, symbols.serializers, serializers as Record<string, Serializer>);
  set(child, symbols.stringifiers, redactors);

  // pino calls these with the original values, after the app's hooks and formatters have seen them.
  const identity: Serializer = (value) => value;
  for (const [key, serializer] of Object.entries({ err: identity, ...read(logger, symbols.serializers) })) {
    // The stock one flattens causes to text, and throws on a frozen error.
    const serialize = isStockSerializer(serializer) ? identity : serializer;
    serializers[key] = (value) => new Encoder("type").call(serialize, value);
  }
  serializers[errorKey] ??= serializers.err;

  // A field that moves takes the app's serializer and redaction for its key along.
  const moves = new Set<string>();
  const move = (from: string, to: string): string => {
    if (from !== to && !moves.has(`${from} ${to}`) && (serializers[from] || redactors[from])) {
      moves.add(`${from} ${to}`);
      serializers[to] ??= serializers[from];
      if (redactors[from]) redactors[to] = chain(redactors[from], redactors[to]);
    }
    return to;
  };

  return {
    errors: "type",
    keyFor(key, fields) {
      if (own.has(key)) return move(key, displace(key, fields));
      return key === "socket" || key === "err" || key === errorKey
        ? move(key, conditionalKey(key, fields, errorKey))
        : key;
    },
    valueFor: (key, value, encoder) => (serializers[key] ? value : encoder.encode(value)),
  };
}
