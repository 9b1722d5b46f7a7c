import { levelOf } from "@logseam/core/internal";
import type { LoggerCapture } from "../host.js";
import { readPrinted } from "../reading/text.js";

interface Azure {
  AzureLogger: { log(...args: unknown[]): void };
}

export const azure: LoggerCapture = {
  package: "@azure/logger",
  majors: [1],
  file: /^dist\/(commonjs\/|esm\/)?index\.js$/,
  bindings: () => ["AzureLogger"],
  patch({ AzureLogger }: Azure, host) {
    host.wrap(AzureLogger, "log", (log, ...args) => {
      host.redirect(
        () => log.apply(AzureLogger, args),
        (text) => {
          // The name and level start the text: "azure:storage-blob:warning retrying".
          const [head = "", name, word] = /^azure:(\S{1,100}):(\w+) /.exec(text) ?? [];
          host.logForced(host.owner(), readPrinted(text.slice(head.length), { level: levelOf(word), name }, args));
        },
      );
    });
  },
};
