import type { Layout } from "@logseam/console";
import { checkOptions } from "@logseam/core/protocol";
import { clip, type Dialect, encodeFields } from "@logseam/encode";
import { messageOf } from "@logseam/encode/internal";
import { asCallSite, oneLine, toPairs } from "@logseam/encode/text";
import { mustBeCalled } from "@logseam/runtime";
import { checkFlags, checkText, header, Lshortfile, LstdFlags, wantsFile } from "./header.js";

/** Options for `classic`. */
export interface ClassicOptions {
  /** `LstdFlags` by default. The file flags need `withCaller`. */
  flags?: number | undefined;
  /** Starts each line, or with `Lmsgprefix` follows the date and time. */
  prefix?: string | undefined;
  /** Goes just before the message. */
  contentPrefix?: string | undefined;
  /** Goes after the message, which is first padded to 66 columns. */
  suffix?: string | undefined;
}

const MESSAGE_COLUMNS = 66;
const dialect: Dialect = { keyFor: (key) => key };

/** East Asian scripts, full-width forms and emoji take two columns of a terminal, and combining marks none. */
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/gu;

function padded(message: string): string {
  const start = message.slice(0, 8 * MESSAGE_COLUMNS);
  const columns = [...start.replace(/\p{Mn}/gu, "").replace(WIDE, "  ")].length;
  return message + " ".repeat(Math.max(MESSAGE_COLUMNS - columns, 0));
}

/** A Layout in the manner of Go's log: `2009/01/23 01:23:23 [INFO] raft: vote granted term=7`. */
export function classic(options: ClassicOptions = {}): Layout {
  checkOptions("classic", options, ["flags", "prefix", "contentPrefix", "suffix"]);
  const { flags = LstdFlags, prefix = "", contentPrefix = "", suffix = "" } = options;
  checkFlags("classic", flags);
  for (const text of [prefix, contentPrefix, suffix]) checkText("classic", text);

  return (record) => {
    const fields = encodeFields(record.fields, dialect);
    const caller = asCallSite(fields.caller);
    if (caller) delete fields.caller;
    const site = caller && { file: oneLine(caller.file), line: caller.line };
    // If the record has a call site and the flags ask for no file, the site is shown as with Lshortfile.
    const start = header(site && !wantsFile(flags) ? flags | Lshortfile : flags, prefix, record.time, site);

    const name = record.logger && `${oneLine(clip(record.logger))}: `;
    const message = oneLine(messageOf(record));
    const content = suffix ? padded(message) + suffix : message;
    return `${start}[${record.level.toUpperCase()}] ${name}${contentPrefix}${content}${toPairs(fields)}\n`;
  };
}
mustBeCalled(classic);
