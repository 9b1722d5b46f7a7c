// What `setup` does otherwise on AWS Lambda.
import { json, type Layout } from "@logseam/console";
import type { Level, LogRecord } from "@logseam/core";
import { addDetails, LEVELS } from "@logseam/core/protocol";
import { displace } from "@logseam/encode";
import { isoTime } from "@logseam/encode/text";
import { host } from "@logseam/runtime";
import { invocationId, isOnLambda } from "@logseam/runtime/internal";

type Fields = LogRecord["fields"];

const setting = (name: string): string | undefined => (isOnLambda() ? host().env?.[name]?.toLowerCase() : undefined);

/** The level that the function's logging configuration has, if it has one. */
export const lambdaLevel = (): Level | undefined => LEVELS.find((level) => level === setting("AWS_LAMBDA_LOG_LEVEL"));

/** The fields of every record. On Lambda they include a getter for the id of the invocation that is running. */
export function withInvocationId(fields: Fields | undefined): Fields | undefined {
  if (!isOnLambda()) return fields;
  return {
    get requestId() {
      return invocationId();
    },
    ...fields,
  };
}

/** The JSON layout for a function whose log format is JSON. Lambda's filter by level needs the key `timestamp`. */
export function lambdaJson(): Layout | undefined {
  if (setting("AWS_LAMBDA_LOG_FORMAT") !== "json") return undefined;
  const layout = json();
  return (record) => {
    const fields = addDetails({ timestamp: undefined }, record.fields);
    if (fields.timestamp !== undefined) fields[displace("timestamp", fields)] = fields.timestamp;
    fields.timestamp = isoTime(record.time);
    return layout({ ...record, fields });
  };
}
