import { checkOptions, refuse } from "@logseam/core/protocol";
import { mustBeCalled } from "@logseam/runtime";
import { pipelineState } from "@logseam/runtime/internal";
import { fieldsAround, jsonLayout } from "./json-format.js";
import type { Layout } from "./types.js";

/** Other names for the four keys that start each line. */
export interface JsonOptions {
  time?: string | undefined;
  level?: string | undefined;
  logger?: string | undefined;
  msg?: string | undefined;
}

/** One JSON object per line: `time` in ISO 8601, `level`, `logger`, `msg`, then the fields. */
export function json(options: JsonOptions = {}): Layout {
  checkOptions("json", options, ["time", "level", "logger", "msg"]);
  const keys = [
    options.time ?? "time",
    options.level ?? "level",
    options.logger ?? "logger",
    options.msg ?? "msg",
  ] as const;
  keys.forEach((key, index) => {
    if (typeof key !== "string" || keys.indexOf(key) !== index) refuse("json", key, "a different text for each key");
  });
  const writeFields = fieldsAround(keys);
  return jsonLayout({ keys }, (head, record) => {
    const { keptText } = pipelineState;
    if (keptText === undefined) return writeFields(head, record);
    pipelineState.keptText = undefined;
    return writeFields(head, record) + keptText;
  });
}
mustBeCalled(json);
