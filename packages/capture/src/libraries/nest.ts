import { levelOf } from "@logseam/core/internal";
import { attempt } from "../attempt.js";
import type { LoggerCapture } from "../host.js";
import type { Entry } from "../reading/entry.js";
import { errorFrom } from "../reading/stacks.js";
import { readJsonLayout } from "../reading/structured.js";
import { cleanText, readPrinted, takeDetails } from "../reading/text.js";

interface ConsoleLogger {
  options?: { timestamp?: boolean };
  error(this: ConsoleLogger, ...args: unknown[]): void;
  printMessages(this: ConsoleLogger, messages: unknown[], context?: string, level?: string, ...rest: unknown[]): void;
  printStackTrace(this: ConsoleLogger, stack?: unknown): void;
}

/** `[Nest] 123  - 01/01/2026, 12:00:00 PM     LOG `, whose time is in the machine's locale. */
const LAYOUT = /^\[[^\]]{0,60}\] \d{1,7} {2}- .{0,40}? (?:LOG|ERROR|WARN|DEBUG|VERBOSE|FATAL) /;

function readEntry({ options }: ConsoleLogger, text: string, values: unknown[], name: string, word: string): Entry {
  const [message] = values;
  const known = { level: word === "verbose" ? ("trace" as const) : levelOf(word), name };
  const json = readJsonLayout(text, known, message);
  if (json) {
    if (json.fields.context === name) delete json.fields.context;
    return json;
  }
  const line = cleanText(text);
  const [head] = LAYOUT.exec(line) ?? [];
  if (!head) return readPrinted(line, known, [message]);
  let rest = line.slice(head.length + (line.startsWith(`[${name}] `, head.length) ? name.length + 3 : 0));
  if (options?.timestamp) rest = rest.replace(/ \+\d{1,12}ms$/, "");
  if (typeof message !== "string") rest = rest.replace(/^Object(?:\(\d+\)|:)\s/, "");
  return takeDetails({ ...known, message: rest, fields: {} }, values);
}

/** Adds what `error(message, stack)` prints on the lines after its message. */
function addStack(entry: Entry, text: string): void {
  const stack = cleanText(text);
  if (/\n\s{1,32}at /.test(stack) && !entry.fields.err) entry.fields.err = errorFrom(stack, entry.message);
  else entry.message += `\n${stack}`;
}

export const nest: LoggerCapture = {
  package: "@nestjs/common",
  majors: [8, 9, 10, 11, 12],
  bindings: () => ["ConsoleLogger"],
  file: /^services\/console-logger\.service\.js$/,
  patch({ ConsoleLogger: { prototype } }: { ConsoleLogger: { prototype: ConsoleLogger } }, host) {
    /** The entries of the `error` call that is under way. They are held, since Nest may print a stack after them. */
    let awaitingStack: Entry[] | undefined;
    host.wrap(prototype, "error", function (error, ...args) {
      const outer = awaitingStack;
      const entries: Entry[] = [];
      awaitingStack = entries;
      try {
        error.apply(this, args);
      } finally {
        awaitingStack = outer;
        for (const entry of entries) attempt(() => host.log(host.owner(), entry));
      }
    });
    host.wrap(prototype, "printMessages", function (print, messages, context, level, ...rest) {
      // From version 12, a call's objects come last, and are printed after each message.
      const params = rest[2] ? [rest[2]] : [];
      let index = 0;
      host.redirect(
        () => print.call(this, messages, context, level, ...rest),
        (text) => {
          const entry = readEntry(this, text, [messages[index++], ...params], context ?? "", level ?? "log");
          if (awaitingStack) awaitingStack.push(entry);
          else host.log(host.owner(), entry);
        },
      );
    });
    host.wrap(prototype, "printStackTrace", function (print, stack) {
      const last = awaitingStack?.at(-1);
      if (last)
        host.redirect(
          () => print.call(this, stack),
          (text) => addStack(last, text),
        );
      else print.call(this, stack);
    });
  },
};
