// Finds the record in one line of a saved log, behind whatever a container's tools have put before it.

import { parseJson, parseLogfmt, withoutColour } from "@logseam/encode/internal";
import type { Data } from "./platforms.js";
import { recordOf, type SavedRecord, timeOf } from "./record.js";

/** A record, and the members of its line as they were written. */
export interface Entry {
  record: SavedRecord;
  data: Data;
}

/** `web-1  | ` of docker compose, or `[pod/shop/web] ` of kubectl --prefix. */
const CONTAINER = /(?:([\w.@-]{1,200}) {1,200}\| |\[(pod\/[\w./-]{1,500})\] )?/;
/** The time of --timestamps. A Kubernetes node's own files have the stream and `F` after it. */
const STAMP = /(?:(\d{4}-\d\d-\d\dT[\d:.]{8,18}(?:Z|[+-]\d\d:\d\d)) (?:std(?:out|err) F )?)?/;
const PREFIX = new RegExp(`^${CONTAINER.source}${STAMP.source}`);

function parse(text: string): Entry | undefined {
  const isJson = text.startsWith("{");
  // A parse that fails costs many times one that succeeds.
  if (!(isJson ? text.endsWith("}") : text.includes("level="))) return undefined;
  const data = isJson ? parseJson(text) : parseLogfmt(text);
  const record = data && recordOf(data);
  return record && { record, data };
}

/** The entry in a line, or undefined if it holds none. */
export function readEntry(line: string): Entry | undefined {
  // trim() also takes the byte order mark that each of several joined files may have.
  const text = line.trim();
  if (text.startsWith("{")) return parse(text);
  const bare = withoutColour(text);
  const [prefix = "", service, pod, stamp] = PREFIX.exec(bare) ?? [];
  const entry = parse(bare.slice(prefix.length).trimStart());
  if (!entry) return undefined;
  const { record } = entry;
  if (Number.isNaN(record.time)) record.time = timeOf(stamp);
  if (service ?? pod) record.fields.container ??= service ?? pod;
  return entry;
}
