import type { LoggerFactory } from "@logseam/core";
import { addDetails, callSite, checkFactory } from "@logseam/core/protocol";
import { displace } from "@logseam/encode";

/** Adds `caller: { file, line, function }` to each record: the line that logged. It costs a stack trace per record. */
export function withCaller(factory: LoggerFactory): LoggerFactory {
  checkFactory("withCaller", factory);
  return (name, level) => {
    const sink = factory(name, level);
    return {
      enabled: (other) => sink.enabled(other),
      write(record) {
        const caller = callSite();
        if (!caller) return sink.write(record);
        const fields = addDetails({}, record.fields);
        if (fields.caller !== undefined) fields[displace("caller", fields)] = fields.caller;
        fields.caller = caller;
        return sink.write({ ...record, fields });
      },
      flush: () => sink.flush?.(),
    };
  };
}
