// Follows one request on a Node server, from the event that starts it to its end: HTTP/1, an HTTP/2 stream or an upgrade.

import type { EventEmitter } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { IncomingHttpHeaders, ServerHttp2Stream } from "node:http2";
import { Socket } from "node:net";
import { reportFailure } from "@logseam/core/protocol";
import { replace, undoAll } from "@logseam/runtime";
import { runIn } from "../context/context.js";
import { respondOverHttp1, respondOverHttp2 } from "./headers.js";
import { type readOptions, ServedRequest } from "./request.js";
import type { CaptureRequestsOptions } from "./servers.js";

export type CaptureSettings = ReturnType<typeof readOptions> & Pick<CaptureRequestsOptions, "skip" | "respond">;
export type Emit = (this: object, event: string | symbol, ...args: unknown[]) => boolean;
export interface Emitter {
  emit: Emit;
}

/**
 * The key under which a request or HTTP/2 stream holds its ServedRequest. A WeakMap would be several times as slow for
 * such short-lived objects.
 */
const SERVED = Symbol("logseam.request");
type HasServedRequest = { [SERVED]?: ServedRequest | undefined };

/** Gives an emitter's listeners the request's context, which they would otherwise take from the connection. */
function bindListeners(emitter: object, served: ServedRequest, onEvent?: (event: string | symbol) => void): void {
  const { emit } = emitter as Emitter;
  // The function goes into a variable first. V8 allocates a function that is assigned straight to a property among its
  // long-lived objects, where it would keep the whole request in memory until the next full garbage collection.
  const bound: Emit = function (...args) {
    try {
      // Entering a context is costly, and most events of a request have no listener.
      const isUnheard = (this as EventEmitter).listenerCount?.(args[0]) === 0;
      return isUnheard ? emit.apply(this, args) : runIn(served.context, () => emit.apply(this, args));
    } finally {
      onEvent?.(args[0]);
    }
  };
  (emitter as Emitter).emit = bound;
}

function beginRequest(
  request: Parameters<NonNullable<CaptureSettings["skip"]>>[0],
  { log, header, skip }: CaptureSettings,
): ServedRequest {
  const served = new ServedRequest(
    request.method,
    request.url,
    request.headers[header],
    request.headers.traceparent,
    log,
  );
  try {
    if (log && skip?.(request)) served.hasAccessRecord = false;
  } catch (error) {
    reportFailure(error);
  }
  return served;
}

/**
 * For each socket, the functions that end the pipelined responses which are waiting their turn. Such a response gets no
 * "close" event when the client disconnects.
 */
const queuedResponseEnds = new WeakMap<object, (() => void)[]>();

/** Calls `end` when the socket closes, unless the function returned is called first. */
function whenClosed(socket: Socket, end: () => void): () => void {
  const ends = queuedResponseEnds.get(socket) ?? [];
  if (!queuedResponseEnds.has(socket)) {
    queuedResponseEnds.set(socket, ends);
    socket.once("close", () => [...ends].map((each) => each()));
  }
  ends.push(end);
  return () => {
    const index = ends.indexOf(end);
    if (index >= 0) ends.splice(index, 1);
  };
}

function onRequest(
  request: IncomingMessage & HasServedRequest & { stream?: HasServedRequest },
  response: ServerResponse,
  settings: CaptureSettings,
): ServedRequest {
  // HTTP/2's compatibility API raises "request" inside "stream", which writes the access record.
  const inherited = request.httpVersionMajor === 2 ? request.stream?.[SERVED] : undefined;
  const served = inherited ?? beginRequest(request, settings);
  const end = (): void => {
    forget?.();
    served.end(response.headersSent ? response.statusCode : undefined, !hasFinished);
  };
  let hasFinished = false;
  const { socket } = request;
  const onEvent = (event: string | symbol): void => {
    // Node also emits "finish" when writing the last chunk has failed, so the socket is checked for an error. An
    // aborted request gets no "finish" at all.
    if (event === "finish") hasFinished = !socket?.errored;
    else if (event === "close") end();
  };
  const forget =
    !inherited && response.socket === null && socket instanceof Socket ? whenClosed(socket, end) : undefined;
  if (settings.respond && !inherited) respondOverHttp1(response, settings.header, () => served.context.requestId);
  bindListeners(request, served);
  bindListeners(response, served, inherited ? undefined : onEvent);
  return served;
}

function onStream(stream: ServerHttp2Stream, headers: IncomingHttpHeaders, settings: CaptureSettings): ServedRequest {
  const served = beginRequest({ method: headers[":method"], url: headers[":path"], headers }, settings);
  if (settings.respond) respondOverHttp2(stream, settings.header, () => served.context.requestId);
  bindListeners(stream, served, (event) => {
    if (event === "close")
      served.end(Number(stream.sentHeaders?.[":status"]) || undefined, stream.aborted || Boolean(stream.rstCode));
  });
  return served;
}

/**
 * An upgrade request ends when the server answers it. Later traffic on the socket, which may last for days, is not part
 * of the request.
 */
function onUpgrade(request: IncomingMessage, socket: Socket, settings: CaptureSettings): ServedRequest {
  const served = beginRequest(request, settings);
  const end = (answer?: unknown): void => {
    stop();
    const status = /^HTTP\/\S+ (\d{3})/.exec(String(answer instanceof Buffer ? answer.subarray(0, 20) : answer))?.[1];
    served.end(Number(status) || undefined, !status);
  };
  const watch = (method: "write" | "end"): (() => void) => {
    const original = socket[method] as (...args: unknown[]) => never;
    return replace(socket, method, (...args: unknown[]) => {
      end(args[0]);
      return original.apply(socket, args);
    });
  };
  const stop = undoAll([watch("write"), watch("end"), () => socket.off("close", end)]);
  socket.on("close", end);
  return served;
}

const REQUEST_STARTERS: Record<
  string | symbol,
  ((first: never, second: never, settings: CaptureSettings) => ServedRequest) | undefined
> = Object.assign(Object.create(null), {
  request: onRequest,
  checkContinue: onRequest,
  checkExpectation: onRequest,
  stream: onStream,
  upgrade: onUpgrade,
  connect: onUpgrade,
});

/**
 * The request that a server's event is about, or undefined. The arguments are checked, since a net.Server that does not
 * speak HTTP may have events of the same names.
 */
export function servedRequestFor(
  event: string | symbol,
  [first, second]: unknown[],
  settings: CaptureSettings,
): ServedRequest | undefined {
  const start = REQUEST_STARTERS[event];
  if (!start || typeof first !== "object" || first === null || typeof second !== "object" || second === null)
    return undefined;
  if (!(event === "stream" ? "respond" in first : "httpVersion" in first && "headers" in first && "emit" in second))
    return undefined;
  const marked = first as HasServedRequest;
  try {
    marked[SERVED] ??= start(first as never, second as never, settings);
  } catch (error) {
    reportFailure(error);
  }
  return marked[SERVED];
}
