import type { LogRecord } from "@logseam/core";
import { addDetails, LEVELS, rank } from "@logseam/core/protocol";
import { clip, encodeFields, hasAnyKey } from "@logseam/encode";
import type { LevelNames } from "@logseam/encode/adapter";
import { appendFields } from "@logseam/encode/text";
import { Bindings } from "./bindings.js";
import { adoptDialect } from "./dialect.js";
import type { PinoLogger, Writer } from "./factory.js";
import { admitRules, inspectsFields, isEpochTime, read, type Symbols, set } from "./internals.js";

type Method = (fields: object, message: string) => void;
export type Methods = Record<string, Method | undefined>;
type Loose = Record<string, unknown>;

/** Writes to pino through one child of our own, so that the app's logger stays as it is. */
export function nodeWriter(logger: PinoLogger, names: LevelNames, symbols: Symbols): Writer {
  // This child's methods are taken while each is on, since `enabled` has decided by the time of a write.
  // The app's listeners need not hear of that.
  const quiet: PinoLogger = Object.create(logger, { emit: { value: () => false } });
  const child = quiet.child({}, { level: names.trace }) as PinoLogger & Methods;
  const methods = LEVELS.map((level) => {
    child.level = names[level];
    return child[names[level]] as Method;
  });
  child.level = names.trace;
  const dialect = adoptDialect(child, symbols);
  set(
    child,
    symbols.stream,
    admitRules(read(logger, symbols.stream), () => logger.levelVal),
  );

  const isNested = Boolean(read(logger, symbols.nestedKey));
  const canBind = !isNested && !inspectsFields(logger, symbols);

  /** The record that is being written. */
  let current: LogRecord | undefined;

  // The record's time, rather than a second look at the clock. It is also the right one for a replayed record.
  if (isEpochTime(read(logger, symbols.time))) {
    let time = Number.NaN;
    let stamp = "";
    set(child, symbols.time, () => {
      const now = current?.time ?? Date.now();
      if (now !== time) [time, stamp] = [now, `,"time":${now}`];
      return stamp;
    });
  }

  let bindings = new Bindings("");
  let special = new Set(dialect.keys);
  const { chindings } = symbols;
  const parts = { logger, child } as unknown as Record<"logger" | "child", Record<symbol, string>>;

  if (read(logger, symbols.mixin)) {
    // The stock merge writes into the mixin's object and loses __proto__.
    const merge =
      read(logger, symbols.mixinMergeStrategy) ?? ((fields, mixin) => addDetails(addDetails({}, mixin), fields));
    set(child, symbols.mixinMergeStrategy, (fields, mixin) => {
      const merged = merge(fields, mixin);
      if (isNested || !current) return merged;
      delete merged.logger;
      if (bindings.overlap(merged)) parts.child[chindings] = bindings.text(current.logger, merged);
      return merged;
    });
  }

  return (name) => {
    let known: Bindings | undefined;
    let usual = "";
    return (record) => {
      if (parts.logger[chindings] !== bindings.source) {
        bindings = new Bindings(read(logger, chindings));
        special = new Set([...dialect.keys, ...bindings.keys]);
      }
      if (known !== bindings) [known, usual] = [bindings, bindings.text(name)];

      // Fields that nothing in the app's configuration looks at go in as bindings, which we print faster than pino.
      let fields: Loose = {};
      let members = usual;
      if (canBind && !hasAnyKey(record.fields, special)) members = appendFields(usual, record.fields, "type");
      else {
        fields = encodeFields(record.fields, dialect);
        if (!isNested && bindings.overlap(fields)) members = bindings.text(name, fields);
      }

      // One of the app's hooks may be logging from inside another record's write.
      const outer = current;
      const outerBindings = parts.child[chindings] as string;
      try {
        current = record;
        parts.child[chindings] = members;
        // Two arguments: with a third, even undefined, pino would interpolate the message.
        (methods[rank(record.level)] as Method).call(child, fields, clip(record.message));
      } finally {
        current = outer;
        parts.child[chindings] = outerBindings;
      }
    };
  };
}
