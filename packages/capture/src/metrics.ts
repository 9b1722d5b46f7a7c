// CloudWatch reads embedded metrics from stdout itself, so such a line cannot become a record. It is masked all the same.
import { MAX_STRING } from "@logseam/encode";
import { parseJson } from "@logseam/encode/internal";
import { printedMask } from "@logseam/runtime/internal";

/** The line to print in place of a text that is a metric line. For any other text it returns undefined. */
export function asMetricLine(text: string): string | undefined {
  if (text.length > MAX_STRING || !text.includes('"CloudWatchMetrics"')) return undefined;
  const line = text.trim();
  const { _aws, ...fields } = parseJson(line) ?? {};
  if (!("CloudWatchMetrics" in Object(_aws))) return undefined;
  const masked = printedMask()?.({ message: "", fields }).fields ?? fields;
  // JSON may have line breaks between its values, and one of those lines could pass for a record.
  if (masked === fields && !/[\r\n]/.test(line)) return text;
  return text.replace(line, () => JSON.stringify({ _aws, ...masked }));
}
