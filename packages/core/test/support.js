import { setLevels, setLoggerFactory } from "@logseam/core";
import { allows } from "@logseam/core/protocol";
import { onTestFinished } from "vitest";

/** Sets a two-method backend at info for one test. */
export function useBackend(overrides = {}) {
  const backend = { level: "info", records: [], failures: [] };
  const factory = (_name, rule) => ({
    enabled: (level) => allows(rule ?? backend.level, level),
    write: (record) => backend.records.push(record),
    ...overrides,
  });
  backend.teardown = setLoggerFactory(factory, {
    onError: (error, record) => backend.failures.push([error.message, record?.message]),
  });
  backend.messages = () => backend.records.map((record) => record.message);
  onTestFinished(() => {
    setLevels(undefined);
    backend.teardown();
  });
  return backend;
}

export function explode() {
  throw new Error("boom");
}
