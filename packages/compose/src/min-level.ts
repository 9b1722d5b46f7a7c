import type { LoggerFactory, Threshold } from "@logseam/core";
import { allows, checkFactory, checkThreshold } from "@logseam/core/protocol";

/** A floor that `setLevel` cannot lower, as for an error-only file. */
export function minLevel(factory: LoggerFactory, floor: Threshold): LoggerFactory {
  checkFactory("minLevel", factory);
  checkThreshold("minLevel", floor);
  return (name, level) => {
    const sink = factory(name, level);
    return {
      enabled: (other) => allows(floor, other) && sink.enabled(other),
      write: (record) => sink.write(record),
      flush: () => sink.flush?.(),
    };
  };
}
