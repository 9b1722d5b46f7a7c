// The build for Workers, Next.js's edge runtime and browsers, where records go to the console.
import { captureConsole } from "@logseam/bridge";
import { consoleFactory } from "@logseam/console";
import { getLogger } from "@logseam/core";
import { adapt } from "./adapters.js";
import { builtIn, withPipeline } from "./backend.js";
import { install } from "./install.js";
import { type SetupOptions, takesConsole } from "./options.js";

export * from "./portable.js";

const nothingToUndo = (): (() => void) => () => {};
export const captureDebug: () => () => void = nothingToUndo;
export const captureLoggers: () => () => void = nothingToUndo;
export const captureWarnings: () => () => void = nothingToUndo;

export function toWritable(): never {
  throw new TypeError("toWritable needs Node.js, which this runtime is not. Use toFunction.");
}

/** Whether a developer reads this console, with its styles, its live objects and the place of each call. */
const isDevelopersConsole = (): boolean =>
  "document" in globalThis ||
  "DedicatedWorkerGlobalScope" in globalThis ||
  (globalThis as { navigator?: { product?: string } }).navigator?.product === "ReactNative";

export function setup(options: SetupOptions = {}): () => Promise<void> {
  return install(options, (given) => {
    // The built-in backend would only print each call on the same console again, and worse.
    const all =
      isDevelopersConsole() && given.backend === undefined ? { ...given, capture: given.capture ?? "none" } : given;
    const { format } = all;
    // Next.js hands these lines to its server's console, whose capture reads JSON back, and lays it out in the format.
    const isRelayed = takesConsole(all) && "EdgeRuntime" in globalThis;
    // A browser's console can show a record's fields as objects. The console of a hosting platform keeps only text.
    const own = () =>
      format === undefined && isDevelopersConsole()
        ? { name: "built-in", factory: consoleFactory({ output: console }) }
        : builtIn(isRelayed ? "json" : format, undefined);
    const { factory, connect } = withPipeline(adapt(all) ?? own(), all);
    return {
      factory,
      startExclusive: connect,
      // A bundle's stack does not show which package is calling, so all console records get one name.
      start: () => (takesConsole(all) ? [captureConsole(getLogger("app"))] : []),
    };
  });
}
