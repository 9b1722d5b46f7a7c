import { isPlain } from "@logseam/core/protocol";
import { summarizeCall } from "./http-errors.js";
import { maskPassword, nameIfLive, summarizeHttp, summarizeWeb, tagOf } from "./summaries.js";

type Loose = Record<string, unknown>;

/**
 * What is written in place of an object that holds credentials, such as a request, a socket or a client. Returns
 * undefined for an object that may be written whole. Inside an error, more shapes count as a request or a client.
 */
export function summaryOf(value: Loose, isInError: boolean, tag: string = tagOf(value)): Loose | string | undefined {
  if (tag === "Headers" || tag === "FormData") return summarizeWeb(value, tag);
  if (tag === "URL") return value.password ? maskPassword(String(value)) : undefined;
  const hasJson = typeof value.toJSON === "function";
  const summarize = isInError ? summarizeCall : isPlain(value as unknown) ? undefined : summarizeHttp;
  return summarize?.(value, tag) ?? (hasJson && !isInError ? undefined : nameIfLive(value, isInError && !hasJson));
}
