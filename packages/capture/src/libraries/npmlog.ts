import { withoutColour } from "@logseam/encode/internal";
import { asPrinted } from "@logseam/runtime";
import { attempt } from "../attempt.js";
import type { LoggerCapture } from "../host.js";
import { nearestLevel } from "../reading/entry.js";
import { readPrinted } from "../reading/text.js";
import { joinNames } from "../records.js";
import { isTerminal, type Stream } from "../terminal.js";

interface Message {
  level: string;
  prefix: string;
  messageRaw: unknown[];
}
interface Npmlog {
  stream: Stream;
  level: string;
  levels: Record<string, number>;
  disp: Record<string, string | undefined>;
  heading?: string;
  _paused?: boolean;
  progressEnabled?: boolean;
  emitLog(this: Npmlog, message: Message): void;
}

export const npmlog: LoggerCapture = {
  package: "npmlog",
  majors: [4, 5, 6, 7],
  file: /^(lib\/)?log\.js$/,
  levelOf: ({ level, levels }: Npmlog) => nearestLevel(level, levels),
  patch(root: Npmlog, host) {
    host.wrap(root, "emitLog", function (emitLog, message) {
      const printsDirectly = isTerminal(this.stream) && !Object.hasOwn(this.stream, "write") && !this.progressEnabled;
      if (this._paused || !printsDirectly) return emitLog.call(this, message);
      const { level: word, prefix, messageRaw } = message;
      // A prefix is meant to be a name, but some callers pass their whole message as one.
      const name = messageRaw.length > 0 && !/\s/.test(prefix) ? prefix : "";
      const known = { level: nearestLevel(word, this.levels), name };
      const isLowered = this.level !== "silent" && host.wants(known.level, () => joinNames(host.owner(), name));

      // npmlog writes a line in pieces.
      let printed = "";
      const view = isLowered ? Object.assign(Object.create(this), { level: word }) : this;
      host.redirect(
        () => emitLog.call(view, message),
        (piece) => (printed += piece),
      );
      const head = `${[this.heading, this.disp[word] ?? word, name].filter(Boolean).join(" ")} `;
      const text = `\n${withoutColour(printed)}`.replaceAll(`\n${head}`, "\n");
      attempt(() => asPrinted(() => host.log(host.owner(this), readPrinted(text, known, messageRaw))));
    });
  },
};
