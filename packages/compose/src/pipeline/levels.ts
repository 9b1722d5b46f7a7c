import type { LoggerFactory } from "@logseam/core";
import { isDebugged, ruleFor } from "@logseam/core/protocol";
import { isPrinted } from "@logseam/runtime";

/**
 * The stage that decides whether a record is made at all. A name's rule comes first, then `DEBUG`, then the backend's
 * own level. With `showsPrinted`, a captured line that its library has decided to print is written even below the
 * backend's own level.
 */
export function applyingLevels(factory: LoggerFactory, showsPrinted: boolean): LoggerFactory {
  return (name, rule) => {
    const sink = factory(name, isDebugged(name) && !ruleFor(name) ? "trace" : rule);
    return showsPrinted && !rule ? { ...sink, enabled: (level) => sink.enabled(level) || isPrinted() } : sink;
  };
}
