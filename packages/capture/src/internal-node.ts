// For Logseam's own packages, on Node. It is no part of the public API, and may change in any release.

import type { PackageFiles } from "@logseam/runtime/internal/node";
import { DEBUG_FILES } from "./debug-internals.js";
import { CAPTURES } from "./loggers.js";

export { callerOf, isLoggingFile, isOwnFile } from "./naming.js";
export { tapOpenStreams } from "./open-streams.js";

/** The library files that the captures patch. The bundler plugin makes these files announce their exports. */
export const CAPTURED_FILES: readonly PackageFiles[] = /* @__PURE__ */ [DEBUG_FILES].concat(CAPTURES);
