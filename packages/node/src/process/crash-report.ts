// Node prints an uncaught error itself, after the `exit` listeners have run. That printing cannot be intercepted, so
// secrets are masked by changing the error object.
import { isMainThread } from "node:worker_threads";
import { isError } from "@logseam/core/protocol";
import { ifAllowed, type Mask } from "@logseam/runtime";
import { printedMask } from "@logseam/runtime/internal";

type Members = Record<string, unknown>;

function maskInPlace(error: Members, mask: Mask, seen: Set<unknown>): void {
  if (seen.has(error)) return;
  seen.add(error);
  const copy = mask({ message: "", fields: { err: error } }).fields.err as Members;
  for (const key of Object.getOwnPropertyNames(error)) {
    const { value = key === "stack" ? error.stack : undefined, enumerable = false } =
      Object.getOwnPropertyDescriptor(error, key) ?? {};
    const links: unknown[] = [value].flat();
    if (links.length > 0 && links.every(isError)) {
      for (const link of links) maskInPlace(link as never, mask, seen);
      continue;
    }
    // An error's toJSON may have left a property out of the copy, which Node would print all the same.
    const isCopied = copy !== error && Object.hasOwn(copy, key);
    const masked = isCopied ? copy[key] : mask({ message: "", fields: { [key]: value } }).fields[key];
    if (value !== undefined && masked !== value) Reflect.defineProperty(error, key, { value: masked, enumerable });
  }
}

/**
 * Masks a thrown value in place. Call this only once the process is certain to die and the program's own listeners have
 * run.
 */
export function maskThrown(thrown: unknown): void {
  // Node does not print a worker's error. It hands the error to the parent thread, whose code must get it unchanged.
  const mask = isMainThread && printedMask();
  if (mask && Object(thrown) === thrown) ifAllowed(() => maskInPlace(thrown as Members, mask, new Set()));
}
