// Shows and filters saved logs.

import { accessSync, constants, createReadStream, statSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { HELP, type Options, readArguments } from "./arguments.js";
import { type Entry, readEntry } from "./entry.js";
import { fail, say } from "./failure.js";
import type { Condition } from "./filters.js";
import { decode, LineSplitter, MAX_LINE } from "./input.js";
import { printable } from "./output.js";
import { PieceJoiner } from "./pieces.js";

/** Set by the build. */
declare const VERSION: string;

/** Finds the keys of `--where` that no record in any file has. Such a key is probably misspelt. */
class AbsentKeys {
  private readonly unseen: Set<Condition>;
  private hasRecords = false;

  constructor(conditions: Condition[]) {
    this.unseen = new Set(conditions);
  }

  see(entry: Entry): void {
    this.hasRecords = true;
    for (const condition of this.unseen) if (condition.hasKey(entry)) this.unseen.delete(condition);
  }

  report(): void {
    if (!this.hasRecords) return;
    for (const { key } of this.unseen) say(`--where: no record has the field ${JSON.stringify(key)}`);
  }
}

async function show(
  name: string,
  bytes: AsyncIterable<Buffer>,
  { filter, print }: Options,
  absentKeys: AbsentKeys,
): Promise<void> {
  const { stdout } = process;
  let text = "";
  let hasRecords = false;
  let unread = 0;
  const line = (whole: string): void => {
    const entry = readEntry(whole);
    hasRecords ||= entry !== undefined;
    if (entry) absentKeys.see(entry);
    if (entry) text += !filter || filter(entry) ? print(entry) : "";
    else if (!filter) text += `${printable(whole)}\n`;
    else if (whole.trim() !== "") unread++;
  };
  const longLine = (piece: string, isLast: boolean): void => {
    if (!filter) text += printable(piece) + (isLast ? "\n" : "");
    else if (isLast) say(`${name}: line ${lines.number} is left out, as it has more than ${MAX_LINE} characters`);
  };
  const pieces = new PieceJoiner({ line, longLine });
  const lines = new LineSplitter({ line: (piece) => pieces.push(piece), longLine });

  try {
    for await (const chunk of decode(bytes)) {
      lines.push(chunk);
      if (text && !stdout.write(text)) await new Promise((resolve) => stdout.once("drain", resolve));
      text = "";
    }
  } catch (error) {
    fail(error, name);
  }
  lines.end();
  pieces.end();
  if (text) stdout.write(text);
  // Report the lines that could not be read as records. Otherwise an empty result would look like "nothing matches".
  if (unread === 0) return;
  const counted = unread === 1 ? "1 line is no record, and is" : `${unread} lines are no records, and are`;
  say(
    `${name}: ${hasRecords ? `${counted} left out` : "no line is a record in JSON or logfmt, so none can be filtered"}`,
  );
}

/** Whether a file can be read. If it cannot, the reason is printed and the command will exit with a failing status. */
function isReadable(path: string): boolean {
  try {
    accessSync(path, constants.R_OK);
    if (statSync(path).isDirectory()) throw new Error("is a folder. Name the files in it");
    return true;
  } catch (error) {
    fail(error, path);
    return false;
  }
}

export async function showLogs(args: string[]): Promise<unknown> {
  const { stdin, stdout, stderr } = process;
  // Nothing here outlives its chunk of input, yet V8 would grow its space for new objects by up to 60 MB.
  setFlagsFromString("--semi-space-growth-factor=1");
  stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` closes the pipe when it has seen enough.
    if (error.code !== "EPIPE") fail(error, "stdout");
    process.exit();
  });
  stderr.on("error", () => {});

  const options = readArguments(args, stdout.isTTY === true);
  if (options === "help") return stdout.write(HELP);
  if (options === "version") return stdout.write(`${VERSION}\n`);
  const { files } = options;
  if (files.length === 0 && stdin.isTTY) throw new Error("Name a file, or pipe a log in. See logseam --help.");
  // Check all files first, so that the error for a mistyped name is not buried below the other files' lines.
  if (!files.every((file) => file === "-" || isReadable(file))) return;
  const absentKeys = new AbsentKeys(options.conditions);
  for (const file of files.length > 0 ? files : ["-"]) {
    const [name, bytes] = file === "-" ? ["stdin", stdin] : [file, createReadStream(file)];
    await show(name, bytes, options, absentKeys);
  }
  absentKeys.report();
}
