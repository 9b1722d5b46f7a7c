// Access to Node's built-in modules, for code that also runs in browsers and so cannot import them. Before Node 20.16
// there is no `process.getBuiltinModule`, so Node-only code has to supply the modules through `lendModules`.
import { host, ifAllowed, sharedState } from "@logseam/runtime";
import type { Util } from "./reading/data-copy.js";

/** What is needed of node:fs. */
interface FileSystem {
  writeSync(fd: number, data: unknown, ...rest: unknown[]): number;
}

const modules = /* @__PURE__ */ sharedState<{ util?: Util | undefined; fs?: FileSystem | undefined }>(
  "util",
  () => ({}),
);

const builtIn = (name: string): never => ifAllowed(() => host().getBuiltinModule?.(name)) as never;

export function nodeUtil(): Util | undefined {
  modules.util ??= builtIn("node:util");
  return modules.util;
}

export function nodeFs(): FileSystem | undefined {
  modules.fs ??= builtIn("node:fs");
  return modules.fs;
}

export function lendModules(util: Util, fs: FileSystem): void {
  modules.util ??= util;
  modules.fs ??= fs;
}
