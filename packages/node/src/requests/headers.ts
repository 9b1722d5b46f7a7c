// Adds the request id's header to one of Node's HTTP messages, at the moment when the other headers are written. Until
// then the program sees no change.
import type { ServerHttp2Stream } from "node:http2";

/** Node's private method that renders the head of an HTTP/1 message. */
export type StoreHeader = (firstLine: string, headers: unknown) => void;

/**
 * Whether headers have this name, in any of the forms that Node and undici keep: an object, a flat list, pairs, or
 * text.
 */
export function hasHeader(headers: unknown, name: string): boolean {
  let names: unknown[];
  if (typeof headers === "string") names = headers.split("\r\n").map((line) => line.split(":", 1)[0]);
  else if (Array.isArray(headers))
    names = Array.isArray(headers[0])
      ? headers.map(([first]) => first)
      : headers.filter((_item, index) => index % 2 === 0);
  else names = Object.keys(headers ?? {});
  return names.some((each) => String(each).toLowerCase() === name);
}

/**
 * An id as a header's value, or undefined if the id is not a number or a string of up to 1024 printable ASCII
 * characters.
 */
export function headerValue(id: unknown): string | undefined {
  const text = typeof id === "string" || typeof id === "number" ? String(id) : "";
  return /^[!-~](?:[ -~]{0,1022}[!-~])?$/.test(text) ? text : undefined;
}

/** A message's first line, followed by the id's header unless the program has set that header itself. */
export function withHeader(firstLine: string, headers: unknown, name: string, id: unknown): string {
  const value = headerValue(id);
  return value === undefined || hasHeader(headers, name) ? firstLine : `${firstLine}${name}: ${value}\r\n`;
}

/**
 * Adds the id's header to an HTTP/1 response. `setHeader` is avoided: once it has been called, `writeHead` merges
 * repeated headers into one.
 */
export function respondOverHttp1(response: object, name: string, id: () => unknown): void {
  const message = response as { _storeHeader?: StoreHeader };
  const { _storeHeader: storeHeader } = message;
  if (typeof storeHeader !== "function") return;
  message._storeHeader = function (firstLine, headers) {
    storeHeader.call(this, withHeader(firstLine, headers, name, id()), headers);
  };
}

/** Each method that answers on an HTTP/2 stream, and the place of its headers among the arguments. */
const RESPOND_METHODS = [
  ["respond", 0],
  ["respondWithFile", 1],
  ["respondWithFD", 1],
] as const;

/** Adds the id's header to an HTTP/2 response, unless the program sets that header itself. */
export function respondOverHttp2(stream: ServerHttp2Stream, name: string, id: () => unknown): void {
  for (const [method, place] of RESPOND_METHODS) {
    const original = stream[method] as (...args: unknown[]) => void;
    stream[method] = function (this: unknown, ...args: unknown[]) {
      const [headers = {}, value] = [args[place], headerValue(id())];
      if (value !== undefined && typeof headers === "object" && !hasHeader(headers, name))
        args[place] = Array.isArray(headers) ? [...headers, name, value] : { ...headers, [name]: value };
      original.apply(this, args);
    };
  }
}
