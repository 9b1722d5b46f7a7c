// The fields that come from neither the call nor the context: the option `fields`, and the active span's ids.

import type { LoggerFactory, LogRecord } from "@logseam/core";
import { addDetails, currentScope } from "@logseam/core/protocol";
import { activeSpan } from "@logseam/runtime/internal";

type Fields = LogRecord["fields"];

/** The fields with `constants` below them, and the active span's ids. With nothing to add, it returns the same object. */
export function withCommonFields<Given extends Fields | undefined>(
  fields: Given,
  constants: Fields | undefined,
): Fields | Given {
  const span = activeSpan();
  if (!span && !constants) return fields;
  const all = addDetails(addDetails({}, constants), fields);
  // A traceId that the program chose stays, and a span of another trace would not belong beside it.
  if (span && (all.traceId === undefined || all.traceId === span.traceId || all.traceId === currentScope()?.traceId)) {
    all.traceId = span.traceId;
    all.spanId ??= span.spanId;
  }
  return all;
}

/** The stage that adds those fields. It comes before holding, so that a held record has the span of its own call. */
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
