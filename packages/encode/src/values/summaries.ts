// Objects that are written as a short summary, because their insides are huge or secret.

type Loose = Record<string, unknown>;

const HEX_BYTES = 64;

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

/** An HTTP request or response, from Node, fetch or a framework's wrapper: method, URL and status. */
export function summarizeHttp(value: Loose, tag: string): Loose | undefined {
  if (tag === "Request") return { method: value.method, url: value.url };
  if (tag === "Response") return { url: value.url || undefined, status: value.status };

  // Fastify's request and reply hold Node's as `raw`. pino's serializers also keep one, but not as an own key.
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
