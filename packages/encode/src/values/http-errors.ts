// An HTTP client's error carries the call that failed, with its token and body. These rules keep the method, URL and
// status, and leave out the rest. An object counts as a call only if it has several signs of one, since an ordinary
// error's data must stay whole.
import { withoutQueryValues } from "./queries.js";
import { maskHeaders, maskPassword, REDACTED, summarizeHttp, tagOf } from "./summaries.js";

type Loose = Record<string, unknown>;

const URL_IN_TEXT = /\b(https?:\/\/)(?:[^\s/?#]*@)?([^\s?#"']*)(?:[?#][^\s"']*[^\s"'.,:)])?/g;
const VERB = /^(?:get|head|post|put|patch|delete|options|trace|connect|propfind|query)$/i;
const WEB_URL = /^(?:https?|wss?):\/\//i;
/** The properties of an error under which HTTP clients keep the failed call. */
const CALL_KEYS = ["response", "request", "config", "options"];

const asText = (value: unknown): string | undefined =>
  typeof value === "string" ? value : (Object(value) as { href?: string }).href;

/** Removes the credentials, query and fragment from each HTTP URL in a text. */
export const withBareUrls = (text: string): string => text.replace(URL_IN_TEXT, "$1$2");

function bareUrl(url: unknown): string | undefined {
  return (
    asText(url)
      ?.replace(/[?#].*/s, "")
      .replace(/\/\/[^/]*@/, "//") || undefined
  );
}

function urlOf(call: Loose): string | undefined {
  const url = bareUrl(call.url ?? call.uri ?? call.href ?? call.path);
  const base = bareUrl(call.baseURL ?? call.origin ?? call.hostname ?? call.host);
  return base && !url?.includes("://") ? `${base.replace(/\/$/, "")}${url?.replace(/^\/?/, "/") ?? ""}` : url;
}

function statusOf(value: Loose): number | undefined {
  const status = value.status ?? value.statusCode;
  return typeof status === "number" && status >= 100 && status < 600 ? status : undefined;
}

/**
 * Whether an object has two signs of HTTP. One is not enough: a payment has a method, and a spreadsheet has headers.
 */
function isHttpCall(value: Loose): boolean {
  const headers = value.headers ?? value.header;
  const hasHeaders = typeof headers === "object" && headers !== null;
  const hasVerb = typeof value.method === "string" && VERB.test(value.method);
  if (!hasHeaders && !hasVerb) return false;
  const hasAddress = WEB_URL.test(urlOf(value) ?? "") || ("path" in value && ("hostname" in value || "host" in value));
  if (!hasHeaders) return hasAddress && ["body", "json", "auth", "data"].some((key) => key in value);
  // undici takes headers as an array, but a table's headers are an array too, so both a method and a URL are required.
  if (Array.isArray(headers)) return hasVerb && urlOf(value) !== undefined;
  return hasVerb || hasAddress || statusOf(value) !== undefined;
}

/**
 * Summarizes an HTTP request, its options or its response, in any client's shape, as its method, URL and status.
 * Returns undefined for any other object.
 */
export function summarizeCall(value: Loose, tag: string): Loose | undefined {
  const known = summarizeHttp(value, tag);
  if (!known && !isHttpCall(value)) return undefined;
  const request = Object(
    typeof value.method === "string" ? value : (value.config ?? value.request ?? value.req),
  ) as Loose;
  return {
    method: asText(known?.method ?? request.method)?.toUpperCase(),
    url: bareUrl(known?.url) ?? urlOf(value) ?? urlOf(request),
    status: statusOf(value),
  };
}

/** Whether an error comes from an HTTP client: it holds a request or response, or looks like one itself. */
export function isHttpFailure(error: Loose): boolean {
  try {
    return (
      error.isAxiosError === true ||
      isHttpCall(error) ||
      (statusOf(error) !== undefined && WEB_URL.test(asText(error.url) ?? "") && "body" in error) ||
      CALL_KEYS.some((key) => summarizeCall(Object(error[key]), tagOf(error[key])))
    );
  } catch {
    // A getter that throws must not keep the error's other properties from being written.
    return false;
  }
}

/** The value to write for a property of an error, or of an object inside one. */
export function censoredProperty(owner: Loose, key: string, value: unknown): unknown {
  if (value === undefined || value === null) return value;
  if (key === "headers" && typeof value === "object" && !(Symbol.iterator in value))
    return maskHeaders(Object.entries(value));
  // Express's body parsers put the request's raw body on an error whose type is, for one, "entity.parse.failed".
  if (key === "body" && typeof owner.type === "string" && owner.type.startsWith("entity.")) return REDACTED;
  if ((key === "url" || key === "body" || (key === "data" && "response" in owner)) && isHttpFailure(owner))
    return key === "url" ? (bareUrl(value) ?? value) : REDACTED;
  return withoutQueryValues(owner, key, typeof value === "string" ? maskPassword(value) : value);
}
