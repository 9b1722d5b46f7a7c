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
import { type RequestOptions, readOptions, Served } from "./request.js";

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
  /** Adds the id's header to outgoing requests for these hosts, such as `["api.internal", "*.svc", "127.0.0.1:8080"]`. */
  forward?: readonly string[] | undefined;
}

type Settings = ReturnType<typeof readOptions> & Pick<CaptureRequestsOptions, "skip" | "respond">;
type Emit = (this: object, event: string | symbol, ...args: unknown[]) => boolean;
interface Emitter {
  emit: Emit;
}

/** On a request or HTTP/2 stream. Not a WeakMap, which is several times as slow for objects that die young. */
const SERVED = Symbol("logseam.request");
type Marked = { [SERVED]?: Served | undefined };

/** Gives an emitter's listeners the request's context, which they would otherwise take from the connection. */
function bind(emitter: object, served: Served, onEvent?: (event: string | symbol) => void): void {
  const { emit } = emitter as Emitter;
  // Not assigned as it is made: V8 puts such a function among its long-lived objects, from where it would keep the whole
  // request in memory until the next full collection.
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

function begin(request: Parameters<NonNullable<Settings["skip"]>>[0], { log, header, skip }: Settings): Served {
  const served = new Served(request.method, request.url, request.headers[header], request.headers.traceparent, log);
  try {
    if (log && skip?.(request)) served.hasAccessRecord = false;
  } catch (error) {
    reportFailure(error);
  }
  return served;
}

/** How to end the pipelined responses that wait their turn. They hear nothing when the client leaves. */
const waiting = new WeakMap<object, (() => void)[]>();

/** Calls `end` when the socket closes, unless the function returned is called first. */
function whenClosed(socket: Socket, end: () => void): () => void {
  const ends = waiting.get(socket) ?? [];
  if (!waiting.has(socket)) {
    waiting.set(socket, ends);
    socket.once("close", () => [...ends].map((each) => each()));
  }
  ends.push(end);
  return () => {
    const index = ends.indexOf(end);
    if (index >= 0) ends.splice(index, 1);
  };
}

function onRequest(
  request: IncomingMessage & Marked & { stream?: Marked },
  response: ServerResponse,
  settings: Settings,
): Served {
  // HTTP/2's compatibility API raises "request" inside "stream", which writes the access record.
  const inherited = request.httpVersionMajor === 2 ? request.stream?.[SERVED] : undefined;
  const served = inherited ?? begin(request, settings);
  const end = (): void => {
    forget?.();
    served.end(response.headersSent ? response.statusCode : undefined, !hasFinished);
  };
  let hasFinished = false;
  const { socket } = request;
  const onEvent = (event: string | symbol): void => {
    // Node also says "finish" when the write of the last piece has failed. An aborted request never has one.
    if (event === "finish") hasFinished = !socket?.errored;
    else if (event === "close") end();
  };
  const forget =
    !inherited && response.socket === null && socket instanceof Socket ? whenClosed(socket, end) : undefined;
  if (settings.respond && !inherited) respondOverHttp1(response, settings.header, () => served.context.requestId);
  bind(request, served);
  bind(response, served, inherited ? undefined : onEvent);
  return served;
}

function onStream(stream: ServerHttp2Stream, headers: IncomingHttpHeaders, settings: Settings): Served {
  const served = begin({ method: headers[":method"], url: headers[":path"], headers }, settings);
  if (settings.respond) respondOverHttp2(stream, settings.header, () => served.context.requestId);
  bind(stream, served, (event) => {
    if (event === "close")
      served.end(Number(stream.sentHeaders?.[":status"]) || undefined, stream.aborted || Boolean(stream.rstCode));
  });
  return served;
}

/** An upgrade is over with its answer. What follows on the socket is no part of it, and may last for days. */
function onUpgrade(request: IncomingMessage, socket: Socket, settings: Settings): Served {
  const served = begin(request, settings);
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

const STARTS: Record<string | symbol, ((first: never, second: never, settings: Settings) => Served) | undefined> =
  Object.assign(Object.create(null), {
    request: onRequest,
    checkContinue: onRequest,
    checkExpectation: onRequest,
    stream: onStream,
    upgrade: onUpgrade,
    connect: onUpgrade,
  });

/** The request that a server's event is about, if it is about one. Any net.Server may have events of these names. */
function servedBy(event: string | symbol, [first, second]: unknown[], settings: Settings): Served | undefined {
  const start = STARTS[event];
  if (!start || typeof first !== "object" || first === null || typeof second !== "object" || second === null)
    return undefined;
  if (!(event === "stream" ? "respond" in first : "httpVersion" in first && "headers" in first && "emit" in second))
    return undefined;
  const marked = first as Marked;
  try {
    marked[SERVED] ??= start(first as never, second as never, settings);
  } catch (error) {
    reportFailure(error);
  }
  return marked[SERVED];
}

function install(current: () => Settings | undefined): () => void {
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
      const served = settings && servedBy(event, args, settings);
      return served ? served.run(() => emit.call(this, event, ...args)) : emit.call(this, event, ...args);
    };
  wrap(Server.prototype, serving);

  // A connection that a request has opened for a pool outlives it, and must not lend its id to what comes over it later.
  wrap(
    Socket.prototype,
    (emit) =>
      function (...args) {
        return currentScope()?.isOver ? runIn(undefined, () => emit.apply(this, args)) : emit.apply(this, args);
      },
  );

  // OpenTelemetry wraps http.Server's emit. If it came first, its wrapper goes past ours.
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
 * Gives every record that is made for a request its `requestId`, on every http, https and http2 server, also one that is
 * listening already. With `log`, it writes one access record for each request. Returns a function that undoes it.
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
    captureOnce<Settings>("requests", { ...settings, skip, respond }, install),
  ]);
}
