// Writes the fields that a platform understands under the platform's own keys.

import { put } from "@logseam/core/protocol";
import { clip } from "@logseam/encode";
import { appendFields, appendUnless, toJson } from "@logseam/encode/text";
import { pipelineState } from "@logseam/runtime/internal";
import { type FieldWriter, jsonLayout } from "./json-format.js";
import {
  type Access,
  type Fields,
  type Members,
  type Platform,
  type Rule,
  type Rules,
  rulesOf,
  SAMPLE_ACCESS,
  withTypes,
} from "./platform-rules.js";
import type { Layout } from "./types.js";

const owns = {}.hasOwnProperty;
const hasAccessRecordFields = ({ method, path, status = 0, durationMs }: Fields): boolean =>
  typeof method === "string" &&
  typeof path === "string" &&
  Number.isInteger(status) &&
  typeof durationMs === "number" &&
  durationMs >= 0 &&
  durationMs < 1e12;

/**
 * Makes the function that formats an access record's members. The keys are formatted in advance, since a server writes
 * such a record for each request.
 */
function accessPrinter({ access, accessKey }: Platform): (fields: Access) => string {
  const [open, close] = accessKey ? [`,"${accessKey}":{`, "}"] : [",", ""];
  const leads = Object.keys(access(SAMPLE_ACCESS)).map((key, index) => [index ? "," : open, toJson(key), ":"].join(""));
  return (fields) => {
    const members = access(fields);
    let json = "";
    let index = 0;
    for (const key in members) {
      const lead = leads[index++];
      const value = members[key];
      if (lead && value !== undefined) json += lead + (typeof value === "string" ? toJson(clip(value)) : value);
    }
    return json + close;
  };
}

function fieldWriter(rules: Rules): FieldWriter {
  // Records repeat their shapes, so after a record that needed a rule, the next one skips the fast path.
  let neededRule = false;
  return (head, { fields }) => {
    const line = neededRule ? undefined : appendUnless(head, fields, undefined, rules);
    if (line !== undefined) return line;
    neededRule = false;
    let translated = head;
    const rest: Members = {};
    for (const key in fields) {
      if (!owns.call(fields, key)) continue;
      const value = fields[key];
      const members = rules.get(key)?.(value, fields);
      if (members !== undefined) {
        translated += members;
        neededRule = true;
      } else if (key === "__proto__") put(rest, key, value);
      else rest[key] = value;
    }
    return appendFields(translated, rest);
  };
}

/** The layout for a platform. A field that has one of the platform's keys moves to `fields.<key>`. */
export function platformLayout(platform: Platform): Layout {
  const rules = rulesOf(platform, false);
  const accessRules = new Map(rules);
  for (const key of Object.keys(SAMPLE_ACCESS)) accessRules.set(key, () => "");
  const writerFor = (listed: Map<string, Rule>): FieldWriter => fieldWriter(withTypes(listed, platform));
  const [writeFields, writeNonAccessFields, writePrinted] = [
    writerFor(rules),
    writerFor(accessRules),
    writerFor(rulesOf(platform, true)),
  ];
  const printAccess = accessPrinter(platform);

  return jsonLayout(platform, (head, record) => {
    if (record.logger === "http" && hasAccessRecordFields(record.fields))
      return writeNonAccessFields(head + printAccess(record.fields as Access), record);
    const { printedText } = pipelineState;
    return (printedText?.startsWith("{") && platform.printed.line.test(printedText) ? writePrinted : writeFields)(
      head,
      record,
    );
  });
}
