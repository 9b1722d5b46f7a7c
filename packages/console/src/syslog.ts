import type { LogRecord } from "@logseam/core";
import { checkOptions, refuse } from "@logseam/core/protocol";
import { clip, encodeFields } from "@logseam/encode";
import { messageOf } from "@logseam/encode/internal";
import { isoTime, oneLine, toPairs } from "@logseam/encode/text";
import { cleanSetting, host, ifAllowed, mustBeCalled } from "@logseam/runtime";
import { dialectWith } from "./dialect.js";
import type { Layout } from "./types.js";

const SEVERITIES = { trace: 7, debug: 7, info: 6, warn: 4, error: 3, fatal: 2 };
const dialect = /* @__PURE__ */ dialectWith([]);

function body({ logger, message, fields }: LogRecord): string {
  return `${logger ? `${oneLine(clip(logger))}: ` : ""}${oneLine(messageOf({ message, fields }))}${toPairs(encodeFields(fields, dialect))}\n`;
}

/** `<6>raft: vote granted term=7`, for a service's stdout or stderr under systemd, whose journal adds the time. */
export function systemd(): Layout {
  return (record) => `<${SEVERITIES[record.level]}>${body(record)}`;
}
mustBeCalled(systemd);

/** The header fields of `syslog`. */
export interface SyslogOptions {
  /** From 0 to 23. The default is 1, user; local0 is 16. */
  facility?: number | undefined;
  /** This machine's name by default. */
  hostname?: string | undefined;
  /** `"node"` by default. */
  appName?: string | undefined;
  /**
   * The most bytes in a line, with its newline. 8096 by default, since rsyslog splits a longer line into two records.
   */
  maxBytes?: number | undefined;
}

/** A header field: printable ASCII, of limited length, and `-` for none. */
function headerField(text: string, limit: number): string {
  return text.slice(0, limit).replace(/[^!-~]/g, "_") || "-";
}

declare const TextEncoder: new () => { encodeInto(text: string, bytes: Uint8Array): { read: number } };
const CUT_MARK = "[Truncated]\n";

/** A line of at most this many bytes in UTF-8, cut between two characters. */
function cutToBytes(maxBytes: number, line: string): string {
  if (3 * line.length <= maxBytes) return line;
  const fitting = (bytes: number): number => new TextEncoder().encodeInto(line, new Uint8Array(bytes)).read;
  return fitting(maxBytes) === line.length ? line : line.slice(0, fitting(maxBytes - CUT_MARK.length)) + CUT_MARK;
}

/**
 * A layout for syslog, as in RFC 5424, with the logger's name as MSGID. Each line ends in a newline, which separates
 * messages on TCP and Unix sockets.
 */
export function syslog(options: SyslogOptions = {}): Layout {
  checkOptions("syslog", options, ["facility", "hostname", "appName", "maxBytes"]);
  const { facility = 1, appName = "node", maxBytes = 8096 } = options;
  const hostname =
    options.hostname ??
    ifAllowed(() => (host().getBuiltinModule?.("node:os") as { hostname(): string } | undefined)?.hostname()) ??
    "";
  if (!Number.isInteger(facility) || facility < 0 || facility > 23)
    refuse("syslog", facility, "a facility from 0 to 23");
  for (const name of [hostname, appName])
    if (typeof name !== "string") refuse("syslog", name, "hostname and appName as text");
  if (!(maxBytes >= 480)) refuse("syslog", maxBytes, "a number from 480 as maxBytes");

  const hostAndApp = `${headerField(cleanSetting(hostname), 255)} ${headerField(cleanSetting(appName), 48)}`;
  const origin = `${hostAndApp} ${host().pid ?? "-"}`;
  return (record) =>
    cutToBytes(
      maxBytes,
      `<${facility * 8 + SEVERITIES[record.level]}>1 ${isoTime(record.time)} ${origin} ${headerField(record.logger, 32)} - ${body(record)}`,
    );
}
mustBeCalled(syslog);
