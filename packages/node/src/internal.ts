// For Logseam's own packages. It is no part of the public API, and may change in any release.

import type { PackageFiles } from "@logseam/runtime/internal/node";
import { POOL_PATCHES } from "./context/pools.js";
import { UNDICI_PATCHES } from "./requests/undici.js";

/** The files of libraries that are patched to keep a request's context. */
export const PATCHED_FILES: readonly PackageFiles[] = [...POOL_PATCHES, ...UNDICI_PATCHES];
