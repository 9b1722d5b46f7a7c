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

/**
 * Whether this is a browser's or React Native's console, which shows styles, live objects and the place of each call.
 */
const isDevelopersConsole = (): boolean =>
  "document" in globalThis ||
  "DedicatedWorkerGlobalScope" in globalThis ||
  (globalThis as { navigator?: { product?: string } }).navigator?.product === "ReactNative";

export function setup(options: SetupOptions = {}): () => Promise<void> {
  return install(options, (given) => {
    // In a developer's console, capture nothing by default: the built-in backend would only print each call to the same
    // console again, in a less useful form.
    const all =
      isDevelopersConsole() && given.backend === undefined ? { ...given, capture: given.capture ?? "none" } : given;
    const { format } = all;
    // Next.js relays the edge runtime's lines to its server's console. The capture there parses JSON lines back into
    // records and lays them out in the chosen format, so write JSON here.
    const isRelayed = takesConsole(all) && "EdgeRuntime" in globalThis;
    // A browser's console can show a record's fields as objects. The console of a hosting platform keeps only text.
    const builtInBackend = () =>
      format === undefined && isDevelopersConsole()
        ? { name: "built-in", factory: consoleFactory({ output: console }) }
        : builtIn(isRelayed ? "json" : format, undefined);
    const { factory, connect } = withPipeline(adapt(all) ?? builtInBackend(), all);
    return {
      factory,
      startExclusive: connect,
      // A bundle's stack does not show which package is calling, so all console records get one name.
      start: () => (takesConsole(all) ? [captureConsole(getLogger("app"))] : []),
    };
  });
}
