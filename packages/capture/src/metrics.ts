// CloudWatch reads embedded metrics directly from stdout, so a metric line must be printed as a metric line, and not
// become a record. Secrets in the line are still masked.
import { MAX_STRING } from "@logseam/encode";
import { parseJson } from "@logseam/encode/internal";
import { printedMask } from "@logseam/runtime/internal";

/** The line to print in place of a text that is a metric line. For any other text it returns undefined. */
export function asMetricLine(text: string): string | undefined {
  // The key is searched for without its quotes, since a search stops at each occurrence of its first character.
  if (text.length > MAX_STRING || !text.includes("CloudWatchMetrics")) return undefined;
  const line = text.trim();
  const { _aws, ...fields } = parseJson(line) ?? {};
  if (!("CloudWatchMetrics" in Object(_aws))) return undefined;
  const masked = printedMask()?.({ message: "", fields }).fields ?? fields;
  // JSON that spans several lines is rewritten as one, since one of its lines could otherwise pass for a record.
  if (masked === fields && !/[\r\n]/.test(line)) return text;
  return text.replace(line, () => JSON.stringify({ _aws, ...masked }));
}
