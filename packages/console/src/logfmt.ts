import { clip, encodeFields } from "@logseam/encode";
import { messageOf } from "@logseam/encode/internal";
import { isoTime, toPairs, toValue } from "@logseam/encode/text";
import { mustBeCalled } from "@logseam/runtime";
import { dialectWith } from "./dialect.js";
import type { Layout } from "./types.js";

/** `time=… level=info logger=raft msg="vote granted" term=7`. Objects and arrays are quoted JSON. */
export function logfmt(): Layout {
  const dialect = dialectWith(["time", "level", "logger", "msg"]);
  return ({ time, level, logger, message, fields }) =>
    `time=${isoTime(time)} level=${level} logger=${toValue(clip(logger))} msg=${toValue(messageOf({ message, fields }))}${toPairs(encodeFields(fields, dialect))}\n`;
}
mustBeCalled(logfmt);
