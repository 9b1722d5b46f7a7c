import type { LogRecord } from "@logseam/core";
import { addDetails, LEVELS, rank } from "@logseam/core/protocol";
import { messageOf } from "@logseam/encode/internal";
import { appendUnless } from "@logseam/encode/text";
import type { LevelNames } from "@logseam/runtime";
import { maskedDefaults, pipelineState } from "@logseam/runtime/internal";
import { Bindings } from "./bindings.js";
import { adoptDialect } from "./dialect.js";
import { admitRules, IS_BACKEND, inspectsFields, methodsOf, read, type Symbols, set } from "./internals.js";
import { stamping } from "./stamp.js";
import type { Method, PinoLogger, Writer } from "./types.js";

type Loose = Record<string, unknown>;

/** Writes to pino through a child logger that belongs to the adapter, so that the app's logger is not modified. */
export function nodeWriter(logger: PinoLogger, names: LevelNames, symbols: Symbols, isBackend: boolean): Writer {
  // `enabled` has decided by the time of a write, so every level's method must be on.
  const { child, methods: byName } = methodsOf(logger, names);
  const methods = LEVELS.map((level) => byName[level]);
  Reflect.set(child, IS_BACKEND, isBackend);
  const dialect = adoptDialect(child, symbols);
  // Sentry reads the error key and the message key from a logger's own symbols, and would miss inherited ones.
  for (const key of [symbols.errorKey, symbols.messageKey]) set(child, key, read(logger, key));
  set(
    child,
    symbols.stream,
    admitRules(read(logger, symbols.stream), () => logger.levelVal),
  );

  const isNested = Boolean(read(logger, symbols.nestedKey));
  // Whether fields may be printed as part of the bindings text, which is faster. That needs `isBackend`, because
  // `setup` treats other records as direct calls: it may add fields to them, and cannot merge those with bindings.
  const canBind = isBackend && !isNested && !inspectsFields(logger, symbols);

  /**
   * The record being written, for the hooks below. `isBound` says whether its fields are already in the bindings text.
   */
  let current: LogRecord | undefined;
  let isBound = false;
  const stamp = stamping(read(logger, symbols.time));
  set(child, symbols.time, () => stamp(current?.time));

  // pino is always handed the fields, for subscribers to its diagnostics channel, but must not print fields that are
  // already in the bindings text. pino loops over the formatter's result, which is quicker for undefined than for {}.
  const formatters = read(child, symbols.formatters);
  const log = (fields: Loose): Loose =>
    isBound ? (undefined as never) : dialect.unmask(formatters.log ? formatters.log(fields) : fields);
  set(child, symbols.formatters, { ...formatters, log });

  let bindings = new Bindings("");
  let special = dialect.special([]);
  const { chindings } = symbols;
  const parts = { logger, child } as unknown as Record<"logger" | "child", Record<symbol, string>>;

  if (read(logger, symbols.mixin)) {
    // pino's default merge modifies the mixin's object and loses a key named __proto__, so use a copying one.
    const merge =
      read(logger, symbols.mixinMergeStrategy) ?? ((fields, mixin) => addDetails(addDetails({}, mixin), fields));
    set(child, symbols.mixinMergeStrategy, (fields, mixin) => {
      const merged = merge(fields, mixin && maskedDefaults(mixin));
      if (isNested || !current) return merged;
      delete merged.logger;
      if (bindings.overlap(merged)) parts.child[chindings] = bindings.text(current.logger, merged);
      return merged;
    });
  }

  return (name) => {
    let cachedBindings: Bindings | undefined;
    let usualBindingsText = "";
    return (record) => {
      if (parts.logger[chindings] !== bindings.source || pipelineState.recordMask !== bindings.mask) {
        bindings = new Bindings(read(logger, chindings));
        special = dialect.special(bindings.keys);
      }
      if (cachedBindings !== bindings) [cachedBindings, usualBindingsText] = [bindings, bindings.text(name)];

      // Fields that nothing in the app's configuration looks at go in as bindings, which we print faster than pino.
      let fields: Readonly<Loose> = record.fields;
      let members = canBind ? appendUnless(usualBindingsText, fields, "type", special) : undefined;
      const binds = members !== undefined;
      if (members === undefined) {
        fields = dialect.encode(fields);
        members = !isNested && bindings.overlap(fields) ? bindings.text(name, fields) : usualBindingsText;
      }

      // Save and restore the shared state: one of the app's hooks may be logging from inside another record's write.
      const outer = current;
      const wasBound = isBound;
      const outerBindings = parts.child[chindings] as string;
      try {
        current = record;
        isBound = binds;
        parts.child[chindings] = members;
        // Pass nothing after the message: any further argument, even undefined, makes pino fill in placeholders. When
        // the record has no fields, leaving the object out is quicker than passing {}.
        const method = methods[rank(record.level)] as Method;
        if (members === usualBindingsText && binds) method.call(child, messageOf(record));
        else method.call(child, fields, messageOf(record));
      } finally {
        current = outer;
        isBound = wasBound;
        parts.child[chindings] = outerBindings;
      }
    };
  };
}
