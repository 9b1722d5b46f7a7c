// A captured library has applied its own level before it prints. The built-in backend's default level must not hide
// such a line, so a capture sets a flag while it logs one.
import { sharedState } from "./shared-state.js";

const printing = /* @__PURE__ */ sharedState("printed", () => ({ depth: 0 }));

/** Runs `log`, which logs a text that a library was about to print, with `isPrinted()` true. */
export function asPrinted(log: () => void): void {
  printing.depth++;
  try {
    log();
  } finally {
    printing.depth--;
  }
}

/** Whether the caller is running inside `asPrinted`. */
export const isPrinted = (): boolean => printing.depth > 0;
