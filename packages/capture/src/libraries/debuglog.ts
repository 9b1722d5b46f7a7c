import { syncBuiltinESMExports } from "node:module";
import { framesBelow } from "@logseam/core/protocol";
import { pipelineState } from "@logseam/runtime/internal";
import { builtIn, fileOf, packageOf } from "@logseam/runtime/internal/node";
import type { LoggerCapture } from "../host.js";
import { readPrinted } from "../reading/text.js";
import { joinNames } from "../records.js";

type Log = ((...args: unknown[]) => void) & { enabled?: boolean };
type Debuglog = (section: string, onFirstUse?: (log: Log) => void) => Log;

export const debuglog: LoggerCapture = {
  package: "node:util",
  majors: [],
  start(host) {
    const util = builtIn<typeof import("node:util")>("node:util");
    const original = util.debuglog as Debuglog;
    const captured: Debuglog = function debuglog(section, onFirstUse) {
      // Node's own code, such as fetch, calls `debuglog` too. Its sections belong to no package, so no rule may turn
      // them on.
      const file = fileOf(framesBelow(debuglog, 1)[0]) ?? "";
      if (!host.isActive || file.startsWith("node:")) return original(section, onFirstUse);
      const print = original(section);
      const owner = packageOf(file)?.name ?? "app";
      const name = String(section).toLowerCase();
      const head = `${name.toUpperCase()} ${process.pid}: `;
      const isOn = (): boolean => print.enabled || host.wants("debug", () => joinNames(owner, name));
      pipelineState.observer?.found({ name: joinNames(owner, name), via: "node:util", isOn });
      const log: Log = (...args) => {
        const callback = onFirstUse;
        onFirstUse = undefined;
        if (typeof callback === "function") callback(log);
        if (!host.isActive) print(...args);
        else if (isOn()) {
          host.redirect(
            () => process.stderr.write(`${head}${util.format(...args)}\n`),
            (text) => host.logForced(owner, readPrinted(text.replace(head, ""), { level: "debug", name }, args)),
          );
        }
      };
      return Object.defineProperty(log, "enabled", { get: isOn, configurable: true, enumerable: true });
    };
    // Undos run in reverse order, so the ES exports are synced after the originals below have been restored.
    host.onUndo(syncBuiltinESMExports);
    for (const key of ["debuglog", "debug"] as const) host.replace(util, key, captured as never);
    syncBuiltinESMExports();
  },
};
