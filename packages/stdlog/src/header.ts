import { type CallSite, refuse } from "@logseam/core/protocol";
import { baseName } from "@logseam/encode/text";

/** The date: `2009/01/23`. */
export const Ldate = 1;
/** The time: `01:23:23`. */
export const Ltime = 2;
/** The time with microseconds: `01:23:23.123123`. */
export const Lmicroseconds = 4;
/** The full path and line: `/a/b/c.js:23`. */
export const Llongfile = 8;
/** The file's name and line: `c.js:23`. It overrides `Llongfile`. */
export const Lshortfile = 16;
/** UTC, not the local time zone. */
export const LUTC = 32;
/** The prefix goes just before the message, not at the start of the line. */
export const Lmsgprefix = 64;
/** `Ldate | Ltime`. */
export const LstdFlags = 3;

export const wantsFile = (flags: number): boolean => (flags & (Lshortfile | Llongfile)) !== 0;

export function checkFlags(where: string, flags: number): void {
  if (!Number.isInteger(flags) || flags < 0) refuse(where, flags, "flags such as LstdFlags | Lshortfile");
}

export function checkText(where: string, text: string): void {
  if (typeof text !== "string") refuse(where, text, "a text");
}

const pad = (number: number, width = 2): string => String(number).padStart(width, "0");

/** What Go's log package writes before a message. `time` is in milliseconds, with a fraction. */
export function header(flags: number, prefix: string, time: number, site: CallSite | undefined): string {
  let text = flags & Lmsgprefix ? "" : prefix;

  const micros = Math.round(time * 1000);
  const seconds = Math.floor(micros / 1e6);
  const date = new Date(seconds * 1000);
  const [year, month, day, hour, minute, second] =
    flags & LUTC
      ? [
          date.getUTCFullYear(),
          date.getUTCMonth(),
          date.getUTCDate(),
          date.getUTCHours(),
          date.getUTCMinutes(),
          date.getUTCSeconds(),
        ]
      : [date.getFullYear(), date.getMonth(), date.getDate(), date.getHours(), date.getMinutes(), date.getSeconds()];
  if (flags & Ldate) text += `${pad(year, 4)}/${pad(month + 1)}/${pad(day)} `;
  if (flags & (Ltime | Lmicroseconds)) {
    text += `${pad(hour)}:${pad(minute)}:${pad(second)}${flags & Lmicroseconds ? `.${pad(micros - seconds * 1e6, 6)}` : ""} `;
  }

  if (wantsFile(flags)) {
    const { file, line } = site ?? { file: "???", line: 0 };
    text += `${flags & Lshortfile ? baseName(file) : file}:${line}: `;
  }
  return flags & Lmsgprefix ? text + prefix : text;
}
