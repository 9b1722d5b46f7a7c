import type { Threshold } from "@logseam/core";
import { checkThreshold } from "@logseam/core/protocol";

/**
 * Cleans a path, host or other setting of the surrounding spaces, line ends and quotes, and of the invisible
 * characters, that typing it or reading it from a file may have added.
 */
export function cleanSetting(text: string): string {
  const bare = text.replace(/[\u200b-\u200d\u2060\ufeff]/g, "").trim();
  return /^["'`‘“].*["'`’”]$/s.test(bare) ? bare.slice(1, -1).trim() : bare;
}

/**
 * Reads a `level` option, which may be the raw text of an environment variable. An empty or missing one gives
 * `fallback`, and an unknown level throws.
 */
export function thresholdOf(where: string, level: unknown, fallback: Threshold): Threshold {
  const word =
    typeof level === "string" ? cleanSetting(level).toLowerCase() || fallback : level === undefined ? fallback : level;
  checkThreshold(where, word);
  return word as Threshold;
}
