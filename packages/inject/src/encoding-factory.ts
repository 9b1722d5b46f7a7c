import type { LoggerFactory } from "@logseam/core";
import { type Dialect, displace, encodeFields } from "@logseam/encode";
import { messageOf } from "@logseam/encode/internal";
import { hasMethods } from "@logseam/runtime";

/**
 * Wraps the sinks for a logger that has no adapter. Each record is encoded according to the record contract, and then
 * passed to the sinks of `factory`, which make the call on the logger.
 */
export function encodingFactory(logger: object, factory: LoggerFactory): LoggerFactory {
  const dialect: Dialect = {
    // roarr and tslog write nothing of an Error that is among the fields.
    errors: hasMethods(logger, "adopt") || hasMethods(logger, "getSubLogger") ? "name" : "instance",
    keyFor: (key, fields) => (key === "logger" ? displace(key, fields) : key),
  };
  return (name, level) => {
    const sink = factory(name, level);
    return {
      enabled: sink.enabled,
      write: (record) =>
        sink.write({ ...record, message: messageOf(record), fields: encodeFields(record.fields, dialect) }),
    };
  };
}
