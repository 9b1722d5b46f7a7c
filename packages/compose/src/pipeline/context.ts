// Adds the fields that come from neither the call nor the context: `setup`'s option `fields`, and the active span's
// ids.

import type { LoggerFactory, LogRecord } from "@logseam/core";
import { addDetails, currentScope } from "@logseam/core/protocol";
import { activeSpan } from "@logseam/runtime/internal";

type Fields = LogRecord["fields"];

/**
 * Returns `fields` with `constants` and the active span's ids added, where `fields` wins over `constants`. If there is
 * nothing to add, the same object is returned.
 */
export function withCommonFields<Given extends Fields | undefined>(
  fields: Given,
  constants: Fields | undefined,
): Fields | Given {
  const span = activeSpan();
  if (!span && !constants) return fields;
  const all = addDetails(addDetails({}, constants), fields);
  // A traceId that the program chose is kept, and gets no spanId from a different trace. A traceId from the request's
  // `traceparent` header gives way to the active span's.
  if (span && (all.traceId === undefined || all.traceId === span.traceId || all.traceId === currentScope()?.traceId)) {
    all.traceId = span.traceId;
    all.spanId ??= span.spanId;
  }
  return all;
}

/**
 * The stage that applies `withCommonFields`. It comes before holding, so that a held record has the span of its own
 * call.
 */
export function addingContext(factory: LoggerFactory, constants: Fields | undefined): LoggerFactory {
  return (name, level) => {
    const sink = factory(name, level);
    return {
      enabled: (other) => sink.enabled(other),
      write(record) {
        const fields = withCommonFields(record.fields, constants);
        return sink.write(fields === record.fields ? record : { ...record, fields });
      },
      flush: () => sink.flush?.(),
    };
  };
}
