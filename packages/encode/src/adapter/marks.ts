// Marks that the core and the console backend look for on a function. A minifier leaves them as they are.

/** Marks a function that makes a factory or layout, so that passing it without calling it is refused at once. */
export function mustBeCalled(maker: (...args: never[]) => unknown): void {
  Object.assign(maker, { mustBeCalled: true });
}

/** Marks a `flush` that all of a backend's sinks share, so that it is called once for them all. */
export function sharedFlush(flush: () => Promise<void> | void): () => Promise<void> | void {
  return Object.assign(flush, { shared: true });
}
