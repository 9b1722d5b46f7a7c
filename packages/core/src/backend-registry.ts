// Which loggers are the application's own backend. The captures leave those alone, or each record would come back as another.

const OWN = /* @__PURE__ */ Symbol.for("logseam.own");

function backendLoggers(): WeakSet<object> {
  const shared = globalThis as { [OWN]?: WeakSet<object> };
  shared[OWN] ??= new WeakSet();
  return shared[OWN];
}

/** Says that records are written to this logger, so that no capture takes them for a dependency's. */
export function markBackendLogger(logger: object): void {
  backendLoggers().add(logger);
}

/** Whether an adapter writes to this logger. */
export function isBackendLogger(logger: object): boolean {
  return backendLoggers().has(logger);
}
