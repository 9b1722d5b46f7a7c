import type { LoggerFactory } from "@logseam/core";
import { type Dialect, displace, encodeFields } from "@logseam/encode";
import { messageOf } from "@logseam/encode/internal";
import { type AnyLogger, resolveLogger } from "@logseam/inject-light";
import { hasMethods } from "@logseam/runtime";

/** For a logger that has no adapter: encodes each record by the contract, and leaves the call to the light entry. */
export function encodingFactory(logger: AnyLogger & object): LoggerFactory {
  const dialect: Dialect = {
    // roarr and tslog write nothing of an Error that is among the fields.
    errors: hasMethods(logger, "adopt") || hasMethods(logger, "getSubLogger") ? "name" : "instance",
    keyFor: (key, fields) => (key === "logger" ? displace(key, fields) : key),
  };
  return (name) => {
    const direct = resolveLogger(logger, name);
    return {
      enabled: direct.enabled,
      write: ({ level, message, fields }) =>
        direct.log(level, messageOf({ message, fields }), encodeFields(fields, dialect)),
    };
  };
}
