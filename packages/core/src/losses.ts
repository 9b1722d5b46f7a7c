// The ledger of losses. Whatever drops a record counts it here, and every flush reads from here.
import { slot } from "./slot.js";

/** Counts records that were lost on their way to `owner`: the slot, an adapter, an output or a stream. */
export function countLoss(owner: object, count = 1): void {
  slot.losses ??= new WeakMap();
  slot.losses.set(owner, (slot.losses.get(owner) ?? 0) + count);
}

/** How many records an owner has lost since this was last asked. */
export function takeLosses(owner: object): number {
  const count = slot.losses?.get(owner) ?? 0;
  slot.losses?.delete(owner);
  return count;
}

/** Fails an owner's flush if it has lost a record. Whoever counted the loss has reported it, so this error is not printed. */
export function checkLosses(owner: object): undefined {
  const count = takeLosses(owner);
  if (count > 0) throw Object.assign(new Error(`dropped ${count} records`), { reported: true });
}
