import { levelOf } from "@logseam/core/internal";
import { isWriting } from "@logseam/core/protocol";
import { attempt } from "../attempt.js";
import type { LoggerCapture } from "../host.js";
import { callerOf } from "../naming.js";
import { toEntry } from "../reading/console-arguments.js";

export const procLog: LoggerCapture = {
  package: "proc-log",
  majors: [],
  start(host) {
    function listener(word: unknown, ...args: unknown[]): void {
      const level = levelOf(word);
      // A program with its own "log" listener, such as npm, prints the messages itself. proc-log also emits "pause" and
      // "resume", which are not levels.
      if (!level || isWriting() || process.listenerCount("log") > 1) return;
      attempt(() => host.log(callerOf(listener), toEntry(level, args)));
    }
    process.on("log", listener);
    host.onUndo(() => process.off("log", listener));
  },
};
