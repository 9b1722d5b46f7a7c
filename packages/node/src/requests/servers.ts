// Every Node framework sits on a net.Server, whose events are the one place where each request starts.

import { subscribe, unsubscribe } from "node:diagnostics_channel";
import type { EventEmitter } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { IncomingHttpHeaders, ServerHttp2Stream } from "node:http2";
import { Server, Socket } from "node:net";
import { currentScope, refuse, reportFailure } from "@logseam/core/protocol";
import { captureOnce, replace, undoAll } from "@logseam/runtime";
import { runIn, store } from "../context/context.js";
import { forwardIds } from "./forward.js";
import { respondOverHttp1, respondOverHttp2 } from "./headers.js";
import { parseHosts } from "./hosts.js";
import { type RequestOptions, readOptions, ServedRequest } from "./request.js";

/** Options for `captureRequests`. */
export interface CaptureRequestsOptions extends RequestOptions {
  /** Returns true for a request that gets no access record, such as a health check. It is Node's own request object. */
  skip?:
    | ((request: {
        method?: string | undefined;
        url?: string | undefined;
        headers: Record<string, string | string[] | undefined>;
      }) => unknown)
    | undefined;
  /** Sets the id's header on each response, unless the program has set it. */
  respond?: boolean | undefined;
  /**
   * Adds the id's header to outgoing requests for these hosts, such as `["api.internal", "*.svc", "127.0.0.1:8080"]`.
   */
  forward?: readonly string[] | undefined;
}

type CaptureSettings = ReturnType<typeof readOptions> & Pick<CaptureRequestsOptions, "skip" | "respond">;
type Emit = (this: object, event: string | symbol, ...args: unknown[]) => boolean;
interface Emitter {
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
      return isUnheard || store().getStore() === served.context
        ? emit.apply(this, args)
        : served.run(() => emit.apply(this, args));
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
function servedRequestFor(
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

function install(current: () => CaptureSettings | undefined): () => void {
  const undos: (() => void)[] = [];
  const wrapped = new WeakSet<object>();
  const wrap = (owner: object, make: (emit: Emit) => Emit): void => {
    wrapped.add(owner);
    // An inherited emit is looked up at each call, since `domain` and others replace EventEmitter's.
    const own = Object.hasOwn(owner, "emit") ? (owner as Emitter).emit : undefined;
    const emit: Emit =
      own ??
      function (...args) {
        return Object.getPrototypeOf(owner).emit.apply(this, args);
      };
    undos.push(replace(owner as Emitter, "emit", make(emit)));
  };
  const serving = (emit: Emit): Emit =>
    function (event, ...args) {
      const settings = current();
      const served = settings && servedRequestFor(event, args, settings);
      return served ? served.run(() => emit.call(this, event, ...args)) : emit.call(this, event, ...args);
    };
  wrap(Server.prototype, serving);

  // A pooled connection outlives the request that opened it. Once that request is over, the connection's events run
  // with no context, so that later traffic does not get the old request's id.
  wrap(
    Socket.prototype,
    (emit) =>
      function (...args) {
        return currentScope()?.isOver ? runIn(undefined, () => emit.apply(this, args)) : emit.apply(this, args);
      },
  );

  // OpenTelemetry wraps http.Server's `emit`. If it did so before Logseam wrapped net.Server's, its wrapper bypasses
  // Logseam's. So at a server's first request, each `emit` that overrides net.Server's is wrapped too.
  const onStart = (message: unknown): void => {
    const { server } = message as { server: object };
    if (wrapped.has(server)) return;
    for (let owner = server; owner && owner !== Server.prototype; owner = Object.getPrototypeOf(owner)) {
      if (Object.hasOwn(owner, "emit") && !wrapped.has(owner)) wrap(owner, serving);
    }
    wrapped.add(server);
  };
  subscribe("http.server.request.start", onStart);
  undos.push(() => unsubscribe("http.server.request.start", onStart));
  return undoAll(undos);
}

/**
 * Gives every record that is made for a request its `requestId`, on every http, https and http2 server, including those
 * that are already listening. With `log`, also writes one access record for each request. Returns a function that
 * undoes it.
 */
export function captureRequests(options: CaptureRequestsOptions = {}): () => void {
  const settings = readOptions("captureRequests", options, ["skip", "respond", "forward"]);
  const { skip, respond = false, forward = [] } = options;
  if (skip !== undefined && typeof skip !== "function")
    refuse("captureRequests", skip, "a function of the request as skip");
  if (typeof respond !== "boolean") refuse("captureRequests", respond, "true or false as respond");
  const isListed = parseHosts("captureRequests", forward);
  return undoAll([
    ...(forward.length > 0 ? [forwardIds({ header: settings.header, isListed })] : []),
    captureOnce<CaptureSettings>("requests", { ...settings, skip, respond }, install),
  ]);
}
