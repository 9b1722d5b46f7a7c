// Every Node framework sits on a net.Server, whose events are the one place where each request starts.

import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { Server, Socket } from "node:net";
import { currentScope, refuse } from "@logseam/core/protocol";
import { captureOnce, replace, undoAll } from "@logseam/runtime";
import { runIn, store } from "../context/context.js";
import { forwardIds } from "./forward.js";
import { parseHosts } from "./hosts.js";
import { type RequestOptions, readOptions } from "./request.js";
import { type CaptureSettings, type Emit, type Emitter, servedRequestFor } from "./server-events.js";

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

function install(current: () => CaptureSettings | undefined): () => void {
  // The store is made now, and not at the first request. Node 24 changes a class's prototype when AsyncLocalStorage is
  // first used. If that happens after `process.nextTick` has warmed up, V8 compiles the store's code again and again
  // without success, which takes a tenth of a busy server's CPU time. A store slows nothing until it is first entered.
  store();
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
