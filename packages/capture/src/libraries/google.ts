import { levelOf } from "@logseam/core/internal";
import type { LoggerCapture } from "../host.js";
import { cleanText, readPrinted } from "../reading/text.js";

interface Backend {
  log(this: Backend, namespace: string, fields: { severity?: string }, ...args: unknown[]): void;
}

// The backends' base class is patched. The official `setBackend` would turn logging on when nobody has asked for it.
export const google: LoggerCapture = {
  package: "google-logging-utils",
  majors: [0, 1, 2],
  file: /^build\/src\/logging-utils\.js$/,
  patch({ DebugLogBackendBase }: { DebugLogBackendBase: { prototype: Backend } }, host) {
    host.wrap(DebugLogBackendBase.prototype, "log", function (log, name, meta, ...args) {
      host.redirect(
        () => log.call(this, name, meta, ...args),
        (text) => {
          // Remove the pid, name and level from a line such as "1234 [storage|WARNING] retrying".
          const message = cleanText(text).replace(/^\d{1,7} \[[^\]]{1,200}\] /, "");
          host.logForced(host.owner(), readPrinted(message, { level: levelOf(meta?.severity), name }, args));
        },
      );
    });
  },
};
