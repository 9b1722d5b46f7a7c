// Finds the record in one line of a saved log, after any prefix that a host such as Docker or syslog has added.

import { parseJson, parseLogfmt, withoutColour } from "@logseam/encode/internal";
import type { Data } from "./platforms.js";
import { recordOf, type SavedRecord, timeOf } from "./record.js";

/** A record, and the members of its line as they were written. */
export interface Entry {
  record: SavedRecord;
  data: Data;
}

/** `web-1  | ` of docker compose and pm2, or `[pod/shop/web] ` of kubectl --prefix. */
const CONTAINER = /^(?:(?:\d{1,5}\|)?([\w.@-]{1,200}) {0,200}\| |\[(pod\/[\w./-]{1,500})\] )/;
const ISO_TIME = /\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d{1,9})?(?:Z| ?[+-]\d\d:?\d\d)?/;
/** A time of day, a process with its id as syslog writes it, a syslog priority, or the request id of Lambda. */
const HOST_MARK = /\d\d:\d\d:\d\d|\S\[[\w.]{1,40}\]:|^<\d{1,3}>|[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-/;
const MAX_PREFIX = 1000;
const MAX_PREFIX_WORDS = 10;

/**
 * The keys under which a host's JSON envelope holds the program's line. In order: Docker's, journalctl's, Google's, and
 * pm2's or CloudWatch's.
 */
const ENVELOPE_KEYS = ["log", "MESSAGE", "textPayload", "message"];

/**
 * Whether the text before a record was added by a host. A host's prefix is a few words that say when and where. Any
 * other text is the program's own, in a line that merely quotes a record.
 */
function isHostsPrefix(prefix: string): boolean {
  const rest = prefix.replace(CONTAINER, "").trim();
  return rest === "" || (HOST_MARK.test(rest) && rest.split(/\s+/).length <= MAX_PREFIX_WORDS);
}

/** Returns the index at which a JSON or logfmt record may start in the line, or -1 if there is none. */
function startOf(line: string): number {
  const head = line.slice(0, MAX_PREFIX);
  const start = head.search(/\{\s*"|(?<=^|[\s>])(?:time|ts|level)=/);
  const afterContainer = CONTAINER.exec(head)?.[0].length ?? 0;
  // A line of logfmt may start with any key.
  return /^[\w.]+=/.test(head.slice(afterContainer)) ? afterContainer : start;
}

function parse(text: string, isInner: boolean): Entry | undefined {
  const isJson = text.startsWith("{");
  // Check cheaply first, because a parse that fails costs many times as much as one that succeeds.
  if (!(isJson ? text.endsWith("}") : text.includes("level="))) return undefined;
  const data = isJson ? parseJson(text) : parseLogfmt(text);
  const record = data && recordOf(data);
  if (record) return { record, data };
  const line =
    data && isJson && !isInner && ENVELOPE_KEYS.map((key) => data[key]).find((value) => typeof value === "string");
  const entry = line ? readEntry(line as string, true) : undefined;
  if (entry && Number.isNaN(entry.record.time)) entry.record.time = timeOf(data?.time ?? data?.timestamp);
  return entry;
}

/** The entry in a line, or undefined if it holds none. */
export function readEntry(line: string, isInner = false): Entry | undefined {
  // trim() also removes a byte order mark, which can start any line when several files have been concatenated.
  const text = line.trim();
  if (text.startsWith("{")) return parse(text, isInner);
  const bare = withoutColour(text);
  const start = startOf(bare);
  const prefix = bare.slice(0, start);
  const entry = start >= 0 && isHostsPrefix(prefix) ? parse(bare.slice(start), isInner) : undefined;
  if (!entry) return undefined;
  const { record } = entry;
  if (Number.isNaN(record.time)) record.time = timeOf(ISO_TIME.exec(prefix)?.[0]);
  const [, service, pod] = CONTAINER.exec(prefix) ?? [];
  if (service ?? pod) record.fields.container ??= service ?? pod;
  return entry;
}
