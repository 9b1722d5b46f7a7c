import { pipelineState } from "@logseam/runtime/internal";
import { readDebugLine } from "../debug.js";
import type { LoggerCapture } from "../host.js";

interface Bindings {
  enabled?(namespace: string): boolean;
  /** Each debug instance gets a copy of these options. */
  defaultOptions?: { namespace?: string; log(...args: unknown[]): void };
}

export const obug: LoggerCapture = {
  package: "obug",
  majors: [2, 3],
  file: /^dist\/(core|node|ansi)\.js$/,
  bindings: (file) => (file.endsWith("core.js") ? ["enabled"] : ["defaultOptions"]),
  patch(bindings: Bindings, host) {
    host.wrap(bindings, "enabled", (enabled, namespace) => {
      const isOn = (): boolean => enabled(namespace) || host.wants("debug", () => namespace);
      pipelineState.observer?.found({ name: namespace, via: obug.package, isOn });
      return isOn();
    });
    host.wrap(bindings.defaultOptions ?? ({} as never), "log", function (log, ...args) {
      host.redirect(
        () => log.apply(this, args),
        (text) => host.logForced(undefined, readDebugLine(text, this?.namespace ?? "", args)),
      );
    });
  },
};
