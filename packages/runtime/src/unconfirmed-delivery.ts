const UNSURE = Symbol.for("logseam.unsure");

/**
 * Notes that records go to a destination that does not confirm them, such as a socket, so that a crash is also printed
 * on stderr.
 */
export function markDeliveryUnsure(): void {
  Reflect.set(globalThis, UNSURE, true);
}

/** Whether records may have failed to arrive even after a successful flush. See `markDeliveryUnsure`. */
export function isDeliveryUnsure(): boolean {
  return UNSURE in globalThis;
}
