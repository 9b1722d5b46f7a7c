// Tracks which loggers serve as the application's backend. Captures leave those loggers alone, since otherwise each
// record written to one would be captured as a new record.

const OWN = /* @__PURE__ */ Symbol.for("logseam.own");

function backendLoggers(): WeakSet<object> {
  const shared = globalThis as { [OWN]?: WeakSet<object> };
  shared[OWN] ??= new WeakSet();
  return shared[OWN];
}

/** Notes that an adapter writes records to this logger, so that no capture mistakes the logger for a dependency's. */
export function markBackendLogger(logger: object): void {
  backendLoggers().add(logger);
}

/** Whether an adapter writes to this logger. */
export function isBackendLogger(logger: object): boolean {
  return backendLoggers().has(logger);
}
