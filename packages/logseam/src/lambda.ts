// What `setup` does differently on AWS Lambda.
import { json, type Layout } from "@logseam/console";
import type { Level, LogRecord } from "@logseam/core";
import { addDetails, LEVELS } from "@logseam/core/protocol";
import { displace } from "@logseam/encode";
import { isoTime } from "@logseam/encode/text";
import { host } from "@logseam/runtime";
import { invocationId, isOnLambda } from "@logseam/runtime/internal";

type Fields = LogRecord["fields"];

const lambdaSetting = (name: string): string | undefined =>
  isOnLambda() ? host().env?.[name]?.toLowerCase() : undefined;

/** Returns the level in the Lambda function's logging configuration, if one is set. */
export const lambdaLevel = (): Level | undefined =>
  LEVELS.find((level) => level === lambdaSetting("AWS_LAMBDA_LOG_LEVEL"));

/** On Lambda, adds a `requestId` getter, which gives the running invocation's id, to the fields for every record. */
export function withInvocationId(fields: Fields | undefined): Fields | undefined {
  if (!isOnLambda()) return fields;
  return {
    get requestId() {
      return invocationId();
    },
    ...fields,
  };
}

/**
 * Returns the JSON layout for a Lambda function whose log format is JSON, and otherwise undefined. The layout adds the
 * key `timestamp`, which Lambda's filter by level needs.
 */
export function lambdaJson(): Layout | undefined {
  if (lambdaSetting("AWS_LAMBDA_LOG_FORMAT") !== "json") return undefined;
  const layout = json();
  return (record) => {
    const fields = addDetails({ timestamp: undefined }, record.fields);
    if (fields.timestamp !== undefined) fields[displace("timestamp", fields)] = fields.timestamp;
    fields.timestamp = isoTime(record.time);
    return layout({ ...record, fields });
  };
}
