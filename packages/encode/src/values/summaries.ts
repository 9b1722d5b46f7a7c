// Objects that are written as a short summary, because their insides are huge, secret or out of reach.

type Loose = Record<string, unknown>;

/** What is written in place of a secret. */
export const REDACTED = "[Redacted]";
const HEX_BYTES = 64;
const CREDENTIALS = /(authorization|cookie|api[-_]?key|token|secret|password)$/i;

/** A value's built-in tag, such as `"Map"` for a Map. Unlike `instanceof`, the tag works across realms. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** A Buffer, typed array, DataView or ArrayBuffer: its type, its length and its first bytes. */
export function summarizeBinary(value: object, tag: string): Loose | undefined {
  const isView = ArrayBuffer.isView(value);
  if (!isView && tag !== "ArrayBuffer" && tag !== "SharedArrayBuffer") return undefined;
  const { byteLength } = value as ArrayBuffer;
  const count = Math.min(byteLength, HEX_BYTES);
  const bytes = isView
    ? new Uint8Array(value.buffer, value.byteOffset, count)
    : new Uint8Array(value as ArrayBuffer, 0, count);
  return {
    // A Buffer's tag is Uint8Array, and its class may be renamed by a minifier.
    type: "readUInt8" in value ? "Buffer" : tag,
    length: (value as Loose).length ?? byteLength,
    hex: Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(""),
  };
}

function isNodeMessage(value: unknown): value is Loose {
  if (typeof value !== "object" || value === null) return false;
  const isIncoming = "rawHeaders" in value && "socket" in value;
  return isIncoming || (typeof (value as Loose).setHeader === "function" && "socket" in value);
}

/**
 * Summarizes an HTTP request or response, from Node, fetch or a framework's wrapper, as its method, URL and status.
 * Returns undefined for any other object.
 */
export function summarizeHttp(value: Loose, tag: string): Loose | undefined {
  if (tag === "Request") return { method: value.method, url: value.url };
  if (tag === "Response") return { url: value.url || undefined, status: value.status };

  // Fastify's request and reply hold Node's message as `raw`. The results of pino's serializers have a `raw` too, but
  // not as an own key, and must not be summarized.
  const message = Object.hasOwn(value, "raw") && isNodeMessage(value.raw) ? value.raw : value;
  if (!isNodeMessage(message)) return undefined;
  // A response has neither method nor URL, but knows its request.
  const request = (message.method ? message : (message.req ?? message)) as Loose;
  return {
    method: request.method ?? undefined,
    url: request.originalUrl || request.url || request.path || undefined,
    status: message.statusCode ?? undefined,
  };
}

/** HTTP headers or a form's entries as an object, with the cookies and credentials masked. */
export function maskHeaders(headers: Iterable<[string, unknown]>): Loose {
  return Object.fromEntries(Array.from(headers, ([name, text]) => [name, CREDENTIALS.test(name) ? REDACTED : text]));
}

/** A text with the password of each URL in it masked. */
export function maskPassword(text: string): string {
  return text.includes("://") ? text.replace(/(:\/\/[^\s/:@]*:)[^\s/?#]*@/g, `$1${REDACTED}@`) : text;
}

/**
 * The object-valued properties that say what an event or signal is about, and so are written. Other objects on an
 * event, such as its target, are left out because they lead to the whole page.
 */
const EVENT_SUBJECT_KEYS = ["data", "detail", "error", "reason", "signal"];

/**
 * Whether an object is an event of a library's own class, such as those of ws. Like the Web's events, these keep their
 * content in getters.
 */
export const isEvent = (value: Loose): boolean => "target" in value && "type" in value && !Object.hasOwn(value, "type");

/**
 * The content of a Web API object, such as Headers or an Event, which keeps its data in getters or behind an iterator.
 */
export function summarizeWeb(value: Loose, tag: string): Loose | undefined {
  if (tag === "Headers") return maskHeaders(value as never);
  if (tag === "FormData" && Symbol.iterator in value) {
    const entries = new Map<string, unknown[]>();
    for (const [key, item] of value as unknown as Iterable<[string, unknown]>)
      entries.get(key)?.push(item) ?? entries.set(key, [item]);
    return maskHeaders(Array.from(entries, ([key, items]) => [key, items.length > 1 ? items : items[0]]));
  }
  if (tag === "Blob" || tag === "File") return { name: value.name, type: value.type, size: value.size };
  if (tag === "AbortSignal") return { aborted: value.aborted, reason: value.reason };
  if (tag.endsWith("Stream") || "nodeType" in value || "window" in value) return undefined;

  let summary: Loose | undefined;
  // for-in finds the getters of Web APIs, which the standards make enumerable, and skips those of ordinary classes.
  for (const key in value) {
    if (/^[A-Z_]+$/.test(key) || Object.hasOwn(value, key)) continue;
    const item = value[key];
    if (item === null || (Object(item) === item && !EVENT_SUBJECT_KEYS.includes(key))) continue;
    summary ??= { ...value };
    // An event's false flags, which only say how it is being dispatched, are left out.
    if (item || !("bubbles" in value) || EVENT_SUBJECT_KEYS.includes(key)) summary[key] = item;
  }
  if (summary && "bubbles" in value) for (const key of ["returnValue", "eventPhase", "isTrusted"]) delete summary[key];
  return summary;
}

const LIVE_METHODS = ["pipe", "write", "connect", "listen", "kill", "createConnection"];
/**
 * The wider list that applies inside an error. An error often holds the pool or connection that failed, and such a
 * client may have none of `LIVE_METHODS`.
 */
const CLIENT_METHODS = [...LIVE_METHODS, "query", "send", "request", "close", "end", "destroy", "disconnect"];

/**
 * For a stream, socket, server or client, returns its class name in brackets, to be written in place of its contents,
 * which hold buffers and credentials. Returns undefined for any other object.
 */
export function nameIfLive(value: Loose, isInError: boolean): string | undefined {
  if (typeof value.on !== "function" || typeof value.emit !== "function") return undefined;
  const isLive = (isInError ? CLIENT_METHODS : LIVE_METHODS).some((method) => typeof value[method] === "function");
  return isLive ? `[${value.constructor?.name || "EventEmitter"}]` : undefined;
}
