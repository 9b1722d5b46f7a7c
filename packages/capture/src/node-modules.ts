// Node's own modules, which code that also runs in browsers cannot import. Before Node 20.16 they have to be lent.
import { host, ifAllowed, sharedState } from "@logseam/runtime";
import type { Util } from "./reading/data-copy.js";

/** What is needed of node:fs. */
interface FileSystem {
  writeSync(fd: number, data: unknown, ...rest: unknown[]): number;
}

const lent = /* @__PURE__ */ sharedState<{ util?: Util | undefined; fs?: FileSystem | undefined }>("util", () => ({}));

const builtIn = (name: string): never => ifAllowed(() => host().getBuiltinModule?.(name)) as never;

export function nodeUtil(): Util | undefined {
  lent.util ??= builtIn("node:util");
  return lent.util;
}

export function nodeFs(): FileSystem | undefined {
  lent.fs ??= builtIn("node:fs");
  return lent.fs;
}

export function lendModules(util: Util, fs: FileSystem): void {
  lent.util ??= util;
  lent.fs ??= fs;
}
