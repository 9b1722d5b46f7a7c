/**
 * The key by which the encoder's copy of a class instance is recognised. Its value is the original instance, or just
 * true if the copy has only the original's class.
 */
export const ORIGINAL: unique symbol = /* @__PURE__ */ Symbol.for("logseam.original");

/** Marks a function that makes a factory or layout, so that passing it without calling it is refused at once. */
export function mustBeCalled(maker: (...args: never[]) => unknown): void {
  Object.assign(maker, { mustBeCalled: true });
}

/**
 * Marks an error so that it makes `flush()` resolve false without being printed. Use it when the cause has been
 * reported already, or is expected, as a closed pipe is.
 */
export function markReported(error: Error): Error {
  return Object.assign(error, { reported: true });
}
