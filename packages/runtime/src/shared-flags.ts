/** On the copy of a class instance that the encoder makes: the original, or just true if the copy has only its class. */
export const ORIGINAL: unique symbol = /* @__PURE__ */ Symbol.for("logseam.original");

/** Marks a function that makes a factory or layout, so that passing it without calling it is refused at once. */
export function mustBeCalled(maker: (...args: never[]) => unknown): void {
  Object.assign(maker, { mustBeCalled: true });
}

/** Marks an error that only has to make `flush()` say false, because its cause has been told already or is no news. */
export function markReported(error: Error): Error {
  return Object.assign(error, { reported: true });
}
