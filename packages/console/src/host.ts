// What the runtime offers, if anything. A browser has none of it.
import type { Output } from "./types.js";

interface Process {
  pid?: number;
  stderr?: Output;
  env?: Record<string, string | undefined>;
  getBuiltinModule?(name: "node:os"): { hostname(): string };
}

export const host = (): Process => (globalThis as { process?: Process }).process ?? {};

/** Deno throws at what it has no permission for. */
export function ifAllowed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
